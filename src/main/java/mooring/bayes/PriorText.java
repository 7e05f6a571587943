package mooring.bayes;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.work.InputException;

/** Reads a prior as users write it. */
final class PriorText {
  private static final String NUMBER =
      "([-+]?(?:inf|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d++)?))";
  private static final String PAIR = NUMBER + "[,;]" + NUMBER;
  private static final Pattern TRUNCATED = Pattern.compile("(.*\\))in[(\\[]" + PAIR + "[)\\]]");
  private static final Pattern BY_TWO = Pattern.compile("([a-z_-]+)\\(" + PAIR + "\\)");
  private static final Pattern FIXED = Pattern.compile("fixed\\(" + NUMBER + "\\)");
  private static final Pattern BY_SHAPE =
      Pattern.compile("(root)?invgamma\\(shape=" + NUMBER + "[,;]scale=" + NUMBER + "\\)");

  private PriorText() {}

  static Prior parse(String written) {
    String text =
        written
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replaceAll("(?U)\\s+(?!\\d)|(?<![\\d.])\\s+", "");
    Matcher truncated = TRUNCATED.matcher(text);
    return truncated.matches()
        ? whole(truncated.group(1), written).truncated(number(truncated, 2), number(truncated, 3))
        : whole(text, written);
  }

  private static Prior whole(String text, String written) {
    Matcher fixed = FIXED.matcher(text);
    Matcher byShape = BY_SHAPE.matcher(text);
    Matcher byTwo = BY_TWO.matcher(text);
    if (fixed.matches()) {
      return Prior.fixed(number(fixed, 1));
    } else if (byShape.matches()) {
      return byShape.group(1) == null
          ? Prior.invGammaByShape(number(byShape, 2), number(byShape, 3))
          : Prior.rootInvGamma(number(byShape, 2), number(byShape, 3));
    } else if (!byTwo.matches()) {
      throw unreadable(written);
    }
    double first = number(byTwo, 2);
    double second = number(byTwo, 3);
    return switch (byTwo.group(1).replaceAll("[_-]", "")) {
      case "normal" -> Prior.normal(first, second);
      case "gamma" -> Prior.gamma(first, second);
      case "beta" -> Prior.beta(first, second);
      case "invgamma", "inversegamma" -> Prior.invGamma(first, second);
      case "uniform" -> Prior.uniform(first, second);
      default -> throw unreadable(written);
    };
  }

  private static double number(Matcher matcher, int group) {
    return Double.parseDouble(matcher.group(group).replace("inf", "Infinity"));
  }

  private static InputException unreadable(String written) {
    return new InputException(
        "\""
            + written.strip()
            + "\" is not a prior; write normal, gamma, beta or invgamma with (mean,sd), or"
            + " uniform(low,high) or fixed(value), with decimal points, as in gamma(0.2,0.03)");
  }
}
