package mooring.bayes.internal.importance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import mooring.bayes.internal.Mixture;
import mooring.bayes.internal.MixtureFit;
import mooring.bayes.internal.Moments;
import mooring.bayes.internal.MultivariateT;
import mooring.bayes.internal.Target;
import mooring.bayes.internal.Weights;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;

/**
 * Walks out along both tails of every parameter. A proposal fitted to the posterior's bulk can miss
 * a long ridge and still look healthy. So each walk holds one coordinate in a narrow window, lets
 * the others settle, weighs the window (umbrella sampling), and steps on while it holds any mass.
 * Lengths are in standard deviations of the bulk.
 */
final class Tails {
  private static final double FIRST_STATION = 3.25;
  private static final double STRIDE = 1.75;
  private static final double WINDOW = 0.35;
  private static final double FREEDOM = 5;
  private static final int MOST_STATIONS = 12;

  /** Heights are logs of the marginal density over its peak. Stations below this are not kept. */
  private static final double NEGLIGIBLE = -5.7;

  /** A walk ends below this height; the margin keeps one unlucky station from ending it. */
  private static final double HOPELESS = -8.5;

  /** A ridge is a walk whose stations past the first two add up to this height. */
  private static final double RIDGE = -4;

  /** This share of the weight, this far out in any one coordinate, suggests a ridge. */
  private static final double FAR_SHARE = 0.005;

  private static final double FAR = 4.5;
  private static final int SETTLING_STEPS = 3;

  private final Target target;
  private final MultivariateT bulk;
  private final double logEvidence;
  private final int draws;
  private final Settings settings;
  private final AtomicLong evaluations = new AtomicLong();

  private record Station(double[] centre, double logHeight) {}

  Tails(Target target, MultivariateT bulk, double logEvidence, int draws, Settings settings) {
    this.target = target;
    this.bulk = bulk;
    this.logEvidence = logEvidence;
    this.draws = draws;
    this.settings = settings;
  }

  /**
   * What the walks found.
   *
   * @param cover a wide density over the bulk, and a part at each station, with shares by mass
   * @param ridges parts spaced along any long ridges
   */
  record Findings(MultivariateT bulk, Mixture cover, List<MultivariateT> ridges, long evaluations) {
    /** Whether the walks found a ridge, or later draws put much weight far out in a tail. */
    boolean suggestsRidge(Batch draws) {
      if (!ridges.isEmpty() || draws.effectiveSize() == 0) {
        return !ridges.isEmpty();
      }
      double[] weights = Weights.normalised(draws.logWeights());
      for (int a = 0; a < bulk.centre.length; a++) {
        double reach = FAR * Math.sqrt(bulk.spread[a][a]);
        double beyond = 0;
        double heaviest = 0;
        for (int i = 0; i < weights.length; i++) {
          if (Math.abs(draws.points()[i][a] - bulk.centre[a]) > reach) {
            beyond += weights[i];
            heaviest = Math.max(heaviest, weights[i]);
          }
        }
        // One heavy draw is no sign: a noisy likelihood makes them anywhere.
        if (beyond - heaviest > FAR_SHARE) {
          return true;
        }
      }
      return false;
    }
  }

  Findings explore(Seed seed) {
    List<MultivariateT> parts = new ArrayList<>(List.of(bulk.reshaped(1.5, 3)));
    List<Double> logShares = new ArrayList<>(List.of(-2.0));
    List<MultivariateT> ridges = new ArrayList<>();
    int walks = 2 * bulk.centre.length;
    for (List<Station> walk :
        Tasks.map(settings, walks, i -> walk(i / 2, i % 2 == 0 ? -1 : 1, seed.child(i)))) {
      boolean isRidge =
          Weights.logSum(walk.stream().skip(2).mapToDouble(Station::logHeight).toArray()) > RIDGE;
      for (int step = 0; step < walk.size(); step++) {
        Station station = walk.get(step);
        if (station.logHeight > NEGLIGIBLE) {
          MultivariateT part = new MultivariateT(station.centre, bulk.spread, FREEDOM);
          parts.add(part);
          // The bulk's own proposal reaches the first station; those beyond it rely on this one.
          logShares.add(Math.min(-2, station.logHeight) + (step == 0 ? -1 : 0.5));
          if (isRidge && step % 3 == 1) {
            ridges.add(part.reshaped(1.3, MixtureFit.FREEDOM));
          }
        }
      }
    }
    double[] shares =
        Weights.normalised(logShares.stream().mapToDouble(Double::doubleValue).toArray());
    return new Findings(bulk, new Mixture(parts, shares), ridges, evaluations.get());
  }

  private List<Station> walk(int coordinate, int side, Seed seed) {
    double sd = Math.sqrt(bulk.spread[coordinate][coordinate]);
    double[] heading = Arrays.stream(bulk.spread[coordinate]).map(c -> side * c / sd).toArray();
    List<Station> stations = new ArrayList<>();
    double[] from = bulk.centre;
    for (int step = 0; step < MOST_STATIONS; step++) {
      double length = step == 0 ? FIRST_STATION : STRIDE;
      double[] guess = from.clone();
      Arrays.setAll(guess, a -> guess[a] + length * heading[a]);
      Station station = settle(coordinate, guess, seed.child(step));
      if (!(station.logHeight > HOPELESS)) {
        break;
      }
      stations.add(station);
      // The ridge may bend: half of the correction carries into the next step.
      Arrays.setAll(
          heading,
          a -> heading[a] + (a == coordinate ? 0 : (station.centre[a] - guess[a]) / (2 * length)));
      from = station.centre;
    }
    return stations;
  }

  private Station settle(int coordinate, double[] guess, Seed seed) {
    double width = WINDOW * Math.sqrt(bulk.spread[coordinate][coordinate]);
    double[][] spread = squeezed(coordinate);
    Station station = new Station(guess, 0);
    for (int step = 0; step < SETTLING_STEPS; step++) {
      Mixture proposal = Mixture.of(new MultivariateT(station.centre, spread, MixtureFit.FREEDOM));
      Batch batch = Batch.draw(target, proposal, draws, settings, seed.child(step));
      evaluations.addAndGet(draws);
      double[] logs = batch.logWeights().clone();
      for (int i = 0; i < draws; i++) {
        logs[i] -= Math.pow((batch.points()[i][coordinate] - guess[coordinate]) / width, 2) / 2;
      }
      // At the peak of a normal posterior the window would hold the share WINDOW of the mass.
      double logHeight = Weights.logSum(logs) - StrictMath.log(draws * WINDOW) - logEvidence;
      if (!(logHeight > HOPELESS)) {
        return new Station(station.centre, logHeight);
      }
      double[] weights = Weights.tempered(logs, Weights.powerFor(logs, draws / 4.0, 1));
      station = new Station(Moments.mean(batch.points(), weights), logHeight);
      if (step > 0 && logHeight > NEGLIGIBLE) {
        break;
      }
    }
    return station;
  }

  /** The bulk's covariance given a noisy sight of one coordinate: Σ − Σe e'Σ / (e'Σe + width²). */
  private double[][] squeezed(int coordinate) {
    double[] row = bulk.spread[coordinate];
    double total = row[coordinate] * (1 + WINDOW * WINDOW);
    double[][] spread = new double[row.length][row.length];
    for (int a = 0; a < row.length; a++) {
      for (int b = 0; b < row.length; b++) {
        spread[a][b] = bulk.spread[a][b] - row[a] * row[b] / total;
      }
    }
    return spread;
  }
}
