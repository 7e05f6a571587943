package mooring.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mooring.filter.SolvedEquations.Reading;
import mooring.filter.Variable.Kind;
import mooring.filter.internal.Heap;
import mooring.filter.internal.kalman.Dense;
import mooring.filter.internal.kalman.SystemCursor;
import mooring.filter.internal.particle.Form;
import mooring.filter.internal.particle.KalmanCloud;
import mooring.filter.internal.particle.Lanes;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Tasks;
import org.apache.commons.rng.UniformRandomProvider;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The Rao-Blackwellised particle filter of any {@link Equations}. A particle carries the nonlinear
 * states, and a Kalman filter for the linear ones. A period has four stages: {@link #weigh}, {@link
 * #update}, {@link #resample} and {@link #move}. Each first does any earlier stage that is still
 * due. Not thread-safe.
 */
public final class RaoBlackwellFilter implements StateFilter {
  private static final double RESAMPLE_BELOW = 0.75;
  private static final int MAX_PARTICLES = 2_000_000;

  private enum Stage {
    MOVED,
    WEIGHED,
    UPDATED,
    RESAMPLED
  }

  private final MixedLaws laws;
  private final SolvedEquations equations;
  private final double[][] rows;
  private final NonlinearStates nonlinear;
  private final UniformRandomProvider uniforms;
  private KalmanCloud linear;
  private KalmanCloud spare;
  private ParticleWeights weights;
  private double[] scratch;
  private double[][] revealed;
  private int[] ancestors;
  private boolean resampled;
  private Stage stage = Stage.MOVED;
  private double step;
  private double logLikelihood;

  /** The filter in period 0, before that row is seen. A linear model needs just one particle. */
  public static RaoBlackwellFilter of(
      Equations equations, double[][] rows, int particles, Seed seed) {
    return new MixedLaws(equations).filter(rows, particles, seed);
  }

  /** At the start, which may be a period before row 0. */
  RaoBlackwellFilter(MixedLaws laws, double[][] rows, int particles, Seed seed) {
    Heap.checked(particles, MAX_PARTICLES);
    int count = laws.isLinear() ? 1 : particles;
    // At the least, when the covariance is shared: two copies of each state, and the weights.
    Heap.copiesThatFit(count, 16L * (laws.equations.states.size() + 3));
    this.laws = laws;
    this.rows = rows;
    equations = laws.equations;
    uniforms = seed.child("resampling").uniforms();
    nonlinear = new NonlinearStates(equations, count, seed);
    linear = new KalmanCloud(equations.linearLaws.size(), count);
    spare = new KalmanCloud(equations.linearLaws.size(), count);
    weights = new ParticleWeights(count);
    scratch = new double[count];
    revealed = new double[equations.nonlinearLaws.size()][count];
    ancestors = new int[count];
    MixedLaws.Cloud start = laws.start;
    if (start == null) {
      for (int s = 0; s < revealed.length; s++) {
        nonlinear.apply(s, equations.nonlinearStarts.get(s));
      }
      nonlinear.enter(equations.firstPeriod);
      moveLinear(equations.linearStarts);
    } else {
      ancestors = Resampling.systematic(start.weights(), count, uniforms.nextDouble());
      nonlinear.restore(start, ancestors);
      linear.gather(start.linear(), ancestors);
    }
  }

  /** Multiplies each weight by the row's density under that particle; gives ln p(row | past). */
  public double weigh() {
    if (stage != Stage.MOVED) {
      return step;
    }
    int t = period();
    if (t >= rows.length) {
      throw new InputException("the filter has passed the last of its " + rows.length + " rows");
    }
    // One series at a time, so that the density is a by-product of the update, kept for its stage.
    spare.copy(linear);
    Arrays.fill(scratch, 0);
    boolean any = false;
    for (int j = 0; t >= 0 && j < equations.measurements.size(); j++) {
      SystemCursor.check(t, rows[t], equations.measurements.size());
      if (!Double.isNaN(rows[t][j])) {
        spare.predict(form(equations.measurements.get(j)), nonlinear.known);
        if (spare.variance()[0] == 0) {
          throw new InputException(
              laws.series().get(j).name() + " leaves no room for a surprise: give it an error");
        }
        spare.observe(rows[t][j], scratch);
        any = true;
      }
    }
    step = any ? weights.reweigh(scratch, t) : 0;
    logLikelihood += t >= laws.training() ? step : 0;
    stage = Stage.WEIGHED;
    return step;
  }

  /** Moves each particle's linear states toward the row, by the Kalman gain. */
  public void update() {
    weigh();
    if (stage == Stage.WEIGHED) {
      swap();
      stage = Stage.UPDATED;
    }
  }

  /** Resamples if the effective size is below three quarters of the particles; says if it did. */
  public boolean resample() {
    update();
    if (stage == Stage.UPDATED && effectiveSize() < RESAMPLE_BELOW * nonlinear.count()) {
      resampleTo(nonlinear.count());
    }
    stage = Stage.RESAMPLED;
    return resampled;
  }

  /** Draws what is revealed and the next nonlinear states, then predicts the linear ones. */
  public void move() {
    resample();
    Tasks.stopIfInterrupted();
    for (Map.Entry<Integer, Reading> entry : equations.revealed.entrySet()) {
      linear.predict(form(entry.getValue()), nonlinear.known);
      nonlinear.drawNormals(scratch);
      linear.reveal(scratch, revealed[entry.getKey()]);
    }
    nonlinear.enter(nonlinear.period() + 1);
    for (int s : equations.revealed.keySet()) {
      System.arraycopy(revealed[s], 0, nonlinear.now(s), 0, nonlinear.count());
    }
    for (int s = 0; s < revealed.length; s++) {
      if (!equations.revealed.containsKey(s)) {
        nonlinear.apply(s, equations.nonlinearLaws.get(s));
      }
    }
    moveLinear(laws.transitionInto(nonlinear.period()));
    resampled = false;
    stage = Stage.MOVED;
  }

  /** Runs on until this period begins. */
  public void runTo(int period) {
    while (period() < period) {
      move();
    }
  }

  /** Takes in every row that is left, and gives the log-likelihood. */
  public double finish() {
    if (period() < rows.length) {
      runTo(rows.length - 1);
      update();
    }
    return logLikelihood;
  }

  /** The log-likelihood so far, without the training periods. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** 1 / Σ W². */
  public double effectiveSize() {
    return weights.effectiveSize();
  }

  /** Whether one covariance has served all particles so far. */
  public boolean sharesCovariance() {
    return linear.shared();
  }

  /** One particle's covariance of the linear states, in the order of their declaration. */
  public double[][] covariance(int particle) {
    return linear.covarianceOf(particle);
  }

  /** A row for each particle: its nonlinear states, its linear states' means, and its weight. */
  public Table particles() {
    Table table = Table.create("Particles");
    for (Variable state : equations.variables) {
      double[] values =
          state.kind == Kind.LINEAR ? linear.mean(state.index) : nonlinear.now(state.index);
      table.addColumns(DoubleColumn.create(state.name, values.clone()));
    }
    return table.addColumns(DoubleColumn.create("weight", weights.normalised()));
  }

  @Override
  public int period() {
    return nonlinear.period() - laws.origin;
  }

  @Override
  public double takeIn() {
    update();
    return step;
  }

  @Override
  public void advance() {
    move();
  }

  @Override
  public NormalMixture state(String name) {
    return law(
        nonlinear.form(equations.reports.get(Laws.indexOf(laws.states(), "state", name)), true));
  }

  @Override
  public NormalMixture series(String name) {
    return law(form(equations.measurements.get(Laws.indexOf(laws.series(), "series", name))));
  }

  @Override
  public Laws onward() {
    Laws.checkUnseen(stage == Stage.MOVED);
    return laws.startingFrom(cloud());
  }

  @Override
  public String toString() {
    return nonlinear.count() + " particles in period " + period();
  }

  void resampleTo(int count) {
    if (count != ancestors.length) {
      ancestors = new int[count];
      scratch = new double[count];
      revealed = new double[revealed.length][count];
    }
    weights.resample(uniforms.nextDouble(), ancestors);
    weights = count == weights.count() ? weights : new ParticleWeights(count);
    nonlinear.gather(ancestors);
    spare.gather(linear, ancestors);
    swap();
    resampled = true;
    stage = Stage.RESAMPLED;
  }

  /** For each particle, the one that it copied in this period's resampling. */
  int[] ancestors() {
    return resample() ? ancestors.clone() : IntStream.range(0, ancestors.length).toArray();
  }

  double[][] nonlinearStates() {
    return IntStream.range(0, revealed.length)
        .mapToObj(s -> nonlinear.now(s).clone())
        .toArray(double[][]::new);
  }

  MixedLaws.Cloud cloud() {
    return new MixedLaws.Cloud(
        nonlinear.period(), Dense.copy(nonlinear.known), linear.copy(), weights());
  }

  double[] weights() {
    return weights.normalised();
  }

  private NormalMixture law(Form form) {
    // On a copy, since a report must not end the sharing of the covariance.
    KalmanCloud cloud = linear.copy();
    cloud.predict(form, nonlinear.known);
    double[] sds = new double[nonlinear.count()];
    Arrays.setAll(sds, i -> Math.sqrt(Math.max(0, Lanes.at(cloud.variance(), i))));
    return new NormalMixture(weights.normalised(), cloud.predicted().clone(), sds);
  }

  private Form form(Reading reading) {
    return nonlinear.form(reading.at().apply(nonlinear.period()), !reading.varies());
  }

  private void moveLinear(List<Expression> transition) {
    Form[] forms = new Form[transition.size()];
    Arrays.setAll(forms, i -> nonlinear.form(transition.get(i), true));
    spare.move(linear, forms, nonlinear.known);
    swap();
  }

  private void swap() {
    KalmanCloud old = linear;
    linear = spare;
    spare = old;
  }
}
