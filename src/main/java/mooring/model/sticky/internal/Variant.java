package mooring.model.sticky.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/** How one variant's parameters map onto the {@link Coefficients} that all variants share. */
public record Variant(
    String name,
    List<Parameter> parameters,
    List<String> names,
    boolean driftingPersistence,
    boolean driftingStickiness,
    boolean surveys)
    implements Serializable {
  public Row[] rows(Table data) {
    return Row.all(data, surveys ? Row.SERIES : 1);
  }

  public boolean drifts(int drift) {
    return drift == Drift.PERSISTENCE
        ? driftingPersistence
        : drift != Drift.STICKINESS || driftingStickiness;
  }

  /** A parameter's place among the four walks and the six noises. */
  public int slot(int parameter) {
    return surveys || parameter < Drift.STICKINESS ? parameter : parameter + 1;
  }

  public Coefficients laws(Point at) {
    check(at.names());
    double[] slots = new double[Drift.COUNT + Row.SERIES];
    Arrays.fill(slots, Drift.COUNT, slots.length, 1);
    for (int index = 0; index < parameters.size(); index++) {
      slots[slot(index)] = at.get(index);
    }
    Coefficients laws =
        Coefficients.withWideStart(
            Arrays.copyOf(slots, Drift.COUNT),
            Arrays.copyOfRange(slots, Drift.COUNT, slots.length));
    for (int drift = Drift.PERSISTENCE; drift < Drift.COUNT; drift++) {
      laws = drifts(drift) ? laws : laws.holding(drift, slots[drift]);
    }
    return laws;
  }

  public Coefficients allowedLaws(Point at) {
    if (!allows(at)) {
      throw new InputException(name + " cannot take the parameters " + at);
    }
    return laws(at);
  }

  /** Whether the model can take this point; a constant θ of ±1 has no stationary start. */
  public boolean allows(Point at) {
    check(at.names());
    return IntStream.range(0, parameters.size())
            .allMatch(
                j -> Double.isFinite(at.get(j)) && parameters.get(j).support().contains(at.get(j)))
        && (driftingPersistence || Math.abs(at.get(Drift.PERSISTENCE)) < 1);
  }

  public void check(List<String> given) {
    if (!given.equals(names)) {
      throw new InputException(name + " has the parameters " + names + ", not " + given);
    }
  }
}
