package mooring.filter.internal.particle;

import java.util.Arrays;

/**
 * A Kalman filter for each particle, every number in {@link Lanes}. The particles share one
 * covariance until an equation's loadings or shocks differ among them. Not thread-safe.
 */
public final class KalmanCloud {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final int states;
  private double[][] mean;

  /** Symmetric by reference: [i][j] and [j][i] are one array. */
  private double[][][] covariance;

  private int particles;
  private int lanes;

  // Of the form last predicted: its mean, its variance F, and its covariance with each state.
  private double[] predicted;
  private double[] variance;
  private double[][] cross;
  private double[] gain;

  /** Every state at zero, for sure. */
  public KalmanCloud(int states, int particles) {
    this.states = states;
    this.particles = particles;
    lanes = 1;
    mean = new double[states][particles];
    predicted = new double[particles];
    covariance = symmetric(1);
    variance = new double[1];
    gain = new double[1];
    cross = new double[states][1];
  }

  /** Whether one covariance serves all particles. */
  public boolean shared() {
    return lanes == 1;
  }

  /** A state's mean in each particle. */
  public double[] mean(int state) {
    return mean[state];
  }

  /** One particle's means. */
  public double[] meanOf(int particle) {
    return Arrays.stream(mean).mapToDouble(state -> state[particle]).toArray();
  }

  /** One particle's covariance. */
  public double[][] covarianceOf(int particle) {
    return Arrays.stream(covariance)
        .map(row -> Arrays.stream(row).mapToDouble(entry -> Lanes.at(entry, particle)).toArray())
        .toArray(double[][]::new);
  }

  /** The mean of the form last predicted. */
  public double[] predicted() {
    return predicted;
  }

  /** Its variance. */
  public double[] variance() {
    return variance;
  }

  /** Becomes the ancestors' filters from another cloud. */
  public void gather(KalmanCloud from, int[] ancestors) {
    resize(ancestors.length, from.shared() ? 1 : ancestors.length);
    for (int i = 0; i < states; i++) {
      Lanes.gather(from.mean[i], ancestors, mean[i]);
      for (int j = 0; j <= i; j++) {
        if (from.shared()) {
          covariance[i][j][0] = from.covariance[i][j][0];
        } else {
          Lanes.gather(from.covariance[i][j], ancestors, covariance[i][j]);
        }
      }
    }
  }

  /** A copy. */
  public KalmanCloud copy() {
    KalmanCloud copy = new KalmanCloud(states, particles);
    copy.copy(this);
    return copy;
  }

  /** Becomes a copy of another cloud. */
  public void copy(KalmanCloud from) {
    resize(from.particles, from.lanes);
    for (int i = 0; i < states; i++) {
      System.arraycopy(from.mean[i], 0, mean[i], 0, particles);
      for (int j = 0; j <= i; j++) {
        System.arraycopy(from.covariance[i][j], 0, covariance[i][j], 0, lanes);
      }
    }
  }

  /** Becomes another cloud a period on: a = c + T a, P = T P T' + R R'. */
  public void move(KalmanCloud from, Form[] laws, double[][] known) {
    for (Form law : laws) {
      from.makeRoomFor(law);
    }
    resize(from.particles, from.lanes);
    for (int i = 0; i < states; i++) {
      from.findMean(laws[i], known, mean[i]);
      from.crossWith(laws[i]);
      for (int j = 0; j <= i; j++) {
        Arrays.fill(covariance[i][j], 0);
        Form.addDot(covariance[i][j], laws[j].onLinear(), from.cross);
        laws[i].addShockCovariance(covariance[i][j], laws[j]);
      }
    }
  }

  /** Finds a form's mean d + z a, and its variance F = z P z' + h. */
  public void predict(Form form, double[][] known) {
    makeRoomFor(form);
    findMean(form, known, predicted);
    crossWith(form);
    Arrays.fill(variance, 0);
    Form.addDot(variance, form.onLinear(), cross);
    form.addShockCovariance(variance, form);
  }

  /** Conditions on a value of the form last predicted, and adds its log density to {@code logs}. */
  public void observe(double value, double[] logs) {
    double[] surprise = predicted;
    if (shared()) {
      double constant = -0.5 * (LOG_TWO_PI + StrictMath.log(variance[0]));
      double curvature = -0.5 / variance[0];
      for (int i = 0; i < surprise.length; i++) {
        double v = value - surprise[i];
        surprise[i] = v;
        logs[i] += constant + curvature * v * v;
      }
    } else {
      for (int i = 0; i < surprise.length; i++) {
        double v = value - surprise[i];
        surprise[i] = v;
        logs[i] -= 0.5 * (LOG_TWO_PI + StrictMath.log(variance[i]) + v * v / variance[i]);
      }
    }
    condition(surprise);
  }

  /** Turns standard normals into draws of the form last predicted, and conditions on them. */
  public void reveal(double[] normals, double[] values) {
    for (int i = 0; i < lanes; i++) {
      gain[i] = Math.sqrt(Math.max(0, variance[i]));
    }
    Arrays.fill(values, 0);
    Lanes.addProduct(values, gain, normals);
    condition(values);
    Lanes.addProduct(values, new double[] {1}, predicted);
  }

  /** With K = P z' / F: a += K v, and P −= K z P. What was certain teaches nothing. */
  private void condition(double[] surprise) {
    for (int k = 0; k < states; k++) {
      for (int i = 0; i < lanes; i++) {
        gain[i] = variance[i] > 0 ? cross[k][i] / variance[i] : 0;
      }
      Lanes.addProduct(mean[k], gain, surprise);
      for (int i = 0; i < lanes; i++) {
        gain[i] = -gain[i];
      }
      for (int j = 0; j <= k; j++) {
        Lanes.addProduct(covariance[k][j], gain, cross[j]);
      }
    }
  }

  private void findMean(Form form, double[][] known, double[] into) {
    Arrays.fill(into, 0);
    Form.addDot(into, form.onKnown(), known);
    Form.addDot(into, form.onLinear(), mean);
  }

  private void crossWith(Form form) {
    for (int k = 0; k < states; k++) {
      Arrays.fill(cross[k], 0);
      Form.addDot(cross[k], form.onLinear(), covariance[k]);
    }
  }

  private void makeRoomFor(Form form) {
    if (lanes < particles && form.spreadVaries()) {
      double[][][] common = covariance;
      resize(particles, particles);
      for (int i = 0; i < states; i++) {
        for (int j = 0; j <= i; j++) {
          Arrays.fill(covariance[i][j], common[i][j][0]);
        }
      }
    }
  }

  /** What changes size is lost. */
  private void resize(int newParticles, int newLanes) {
    if (newParticles != particles) {
      particles = newParticles;
      mean = new double[states][particles];
      predicted = new double[particles];
    }
    if (newLanes != lanes) {
      lanes = newLanes;
      covariance = symmetric(lanes);
      variance = new double[lanes];
      gain = new double[lanes];
      cross = new double[states][lanes];
    }
  }

  private double[][][] symmetric(int length) {
    double[][][] matrix = new double[states][states][];
    for (int i = 0; i < states; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = new double[length];
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}
