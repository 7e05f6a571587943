package mooring.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import mooring.filter.internal.kalman.SystemCursor;
import mooring.work.InputException;
import mooring.work.Seed;

/** The {@link Laws} of a model that is given by its matrices. */
public final class LinearLaws extends Laws {
  private record Report(Quantity quantity, double intercept, double[] loadings) {}

  private final StateSpace system;
  private final List<Quantity> series;
  private final List<String> shocks;
  private final List<Report> reports;
  private final int training;

  private LinearLaws(
      StateSpace system,
      List<Quantity> series,
      List<String> shocks,
      List<Report> reports,
      int training) {
    this.system = system;
    this.series = List.copyOf(series);
    this.shocks = List.copyOf(shocks);
    this.reports = List.copyOf(reports);
    this.training = training;
  }

  /** Names a system's series, and its shocks u in their order. It reports no state yet. */
  public static LinearLaws of(StateSpace system, List<Quantity> series, List<String> shocks) {
    if (series.size() != system.series() || shocks.size() > system.shocks()) {
      throw new InputException(
          series.size() + " series and " + shocks.size() + " shocks do not fit the " + system);
    }
    return new LinearLaws(system, series, shocks, List.of(), 0);
  }

  /** With one more reported state: the intercept plus the loadings times x. */
  public LinearLaws report(Quantity quantity, double intercept, double... loadings) {
    List<Report> more = new ArrayList<>(reports);
    more.add(new Report(quantity, intercept, Arrays.copyOf(loadings, system.states())));
    return new LinearLaws(system, series, shocks, more, training);
  }

  /** With first periods that add nothing to the likelihood. */
  public LinearLaws withTraining(int periods) {
    return new LinearLaws(system, series, shocks, reports, periods);
  }

  @Override
  public List<Quantity> series() {
    return series;
  }

  @Override
  public List<Quantity> states() {
    return reports.stream().map(Report::quantity).toList();
  }

  @Override
  public List<String> shocks() {
    return shocks;
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public int training() {
    return training;
  }

  @Override
  public double logLikelihood(double[][] rows, int particles, Seed seed) {
    double all = system.logLikelihood(rows);
    return training == 0 || !Double.isFinite(all)
        ? all
        : all - system.logLikelihood(Arrays.copyOf(rows, Math.min(training, rows.length)));
  }

  @Override
  public StateFilter filter(double[][] rows, int particles, Seed seed) {
    return new Replay(system.filter(rows));
  }

  @Override
  void forEachPath(
      double[][] rows, int particles, int count, Seed seed, ObjIntConsumer<LinearPath> action) {
    action.accept(path(rows), count);
  }

  @Override
  public Marginals marginals(double[][] rows, int particles, int count, Seed seed) {
    return path(rows).marginals();
  }

  @Override
  public Draw simulate(int periods, Seed seed) {
    StateSpace.Simulation drawn = system.simulate(periods, seed);
    return new Draw(
        Arrays.stream(drawn.states()).map(reported()::at).toArray(double[][]::new), drawn.series());
  }

  @Override
  public Laws withImpulse(int period, String shock, double size) {
    checkImpulse(period, shock);
    StateSpace moved = system.withImpulse(period, shocks.indexOf(shock), size);
    return new LinearLaws(moved, series, shocks, reports, training);
  }

  private LinearPath.Affine reported() {
    return new LinearPath.Affine(
        reports.stream().mapToDouble(Report::intercept).toArray(),
        reports.stream().map(Report::loadings).toArray(double[][]::new));
  }

  private LinearPath path(double[][] rows) {
    LinearPath.Affine reported = reported();
    return new LinearPath(system, rows, series.size(), t -> reported, 0);
  }

  /** Steps through a finished pass of the Kalman filter. */
  private final class Replay implements StateFilter {
    private final Filtered filtered;
    private final GaussianPath predicted;
    private final double[] logLikelihoods;
    private final SystemCursor matrices = system.cursor();
    private int period;
    private boolean seen;

    Replay(Filtered filtered) {
      this.filtered = filtered;
      predicted = filtered.predictedStates();
      logLikelihoods = filtered.logLikelihoods();
    }

    @Override
    public int period() {
      return period;
    }

    @Override
    public double takeIn() {
      seen = true;
      return logLikelihoods[period];
    }

    @Override
    public void advance() {
      period++;
      seen = false;
    }

    @Override
    public NormalMixture state(String name) {
      Report report = reports.get(indexOf(states(), "state", name));
      return normal(report.intercept, report.loadings, 0);
    }

    @Override
    public NormalMixture series(String name) {
      int j = indexOf(series, "series", name);
      double noise = matrices.noise(period).matrix().row(j)[j];
      return normal(matrices.intercept(period)[j], matrices.loadings(period).row(j), noise);
    }

    @Override
    public Laws onward() {
      checkUnseen(!seen);
      StateSpace rest = system.from(period, predicted.mean(period), predicted.covariance(period));
      return new LinearLaws(rest, series, shocks, reports, Math.max(0, training - period));
    }

    private NormalMixture normal(double intercept, double[] loadings, double noise) {
      return (seen ? filtered.states() : predicted).law(period, intercept, loadings, noise);
    }
  }
}
