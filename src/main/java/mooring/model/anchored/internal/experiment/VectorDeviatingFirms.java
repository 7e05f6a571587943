package mooring.model.anchored.internal.experiment;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link DeviatingFirms} on the Vector API, operation for operation. */
public final class VectorDeviatingFirms extends DeviatingFirms {
  private static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > PADDING
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private VectorDeviatingFirms(double[] tolerances, double[] resets, double weight) {
    super(tolerances, resets, weight);
  }

  public static DeviatingFirms create(double[] tolerances, double[] resets, double weight) {
    return new VectorDeviatingFirms(tolerances, resets, weight);
  }

  @Override
  public void step(double drift, double surprise) {
    DoubleVector drifts = broadcast(LANES, drift);
    DoubleVector surprises = broadcast(LANES, surprise);
    DoubleVector weights = broadcast(LANES, weight);
    DoubleVector one = broadcast(LANES, 1);
    for (int i = 0; i < beliefs.length; i += LANES.length()) {
      DoubleVector belief = fromArray(LANES, beliefs, i);
      DoubleVector bias = drifts.sub(weights.mul(belief));
      DoubleVector error = bias.add(surprises);
      DoubleVector memory =
          fromArray(LANES, resets, i)
              .blend(
                  fromArray(LANES, memories, i).add(one),
                  bias.abs().compare(VectorOperators.LE, fromArray(LANES, tolerances, i)));
      memory.intoArray(memories, i);
      belief.add(error.div(memory)).intoArray(beliefs, i);
      fromArray(LANES, squares, i).add(error.mul(error)).intoArray(squares, i);
    }
  }
}
