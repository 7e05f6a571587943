package mooring.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import mooring.filter.Variable.Kind;
import mooring.filter.internal.particle.KalmanCloud;
import mooring.work.Seed;
import org.jspecify.annotations.Nullable;

/** The {@link Laws} of {@link Equations}. Periods here count from the equations' own period 0. */
final class MixedLaws extends Laws {
  /** Dividing out the training periods' likelihood brings a bias, which more particles cut. */
  private static final int TRAINING_PARTICLES = 1024;

  /** A filter's particles at the start of a period. */
  record Cloud(int period, double[][] nonlinear, KalmanCloud linear, double[] weights) {}

  final SolvedEquations equations;

  /** What takes the place of the equations' starts. */
  final @Nullable Cloud start;

  /** The period of row 0. */
  final int origin;

  /** The transition into each period that has an impulse. */
  private final Map<Integer, List<Expression>> impulses;

  MixedLaws(Equations equations) {
    this(new SolvedEquations(equations), null, Map.of());
  }

  private MixedLaws(
      SolvedEquations equations, @Nullable Cloud start, Map<Integer, List<Expression>> impulses) {
    this.equations = equations;
    this.start = start;
    this.impulses = impulses;
    origin = start == null ? 0 : start.period;
  }

  @Override
  public List<Quantity> series() {
    return equations.series;
  }

  @Override
  public List<Quantity> states() {
    return equations.states;
  }

  @Override
  public List<String> shocks() {
    return equations.shocks.stream().filter(name -> !name.isEmpty()).toList();
  }

  @Override
  public boolean isLinear() {
    return equations.nonlinearLaws.isEmpty();
  }

  @Override
  public int training() {
    return Math.max(0, equations.training - origin);
  }

  @Override
  public double logLikelihood(double[][] rows, int particles, Seed seed) {
    if (!equations.possible) {
      return Double.NEGATIVE_INFINITY;
    }
    boolean more =
        !isLinear() && training() > 0 && training() < rows.length && particles < TRAINING_PARTICLES;
    RaoBlackwellFilter filter =
        filter(rows, more ? Math.min(TRAINING_PARTICLES, 4 * particles) : particles, seed);
    try {
      if (more) {
        filter.runTo(training() - 1);
        filter.update();
        filter.resampleTo(particles);
      }
      return filter.finish();
    } catch (ParticleCollapse impossible) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  @Override
  public RaoBlackwellFilter filter(double[][] rows, int particles, Seed seed) {
    RaoBlackwellFilter filter = new RaoBlackwellFilter(this, rows, particles, seed);
    filter.runTo(0);
    return filter;
  }

  @Override
  void forEachPath(
      double[][] rows, int particles, int count, Seed seed, ObjIntConsumer<LinearPath> action) {
    new LineageSmoother(this, rows, particles, seed).forEachPath(count, action);
  }

  /** After the last row with a value, the filter's own laws are the smoothed ones. */
  @Override
  public Marginals marginals(double[][] rows, int particles, int count, Seed seed) {
    int seen = rows.length;
    while (seen > 0 && Arrays.stream(rows[seen - 1]).allMatch(Double::isNaN)) {
      seen--;
    }
    Marginals past =
        seen == 0
            ? new Marginals(new NormalMixture[0][], new NormalMixture[0][])
            : byLineage(Arrays.copyOf(rows, seen), particles, count, seed);
    Marginals all =
        new Marginals(
            Arrays.copyOf(past.states(), rows.length), Arrays.copyOf(past.series(), rows.length));
    RaoBlackwellFilter filter = filter(rows, particles, seed);
    for (int t = seen; t < rows.length; t++) {
      filter.runTo(t);
      all.states()[t] =
          states().stream().map(q -> filter.state(q.name())).toArray(NormalMixture[]::new);
      all.series()[t] =
          series().stream().map(q -> filter.series(q.name())).toArray(NormalMixture[]::new);
    }
    return all;
  }

  private Marginals byLineage(double[][] rows, int particles, int count, Seed seed) {
    List<Marginals> parts = new ArrayList<>();
    List<Integer> shares = new ArrayList<>();
    new LineageSmoother(this, rows, particles, seed)
        .forEachPath(
            count,
            (path, copies) -> {
              parts.add(path.marginals());
              shares.add(copies);
            });
    return Marginals.pool(parts, shares.stream().mapToDouble(Integer::doubleValue).toArray());
  }

  @Override
  public Laws withImpulse(int period, String shock, double size) {
    checkImpulse(period, shock);
    Map<Integer, List<Expression>> more = new HashMap<>(impulses);
    more.put(
        origin + period,
        transitionInto(origin + period).stream()
            .map(
                law ->
                    law.substitute(
                        v -> v.kind == Kind.SHOCK && v.name.equals(shock) ? v.plus(size) : v))
            .toList());
    return new MixedLaws(equations, start, more);
  }

  MixedLaws startingFrom(Cloud cloud) {
    return new MixedLaws(equations, cloud, impulses);
  }

  List<Expression> transitionInto(int period) {
    return impulses.getOrDefault(period, equations.linearLaws);
  }
}
