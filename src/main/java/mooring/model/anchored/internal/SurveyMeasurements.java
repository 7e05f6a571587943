package mooring.model.anchored.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mooring.bayes.Point;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Quantity;
import mooring.filter.StateSpace;
import mooring.model.anchored.Anchored;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Conventions;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The series that the baseline and its rivals are estimated on: the US ones, or another economy's.
 *
 * @param sharedLivingstonError see {@link Conventions}
 * @param longTerm whether the two long-term surveys are among them
 * @param own another economy's surveys, which may be none; null for the US
 */
public record SurveyMeasurements(
    boolean sharedLivingstonError, boolean longTerm, @Nullable List<SurveyColumn> own)
    implements Serializable {
  /** The s.d. of each long-term survey's error, in quarterly percent (the paper's footnote 33). */
  public static final double LONG_TERM_SD = 0.15;

  /** Every series, the two long-term surveys last. */
  public static final List<Quantity> SERIES =
      List.of(
          annual("inflation", "CPI inflation"),
          annual("spf_1q", "SPF, one quarter ahead"),
          annual("spf_2q", "SPF, two quarters ahead"),
          annual("livingston_base", "Livingston, from the base period"),
          annual("livingston_zero_month", "Livingston, from the survey month"),
          annual("years_1_10", "Surveys, years 1 to 10"),
          annual("years_6_10", "Surveys, years 6 to 10"));

  private static final int ZERO_MONTH = 4;

  /** The US series. */
  public SurveyMeasurements(boolean sharedLivingstonError, boolean longTerm) {
    this(sharedLivingstonError, longTerm, null);
  }

  /**
   * The series of this table: the US ones if it has any of them, else those that its columns name.
   */
  public SurveyMeasurements of(Table data) {
    boolean unitedStates = SERIES.stream().skip(1).anyMatch(one -> data.containsColumn(one.name()));
    List<SurveyColumn> named =
        data.columnNames().stream().flatMap(name -> SurveyColumn.named(name).stream()).toList();
    return data.containsColumn("inflation")
        ? new SurveyMeasurements(sharedLivingstonError, longTerm, unitedStates ? null : named)
        : this;
  }

  /** The series, in the order of {@link #measurements}. */
  public List<Quantity> series() {
    return own == null
        ? SERIES.subList(0, columns().size())
        : Stream.concat(
                Stream.of(SERIES.get(0)),
                own.stream().map(one -> annual(one.name(), one.name().replace('_', ' '))))
            .toList();
  }

  /** A series or state in annual percent. */
  public static Quantity annual(String name, String meaning) {
    return new Quantity(name, meaning, "annual %");
  }

  /** The columns of the observables, in the order of {@link #measurements}. */
  public List<String> columns() {
    return own == null
        ? (longTerm ? AnchoredData.LONG_TERM_LAYOUT : AnchoredData.LAYOUT).columns()
        : series().stream().map(Quantity::name).toList();
  }

  /** The series. In every variant firms forecast with their belief held fixed. */
  public List<Measurement> measurements(Point at) {
    ForecastLoadings halfYear = ForecastLoadings.at(at, 1, 2);
    List<Measurement> series = new ArrayList<>();
    series.add(Measurement.of(ForecastLoadings.at(at, 0, 0), at.get("sd_cpi")));
    if (own != null) {
      own.forEach(
          one ->
              series.add(
                  one.measurement(
                      at.get("indexation"), at.get("persistence"), at.get(one.error()))));
      return series;
    }
    series.add(Measurement.of(ForecastLoadings.at(at, 1, 1), at.get("sd_spf_1q")));
    series.add(Measurement.of(ForecastLoadings.at(at, 2, 2), at.get("sd_spf_2q")));
    series.add(
        Measurement.of(halfYear, at.get("sd_livingston_base"))
            .borrowingFrom(sharedLivingstonError ? ZERO_MONTH : Measurement.NOBODY));
    series.add(Measurement.of(halfYear, at.get("sd_livingston_zero_month")));
    if (longTerm) {
      series.add(Measurement.of(ForecastLoadings.at(at, 1, 40), LONG_TERM_SD));
      series.add(Measurement.of(ForecastLoadings.at(at, 21, 40), LONG_TERM_SD));
    }
    return series;
  }

  /** What a model's name ends with. */
  public String suffix() {
    return (sharedLivingstonError ? "" : "-separate-errors") + (longTerm ? "-long-term" : "");
  }

  public SurveyMeasurements withLongTerm() {
    return new SurveyMeasurements(sharedLivingstonError, true, own);
  }

  public SurveyMeasurements under(Conventions conventions) {
    return new SurveyMeasurements(conventions.sharedLivingstonError(), longTerm, own);
  }

  /** A row for each quarter, with NaN where a series is missing. */
  public double[][] rows(Table data) {
    if (own == null && !Objects.requireNonNullElse(of(data).own, List.of()).isEmpty()) {
      throw new InputException("these are another economy's surveys; use model.seenThrough(table)");
    }
    return StateSpace.rows(data, columns().toArray(String[]::new));
  }

  /** The rows for a likelihood, which needs quarters beyond the training ones. */
  public double[][] sampleRows(Table data) {
    double[][] rows = rows(data);
    if (rows.length <= Anchored.TRAINING) {
      throw new InputException(
          "the sample has "
              + rows.length
              + " quarters, but the first "
              + Anchored.TRAINING
              + " only train the filter");
    }
    return rows;
  }

  /** Simulated rows as a marked table with the pattern's quarters and gaps. */
  public Table table(Table pattern, double[][] rows) {
    List<String> columns = columns();
    Table table = Tables.select(pattern);
    for (int j = 0; j < columns.size(); j++) {
      double[] values = Tables.values(pattern, columns.get(j));
      for (int t = 0; t < values.length; t++) {
        values[t] = Double.isNaN(values[t]) ? Double.NaN : rows[t][j];
      }
      table.addColumns(DoubleColumn.create(columns.get(j), values));
    }
    return Simulated.mark(table);
  }
}
