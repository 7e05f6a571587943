package mooring.bayes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mooring.bayes.internal.store.StateTable;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.work.InputException;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Fits side by side: their posteriors, their evidence, and what they conclude about long-term
 * expectations and anchoring. The conclusions are filtered, from the data up to each date.
 */
public final class SideBySide {
  private static final String UNANCHORED = "unanchored";
  private static final Moment UNKNOWN =
      new Moment("", Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private final List<Case> cases;

  /** One parameter's posterior. */
  private record Marginal(
      String name,
      double mean,
      double sd,
      double q05,
      double median,
      double q95,
      double ess,
      double mcse)
      implements Serializable {}

  /** The model's first state at a date, and the probability of being unanchored then. */
  private record Moment(String date, double q05, double median, double q95, double unanchored)
      implements Serializable {}

  /**
   * What is kept of one fit, small enough to come back from a cluster.
   *
   * @param explained what the evidence is a density of; two cases must share it for a Bayes factor
   */
  record Case(
      String name,
      String data,
      boolean simulated,
      String explained,
      double logEvidence,
      double logEvidenceError,
      String sampler,
      String warnings,
      List<Marginal> posterior,
      List<Moment> path)
      implements Serializable {
    static Case of(String name, Fit fit, @Nullable StateTable states) {
      List<Marginal> posterior = new ArrayList<>();
      for (String each : fit.priors().names()) {
        int index = posterior.size();
        double[] q = fit.weighted().quantiles(index, 0.05, 0.5, 0.95);
        double ess = Math.rint(fit.weighted().effectiveSize(index));
        posterior.add(
            new Marginal(
                each, fit.mean(each), fit.sd(each), q[0], q[1], q[2], ess, fit.mcse(each)));
      }
      return new Case(
          name,
          fit.estimatedOn(),
          fit.simulated(),
          fit.provenance().hash() + (states == null ? fit.model().name() : measured(fit, states)),
          fit.logEvidence(),
          fit.logEvidenceError(),
          fit.sampler(),
          String.join(" ", fit.warnings()),
          posterior,
          states == null ? List.of() : pathOf(states));
    }

    private Moment last() {
      return path.isEmpty() ? UNKNOWN : path.get(path.size() - 1);
    }
  }

  private record Cell<T>(Case of, T value) {}

  SideBySide(List<Case> cases) {
    if (cases.isEmpty()) {
      throw new InputException("there are no fits to compare");
    }
    this.cases = List.copyOf(cases);
  }

  /** These fits under their names, in the map's order. */
  public static SideBySide of(Map<String, Fit> fits, Settings settings) {
    return of(fits, Map.of(), settings);
  }

  /** The same, where some of the fits come with their states, as a run's states.csv has them. */
  public static SideBySide of(Map<String, Fit> fits, Map<String, Table> states, Settings settings) {
    List<Case> cases = new ArrayList<>();
    fits.forEach(
        (name, fit) -> {
          Table kept = states.get(name);
          cases.add(
              Case.of(name, fit, kept != null ? new StateTable(kept) : filtered(fit, settings)));
        });
    return new SideBySide(cases);
  }

  /** A row for each case and parameter, with the case's evidence, sampler and warnings repeated. */
  public Table posteriors() {
    List<Cell<Marginal>> rows = cells(Case::posterior);
    return marked(
        Table.create(
            "Posteriors",
            text("case", rows, row -> row.of.name),
            text("parameter", rows, row -> row.value.name),
            numbers("mean", rows, row -> row.value.mean),
            numbers("sd", rows, row -> row.value.sd),
            numbers("q05", rows, row -> row.value.q05),
            numbers("median", rows, row -> row.value.median),
            numbers("q95", rows, row -> row.value.q95),
            numbers("ess", rows, row -> row.value.ess),
            numbers("mcse", rows, row -> row.value.mcse),
            numbers("log_evidence", rows, row -> row.of.logEvidence),
            numbers("log_evidence_se", rows, row -> row.of.logEvidenceError),
            text("sampler", rows, row -> row.of.sampler),
            text("warnings", rows, row -> row.of.warnings)));
  }

  /**
   * A row for each case: its log Bayes factor {@code against} the first case that explains the same
   * data, if that is another, and the long-term expectation and anchoring at its last date.
   */
  public Table conclusions() {
    Map<String, Case> firsts = new HashMap<>();
    List<Cell<Case>> rows = new ArrayList<>();
    for (Case each : cases) {
      boolean known = Double.isFinite(each.logEvidence);
      rows.add(new Cell<>(each, known ? firsts.computeIfAbsent(each.explained, k -> each) : each));
    }
    Function<Cell<Case>, Double> paired = row -> row.of.equals(row.value) ? Double.NaN : 1;
    return marked(
        Table.create(
            "Conclusions",
            text("case", rows, row -> row.of.name),
            text("data", rows, row -> row.of.data),
            numbers(
                "log_bayes_factor",
                rows,
                row -> paired.apply(row) * (row.of.logEvidence - row.value.logEvidence)),
            numbers(
                "se",
                rows,
                row ->
                    paired.apply(row)
                        * Math.hypot(row.of.logEvidenceError, row.value.logEvidenceError)),
            text("against", rows, row -> row.of.equals(row.value) ? "" : row.value.name),
            text("date", rows, row -> row.of.last().date),
            numbers("long_term", rows, row -> row.of.last().median),
            numbers("q05", rows, row -> row.of.last().q05),
            numbers("q95", rows, row -> row.of.last().q95),
            numbers(UNANCHORED, rows, row -> row.of.last().unanchored)));
  }

  /** A row for each case and date: the long-term expectation's quantiles, and anchoring. */
  public Table paths() {
    List<Cell<Moment>> rows = cells(Case::path);
    return marked(
        Table.create(
            "Paths",
            text("case", rows, row -> row.of.name),
            text("date", rows, row -> row.value.date),
            numbers("long_term", rows, row -> row.value.median),
            numbers("q05", rows, row -> row.value.q05),
            numbers("q95", rows, row -> row.value.q95),
            numbers(UNANCHORED, rows, row -> row.value.unanchored)));
  }

  /** All in words, as a paper prints it: a column for each case, and medians with 90% intervals. */
  public Table table() {
    Table conclusions = conclusions();
    List<String> labels = new ArrayList<>();
    cells(Case::posterior).stream().map(row -> row.value.name).distinct().forEach(labels::add);
    List<Map<String, String>> columns = new ArrayList<>();
    for (Case each : cases) {
      tech.tablesaw.api.Row row = conclusions.row(columns.size());
      Map<String, String> cells = new LinkedHashMap<>();
      each.posterior.forEach(p -> cells.put(p.name, interval(p.median, p.q05, p.q95)));
      Moment last = each.last();
      cells.put("Data", each.data);
      cells.put(
          "Log Bayes factor",
          words("%+.2f (s.e. %.2f)", row.getDouble("log_bayes_factor"), row.getDouble("se")));
      cells.put("Against", row.getString("against"));
      cells.put("Last date", last.date);
      cells.put("Long-term expectation", interval(last.median, last.q05, last.q95));
      cells.put("Probability unanchored", words("%.3f", last.unanchored));
      cells.put("Warnings", each.warnings.isEmpty() ? "" : "yes");
      cells.keySet().stream().filter(label -> !labels.contains(label)).forEach(labels::add);
      columns.add(cells);
    }
    labels.removeIf(label -> columns.stream().allMatch(c -> c.getOrDefault(label, "").isEmpty()));
    Table table = Table.create("Side by side", StringColumn.create("Median (5%, 95%)", labels));
    for (Map<String, String> cells : columns) {
      String heading = cases.get(table.columnCount() - 1).name;
      // Tablesaw takes names that differ only in letter case for the same.
      while (table.containsColumn(heading) || heading.equalsIgnoreCase(Simulated.COLUMN)) {
        heading += "'";
      }
      table.addColumns(text(heading, labels, label -> cells.getOrDefault(label, "")));
    }
    return marked(table);
  }

  /** The number of cases. */
  public int size() {
    return cases.size();
  }

  /** Null if the model has no states, or the fit no table. */
  static @Nullable StateTable filtered(Fit fit, Settings settings) {
    return fit.model() instanceof StateModel && !fit.data().isEmpty()
        ? new StateTable(StatePaths.filtered(fit, settings).table())
        : null;
  }

  /** Two models on one table may still explain other columns of it, or other rows. */
  private static String measured(Fit fit, StateTable states) {
    Laws laws =
        StateModel.of(fit).laws(fit.mean(), fit.data().isEmpty() ? states.calendar() : fit.data());
    return laws.series().stream().map(Quantity::name).sorted().toList() + " " + laws.training();
  }

  private static List<Moment> pathOf(StateTable states) {
    Table first = states.bands(states.names().get(0), StatePaths.Kind.FILTERED);
    double[] low = Tables.values(first, "q05");
    double[] median = Tables.values(first, "median");
    double[] high = Tables.values(first, "q95");
    double[] loose =
        states.names().contains(UNANCHORED)
            ? Tables.values(states.bands(UNANCHORED, StatePaths.Kind.FILTERED), "mean")
            : Collections.nCopies(low.length, Double.NaN).stream().mapToDouble(x -> x).toArray();
    List<Moment> path = new ArrayList<>();
    for (int t = 0; t < low.length; t++) {
      path.add(new Moment(first.getString(t, 0), low[t], median[t], high[t], loose[t]));
    }
    return path;
  }

  private static String interval(double median, double low, double high) {
    return words(low == high ? "%.3g (fixed)" : "%.3g (%.3g, %.3g)", median, low, high);
  }

  private static String words(String format, Double... values) {
    return values[0].isNaN() ? "" : String.format(Locale.ROOT, format, (Object[]) values);
  }

  private <T> List<Cell<T>> cells(Function<Case, List<T>> part) {
    return cases.stream().flatMap(c -> part.apply(c).stream().map(v -> new Cell<>(c, v))).toList();
  }

  private Table marked(Table table) {
    return cases.stream().anyMatch(Case::simulated) ? Simulated.mark(table) : table;
  }

  private static <R> StringColumn text(String name, List<R> rows, Function<R, String> cell) {
    return StringColumn.create(name, rows.stream().map(cell).toList());
  }

  private static <R> DoubleColumn numbers(String name, List<R> rows, ToDoubleFunction<R> cell) {
    return DoubleColumn.create(name, rows.stream().mapToDouble(cell));
  }
}
