package mooring.bayes;

import java.io.Serializable;
import mooring.work.InputException;

/**
 * One parameter, declared once. Estimation, tables, overrides and saved runs all follow from it.
 *
 * @param name as users type it: letters, digits, {@code _} and {@code -}
 * @param symbol as the paper prints it
 * @param meaning a short phrase
 * @param unit empty for a pure number
 * @param support the values that the model can take
 * @param prior the default prior, within that support
 */
public record Parameter(
    String name, String symbol, String meaning, String unit, Support support, Prior prior)
    implements Serializable {
  /** Checks the name, and that the model can take every value that the prior allows. */
  public Parameter {
    if (!name.matches("\\p{L}[\\p{L}\\d_-]*")) {
      throw new InputException(
          "\"" + name + "\" cannot name a parameter: use a letter, then letters, digits, _ or -");
    }
    if (!support.contains(prior.support())) {
      String rule = name + " must lie in " + support + ", but " + prior + " goes outside it";
      throw new InputException(prior.isFixed() ? rule : rule + "; " + advice(support, prior));
    }
  }

  /** A parameter with no symbol or unit, which can take whatever its prior allows. */
  public static Parameter of(String name, String meaning, Prior prior) {
    boolean anyNumber = prior.isFixed();
    return new Parameter(
        name, name, meaning, "", anyNumber ? Support.REAL : prior.support(), prior);
  }

  Parameter withPrior(Prior newPrior) {
    return new Parameter(name, symbol, meaning, unit, support, newPrior);
  }

  private static String advice(Support support, Prior prior) {
    String families =
        support.equals(Support.POSITIVE)
            ? "gamma, invgamma, uniform"
            : support.contains(Support.UNIT) ? "beta, uniform" : "uniform";
    String whole = prior.toString().split(" in ", -1)[0];
    String ends =
        (support.low() + ", " + support.high()).replace("Infinity", "Double.POSITIVE_INFINITY");
    return "use %s or fixed, or cut it: in Java with .truncated(%s), in a file or an option as '%s in %s'"
        .formatted(families, ends, whole, support);
  }
}
