package mooring.papers.now.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import mooring.bayes.Fit;
import mooring.bayes.StateModel;
import mooring.bayes.StatePaths;
import mooring.data.Tables;
import mooring.data.internal.table.Dates;
import mooring.data.internal.table.Frequency;
import mooring.data.internal.table.RowDates;
import mooring.filter.Quantity;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * One model on all its data: the posterior, the filtered states, and where its series end.
 *
 * @param id names its numbers in the CSV file
 * @param ends of its prices and of its surveys, whichever it has
 */
public record Standing(
    String id,
    Fit fit,
    Headline headline,
    Settings settings,
    List<Quantity> series,
    StatePaths paths,
    List<End> ends) {
  /** The series that is forecast; any whose name starts so holds prices. */
  public static final String INFLATION = "inflation";

  /** Some series, and their last quarter or month. */
  public record End(String series, String date) {}

  /** A fit that was opened on later observables is first updated to them. */
  public static Standing of(String id, Fit given, Headline headline, Settings settings) {
    Fit fit = given.holdsItsData() ? given : given.update(given.data(), settings);
    Table data = fit.data();
    List<Quantity> series = StateModel.of(fit).laws(fit.mean(), data).series();
    Frequency frequency = RowDates.of(data).frequency();
    List<End> ends = new ArrayList<>();
    for (boolean prices : new boolean[] {true, false}) {
      series.stream()
          .map(Quantity::name)
          .filter(name -> name.startsWith(INFLATION) == prices && data.containsColumn(name))
          .filter(name -> data.column(name).countMissing() < data.rowCount())
          .mapToInt(
              name ->
                  RowDates.of(Tables.trim(Tables.select(data, name))).last()
                      + headline.periodsAhead(name))
          .max()
          .ifPresent(
              last -> ends.add(new End(prices ? "prices" : "surveys", frequency.label(last))));
    }
    if (ends.isEmpty()) {
      throw new InputException(fit.model().name() + " has no data");
    }
    return new Standing(
        id, fit, headline, settings, series, StatePaths.filtered(fit, settings), ends);
  }

  /** A count of months, in which a quarter stands for its last. */
  public static int month(String date) {
    return Dates.period(date, Frequency.MONTHLY, true);
  }

  /** The model's name. */
  public String name() {
    return fit.model().name();
  }

  /** The date that its states are for: the last row's, unless that row holds only older data. */
  public String period() {
    Table data = fit.data();
    String last = data.getString(data.rowCount() - 1, 0);
    return month(asOf()) < month(last) ? asOf() : last;
  }

  /** The last date of any of its series. */
  public String asOf() {
    return ends.stream().map(End::date).max(Comparator.comparingInt(Standing::month)).orElseThrow();
  }

  /** Its name, and the dates of its data and parameters. */
  public Reading.Source source() {
    String data =
        ends.stream()
            .map(end -> end.series + " to " + end.date)
            .collect(Collectors.joining(" and "));
    return new Reading.Source(name(), data, fit.estimatedOn(), asOf());
  }

  /** Whether the model has a state of this name. */
  public boolean has(String state) {
    return paths.states().stream().anyMatch(each -> each.name().equals(state));
  }

  /** Bands of a quantity, with a log rate turned into percent. */
  public static Table inPercent(Quantity quantity, Table bands) {
    Table plain = bands.copy();
    if (quantity.unit().equals("annual log %")) {
      for (String name : List.of("q05", "q16", "median", "q84", "q95")) {
        plain.replaceColumn(
            name, plain.doubleColumn(name).map(x -> 100 * StrictMath.expm1(x / 100)).setName(name));
      }
    }
    return plain;
  }

  /** The median and the 90% band in the last row of a table of bands. */
  public Reading reading(String name, String label, String unit, Table bands) {
    var last = bands.row(bands.rowCount() - 1);
    return new Reading(
        name,
        label,
        unit,
        last.getDouble("median"),
        last.getDouble("q05"),
        last.getDouble("q95"),
        Reading.ESTIMATE,
        period(),
        source());
  }
}
