package mooring.model.anchored;

import static mooring.model.anchored.internal.data.Quarters.growth;
import static mooring.model.anchored.internal.data.Quarters.renamed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.model.anchored.internal.data.Quarters;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The anchored model's observables and long-term checks, from the publishers' files. */
public final class AnchoredData {
  /** The first quarter of the paper's sample. */
  public static final String FROM = "1955Q4";

  /** The last quarter of the paper's sample. */
  public static final String TO = "2015Q4";

  /** The columns of a table of observables, all in annual percent. */
  public static final Observables.Layout LAYOUT =
      Observables.Layout.quarterly()
          .rates("inflation")
          .optionalRates("spf_1q", "spf_2q", "livingston_base", "livingston_zero_month");

  /** The same with the long-term surveys, for a model that is estimated on them too. */
  public static final Observables.Layout LONG_TERM_LAYOUT =
      LAYOUT.optionalRates("years_1_10", "years_6_10");

  private AnchoredData() {}

  /** The observables for the paper's sample. */
  public static Table unitedStates(DataFolder data) {
    return unitedStates(data, FROM, TO);
  }

  /**
   * CPI inflation, the SPF's mean forecasts one and two quarters ahead, and two annual rates from
   * the Livingston means: from the base period (eight months) and from the survey's month (six).
   */
  public static Table unitedStates(DataFolder data, String from, @Nullable String to) {
    Table cpi = Tables.quarterlyAverage(data.fred("CPIAUCSL"));
    Table inflation = Tables.logChange(cpi, "CPIAUCSL", 400, "inflation");
    Table spf = data.spfMean("CPI");
    Table livingston = data.livingstonMean("CPI");
    Table all =
        Tables.join(
            inflation,
            renamed(spf, "CPI3", "spf_1q"),
            renamed(spf, "CPI4", "spf_2q"),
            growth(livingston, "CPI_BP", "CPI_6M", 8, "livingston_base"),
            growth(livingston, "CPI_ZM", "CPI_6M", 6, "livingston_zero_month"));
    return Tables.sample(all, from, to).setName("United States");
  }

  /**
   * Long-term survey forecasts, which no estimate uses. {@code years_1_10} averages whichever of
   * the SPF, Livingston and the older ten-year series a quarter has; {@code years_6_10} is the
   * SPF's five-year forward rate. A series whose file is absent is left out. The user's files
   * {@code blue-chip}, {@code blue-chip-financial} and {@code consensus-USA} in the data folder,
   * with either of the two columns, join the averages.
   */
  public static Table longTermSurveys(DataFolder data) {
    Table tenYears = renamed(data.spfMean("CPI10"), "CPI10", "spf");
    Table livingston = data.livingstonMean("CPI");
    if (livingston.containsColumn("CPI_10Y")) {
      tenYears = Tables.join(tenYears, renamed(livingston, "CPI_10Y", "livingston"));
    }
    if (data.has(DataFolder::additionalCpi10)) {
      tenYears = Tables.join(tenYears, renamed(data.additionalCpi10(), "Blue Chip", "blue_chip"));
    }
    Map<String, Table> own = usersSurveys(data);
    tenYears = joined(tenYears, own, "years_1_10");
    Table average = Tables.series(tenYears, "years_1_10", rowMeans(tenYears));
    double[] none = new double[average.rowCount()];
    Arrays.fill(none, Double.NaN);
    Table forward =
        data.has(folder -> folder.spfMean("CPIF5"))
            ? renamed(data.spfMean("CPIF5"), "CPIF5", "years_6_10")
            : Tables.series(average, "years_6_10", none);
    forward = joined(forward, own, "years_6_10");
    return Tables.trim(
            Tables.join(average, Tables.series(forward, "years_6_10", rowMeans(forward))))
        .setName("Long-term surveys");
  }

  /**
   * Another economy's inflation and its answers to questions that end within two years. As in the
   * paper, longer forecasts are kept out as a check. Estimate {@link Anchored#seenThrough} it.
   */
  public static Table of(EconomyData economy) {
    return economy.quarterlyObservables(false);
  }

  /** Whether the data folder holds any of the user's own long-term surveys. */
  public static boolean hasUsersSurveys(DataFolder data) {
    return !usersSurveys(data).isEmpty();
  }

  /** The observables with the columns of {@link #longTermSurveys} for the same quarters. */
  public static Table withLongTermSurveys(Table observables, DataFolder data) {
    return Quarters.during(observables, Tables.join(observables, longTermSurveys(data)))
        .setName(observables.name());
  }

  private static Map<String, Table> usersSurveys(DataFolder data) {
    Map<String, Table> tables = new TreeMap<>();
    for (String name : List.of("blue-chip", "blue-chip-financial", "consensus-USA")) {
      data.usersFile(name)
          .map(file -> Quarters.meanOfMonths(Quarters.readRates(file, "years_1_10", "years_6_10")))
          .ifPresent(table -> tables.put(name, table));
    }
    return tables;
  }

  private static Table joined(Table surveys, Map<String, Table> more, String column) {
    return Tables.join(
        surveys,
        more.entrySet().stream()
            .map(survey -> renamed(survey.getValue(), column, survey.getKey()))
            .toArray(Table[]::new));
  }

  private static double[] rowMeans(Table table) {
    List<double[]> columns = table.numericColumns().stream().map(c -> c.asDoubleArray()).toList();
    double[] means = new double[table.rowCount()];
    Arrays.setAll(
        means, t -> Quarters.meanOfKnown(columns.stream().mapToDouble(c -> c[t]).toArray()));
    return means;
  }
}
