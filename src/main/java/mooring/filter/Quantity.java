package mooring.filter;

import java.io.Serializable;

/**
 * A series or a state, as tables and charts name it.
 *
 * @param name the column's name
 * @param meaning a short phrase, for titles and legends
 * @param unit empty for a pure number
 */
public record Quantity(String name, String meaning, String unit) implements Serializable {
  /** A quantity known only by its name. */
  public static Quantity named(String name) {
    return new Quantity(name, name.replace('_', ' '), "");
  }

  /** The meaning, with the unit. */
  public String label() {
    return unit.isEmpty() ? meaning : meaning + " (" + unit + ")";
  }

  /** Whether it is 1 or 0, so that its mean is a probability. Its meaning then starts so. */
  public boolean isEvent() {
    return meaning.startsWith("Probability");
  }
}
