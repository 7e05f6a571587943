package mooring.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.data.Simulated;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.filter.StateFilter;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Why a view changed between two dates, release by release (Bańbura and Modugno 2014). The targets
 * are the model's headline state at the later date, and inflation a year after it.
 *
 * <p>Every release is first set to what was expected of it at the earlier date. Then, by date and
 * within a date by column, each takes its actual value, and its impact is the target's move. In a
 * linear model this is the textbook decomposition, and the order does not matter. In a nonlinear
 * one it does, and data that come in just as expected are news too. Immutable.
 */
public final class News {
  private static final String REVISIONS = "revisions";
  private static final String AS_EXPECTED = "as_expected";
  private static final String RE_ESTIMATION = "re_estimation";

  /** A value published between the two dates; rows count from the first that may hold one. */
  private record Release(int row, int series) {}

  private final Timetable dates;
  private final Table data;
  private final int earlierEnd;
  private final int firstRow;
  private final double[][] rows;
  private final List<Quantity> series;
  private final List<Quantity> targets;
  private final List<Release> releases = new ArrayList<>();
  private final boolean linear;

  /** By release. */
  private final double[] expected;

  /** By step, then by target: the view before, after revisions, as expected, and so on. */
  private final List<double[]> views = new ArrayList<>();

  /** The two ensembles' tables end at the earlier and the later date. */
  private News(Ensemble before, Ensemble after) {
    data = Simulated.carry(after.data(), before.data());
    dates = new Timetable(data);
    double[][] old = before.rows();
    double[][] all = after.rows();
    int offset = dates.offsetOf(before.data());
    earlierEnd = offset + old.length;
    if (earlierEnd > all.length) {
      throw new InputException("news needs a later date than " + dates.label(earlierEnd - 1));
    }
    Laws laws = after.laws();
    series = laws.series();
    linear = laws.isLinear();
    targets = new ArrayList<>(List.of(laws.states().get(0)));
    Timetable.inflationAmong(series).ifPresent(targets::add);
    // A gap at the old table's ragged edge that is now filled is a release, not a revision.
    int edge = Math.max(Math.max(0, offset), earlierEnd - dates.periodsPerYear());
    firstRow = edge;
    rows = laws.withEmptyRows(Arrays.copyOfRange(all, edge, all.length), dates.periodsPerYear());
    for (int t = edge; t < all.length; t++) {
      for (int j = 0; j < series.size(); j++) {
        if (!Double.isNaN(all[t][j]) && (t >= earlierEnd || Double.isNaN(old[t - offset][j]))) {
          releases.add(new Release(t - edge, j));
        }
      }
    }
    double[][] oldEdge = Arrays.copyOfRange(old, edge - offset, old.length);
    views.add(
        view(before, edge - offset, laws.withEmptyRows(oldEdge, rows.length - oldEdge.length)));
    Ensemble revised = new Ensemble(before.model(), data, before.points(), before.settings());
    List<double[][]> traces =
        revised.after("Tracing the news", edge, (onward, seed) -> trace(revised, onward, seed));
    expected = average(traces, 0);
    IntStream.range(1, traces.get(0).length).forEach(step -> views.add(average(traces, step)));
    boolean same = before.points().equals(after.points());
    views.add(same ? views.get(views.size() - 1) : view(after, edge, rows));
  }

  /** Between two dates of a fit's own data, with its posterior held fixed. */
  public static News between(Fit fit, String from, String to) {
    Timetable dates = new Timetable(fit.data());
    Table old = fit.data().first(dates.rowOf(from) + 1);
    Table now = fit.data().first(dates.rowOf(to) + 1);
    if (now.rowCount() <= old.rowCount()) {
      throw new InputException("news runs forward: " + to + " must be later than " + from);
    }
    return between(fit, old, fit, now, fit.settings());
  }

  /**
   * From one posterior and table to a later posterior and a longer table, whose earlier rows may
   * have been revised.
   */
  public static News between(Fit before, Table old, Fit after, Table now, Settings settings) {
    if (!before.model().name().equals(after.model().name())) {
      throw new InputException(
          "news compares runs of one model, not "
              + before.model().name()
              + " and "
              + after.model().name());
    }
    int draws = settings.effort().choose(40, 100, 400);
    return new News(
        Ensemble.of(before, old, draws, settings), Ensemble.of(after, now, draws, settings));
  }

  /** From one table to a longer one at fixed parameters. A linear model's answer is then exact. */
  public static News at(StateModel model, Point at, Table old, Table now, Settings settings) {
    return new News(
        new Ensemble(model, old.copy(), List.of(at), settings),
        new Ensemble(model, now.copy(), List.of(at), settings));
  }

  /**
   * As news.csv: target, date, series, actual, expected, impact. Beside the releases, the series
   * {@code revisions}, {@code as_expected} and {@code re_estimation} hold the other parts, so that
   * a target's impacts add up to its change.
   */
  public Table table() {
    Table table = Table.create("News");
    List.of("target", "date", "series")
        .forEach(name -> table.addColumns(StringColumn.create(name)));
    List.of("actual", "expected", "impact")
        .forEach(name -> table.addColumns(DoubleColumn.create(name)));
    for (int g = 0; g < targets.size(); g++) {
      for (int step = 0; step + 1 < views.size(); step++) {
        int k = step - 2;
        Release release = k >= 0 && k < releases.size() ? releases.get(k) : null;
        String other = step == 0 ? REVISIONS : step == 1 ? AS_EXPECTED : RE_ESTIMATION;
        int row =
            release != null
                ? firstRow + release.row
                : step == 0 ? earlierEnd - 1 : data.rowCount() - 1;
        if (step != 1 || !linear) {
          table.stringColumn("target").append(targets.get(g).name());
          table.stringColumn("date").append(dates.label(row));
          table
              .stringColumn("series")
              .append(release == null ? other : series.get(release.series).name());
          table
              .doubleColumn("actual")
              .append(release == null ? Double.NaN : rows[release.row][release.series]);
          table.doubleColumn("expected").append(release == null ? Double.NaN : expected[k]);
          table.doubleColumn("impact").append(views.get(step + 1)[g] - views.get(step)[g]);
        }
      }
    }
    return Simulated.carry(table, data);
  }

  /** A row for each target: the date that it is about, and the view of it before and after. */
  public Table totals() {
    double[] before = views.get(0);
    double[] after = views.get(views.size() - 1);
    int last = data.rowCount() - 1;
    List<String> about = List.of(dates.label(last), dates.label(last + dates.periodsPerYear()));
    return Simulated.carry(
        Table.create(
            "What changed from " + dates.label(earlierEnd - 1) + " to " + dates.label(last),
            StringColumn.create("target", targets.stream().map(Quantity::name)),
            StringColumn.create("date", about.subList(0, targets.size())),
            DoubleColumn.create("before", before),
            DoubleColumn.create("after", after),
            DoubleColumn.create(
                "change", IntStream.range(0, after.length).mapToDouble(g -> after[g] - before[g]))),
        data);
  }

  /** The model's series, in the order in which a date's releases are taken. */
  public List<Quantity> series() {
    return series;
  }

  /** The headline state, then inflation if the model has it. */
  public List<Quantity> targets() {
    return List.copyOf(targets);
  }

  /** How to read the parts, in a sentence. */
  public String order() {
    return linear
        ? "The model is linear, so the parts do not depend on the order of the releases."
        : "The model is nonlinear, so the parts depend on the order: by date, then as the columns stand.";
  }

  @Override
  public String toString() {
    return releases.size() + " releases. " + order();
  }

  /**
   * What was expected of each release, then the view with none, all as expected, and each actual.
   */
  private double[][] trace(Ensemble ensemble, Laws onward, Seed seed) {
    double[][] partly = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    releases.forEach(r -> partly[r.row][r.series] = Double.NaN);
    double[][] means = ensemble.means(onward, partly, seed);
    List<double[]> trace = new ArrayList<>();
    trace.add(releases.stream().mapToDouble(r -> means[r.row][r.series]).toArray());
    trace.add(view(onward, partly, ensemble.particles(), seed));
    releases.forEach(r -> partly[r.row][r.series] = means[r.row][r.series]);
    trace.add(view(onward, partly, ensemble.particles(), seed));
    for (Release release : releases) {
      partly[release.row][release.series] = rows[release.row][release.series];
      trace.add(view(onward, partly, ensemble.particles(), seed));
    }
    return trace.toArray(double[][]::new);
  }

  private double[] view(Ensemble ensemble, int seenRows, double[][] later) {
    return average(
        ensemble.after(
            "Forecasting",
            seenRows,
            (onward, seed) -> new double[][] {view(onward, later, ensemble.particles(), seed)}),
        0);
  }

  private double[] view(Laws onward, double[][] later, int particles, Seed seed) {
    double[] view = new double[targets.size()];
    StateFilter filter = onward.filter(later, particles, seed);
    while (filter.period() < later.length - 1) {
      filter.takeIn();
      if (filter.period() == later.length - 1 - dates.periodsPerYear()) {
        view[0] = filter.state(targets.get(0).name()).mean();
      }
      filter.advance();
    }
    if (view.length > 1) {
      view[1] = filter.series(Timetable.INFLATION).mean();
    }
    return view;
  }

  private static double[] average(List<double[][]> traces, int step) {
    double[] mean = new double[traces.get(0)[step].length];
    Arrays.setAll(
        mean, i -> traces.stream().mapToDouble(trace -> trace[step][i]).sum() / traces.size());
    return mean;
  }
}
