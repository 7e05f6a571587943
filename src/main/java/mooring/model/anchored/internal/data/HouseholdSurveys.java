package mooring.model.anchored.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.anchored.Households;
import mooring.model.anchored.Households.OilEffect;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Builds the table of {@link Households#observables} from the publishers' files. */
public final class HouseholdSurveys {
  private static final String FIRST_SURVEY = "1968Q3";
  private static final int SPLICE_QUARTERS = 20;
  private static final int FEWEST_FOR_REGRESSION = 8;

  private HouseholdSurveys() {}

  public static Table observables(Table unitedStates, DataFolder data) {
    Table medians = Quarters.meanOfMonths(data.michigan());
    Table spf = data.spfMean("CPI");
    Table table =
        Quarters.during(
            unitedStates,
            Tables.join(
                Tables.select(unitedStates, "inflation"),
                nextYear(medians, data),
                Quarters.renamed(medians, "PX5_MD", "michigan_long"),
                Tables.series(spf, "spf", meanOfFourQuarters(spf)),
                Quarters.growth(
                    data.livingstonMedian("CPI"), "CPI_BP", "CPI_12M", 14, "livingston"),
                Quarters.renamed(Quarters.meanOfMonths(data.fred("WTISPLC")), "WTISPLC", "oil")));
    return withoutOil(table).setName("Households");
  }

  public static OilEffect oilEffect(Table table) {
    double[] michigan = Tables.values(table, "michigan");
    double[] spf = Tables.values(table, "spf");
    double[] oil = Tables.values(table, "oil");
    SimpleRegression regression = new SimpleRegression();
    IntStream.range(0, oil.length)
        .filter(t -> Double.isFinite(michigan[t] + spf[t] + oil[t]))
        .forEach(t -> regression.addData(oil[t], michigan[t] - spf[t]));
    return regression.getN() < FEWEST_FOR_REGRESSION
        ? new OilEffect(Double.NaN, Double.NaN, Double.NaN)
        : new OilEffect(regression.getIntercept(), regression.getSlope(), regression.getRSquare());
  }

  public static Table withoutOil(Table table) {
    OilEffect effect = oilEffect(table);
    double[] spf = Tables.values(table, "spf");
    double[] oil = Tables.values(table, "oil");
    double[] adjusted = Tables.values(table, "michigan");
    for (int t = 0; t < adjusted.length; t++) {
      if (Double.isFinite(spf[t] + effect.slope())) {
        adjusted[t] -= effect.intercept() + effect.slope() * oil[t];
      }
    }
    return table.copy().addColumns(DoubleColumn.create("michigan_adjusted", adjusted));
  }

  /** The medians, which start in 1978, and table 32's means before them if that file is there. */
  private static Table nextYear(Table medians, DataFolder data) {
    Table table = Quarters.renamed(medians, "PX_MD", "michigan");
    if (!data.has(DataFolder::michiganQuarterly)) {
      return table;
    }
    Table means =
        Tables.window(Tables.select(data.michiganQuarterly(), "Mean"), FIRST_SURVEY, null);
    Table both = Tables.join(table, means);
    return Tables.series(
        both, "michigan", spliced(Tables.values(both, "michigan"), Tables.values(both, "Mean")));
  }

  /** Means lie above medians, so they are moved by the gap of the first five years with both. */
  public static double[] spliced(double[] medians, double[] means) {
    double gap =
        IntStream.range(0, medians.length)
            .mapToDouble(t -> means[t] - medians[t])
            .filter(Double::isFinite)
            .limit(SPLICE_QUARTERS)
            .average()
            .orElse(Double.NaN);
    double[] spliced = medians.clone();
    for (int t = 0; t < spliced.length && Double.isNaN(medians[t]); t++) {
      spliced[t] = means[t] - gap;
    }
    return spliced;
  }

  private static double[] meanOfFourQuarters(Table spf) {
    double[] mean = new double[spf.rowCount()];
    for (String column : List.of("CPI3", "CPI4", "CPI5", "CPI6")) {
      double[] values = Tables.values(spf, column);
      Arrays.setAll(mean, t -> mean[t] + values[t] / 4);
    }
    return mean;
  }
}
