package mooring.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mooring.work.InputException;

/** Reads a prior as users write it. */
final class PriorText {
  private static final String NUMBER =
      "([-+]?(?:inf(?:inity)?|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d++)?))";
  private static final Pattern TRUNCATED =
      Pattern.compile("(.*\\))in[(\\[]" + NUMBER + "[,;]" + NUMBER + "[)\\]]");
  private static final Pattern CALL = Pattern.compile("([a-z][a-z12'_-]*)\\(([^()]*)\\)");
  private static final Pattern ARGUMENT = Pattern.compile("(?:([a-z]+)=)?" + NUMBER);

  /**
   * One way to write a prior. A family's first form of each length needs no names for its
   * arguments.
   *
   * @param spellings the family's names, without spaces, hyphens or underscores
   */
  private record Form(String spellings, String arguments, Function<double[], Prior> make) {
    List<String> keys() {
      return List.of(arguments.split(",", -1));
    }
  }

  private static final String INVERSE_GAMMA = "invgamma|inversegamma|invgamma2pdf";
  private static final String ROOT = "rootinvgamma|invgammapdf|invgamma1pdf";
  private static final String STUDENT = "t|student|studentt|student'st";
  private static final List<Form> FORMS =
      List.of(
          new Form("normal|gaussian|n|normalpdf", "mean,sd", x -> Prior.normal(x[0], x[1])),
          new Form("gamma|gammapdf", "mean,sd", x -> Prior.gamma(x[0], x[1])),
          new Form("beta|betapdf", "mean,sd", x -> Prior.beta(x[0], x[1])),
          new Form(INVERSE_GAMMA, "mean,sd", x -> Prior.invGamma(x[0], x[1])),
          new Form(INVERSE_GAMMA, "shape,scale", x -> Prior.invGammaByShape(x[0], x[1])),
          new Form(ROOT, "mean,sd", x -> Prior.rootInvGammaByMoments(x[0], x[1])),
          new Form(ROOT, "shape,scale", x -> Prior.rootInvGamma(x[0], x[1])),
          new Form("lognormal", "mean,sd", x -> Prior.logNormal(x[0], x[1])),
          new Form("lognormal", "mu,sigma", x -> byLogs(x[0], x[1])),
          new Form(STUDENT, "df,location,scale", x -> Prior.student(x[0], x[1], x[2])),
          new Form("cauchy", "location,scale", x -> Prior.student(1, x[0], x[1])),
          new Form("halfnormal", "scale", x -> half(Prior.normal(0, x[0]))),
          new Form("halfnormal", "location,scale", x -> half(Prior.normal(x[0], x[1]))),
          new Form("halfcauchy", "scale", x -> half(Prior.student(1, 0, x[0]))),
          new Form("halfcauchy", "location,scale", x -> half(Prior.student(1, x[0], x[1]))),
          new Form("half(" + STUDENT + ")", "df,scale", x -> half(Prior.student(x[0], 0, x[1]))),
          new Form("uniform|u", "low,high", x -> Prior.uniform(x[0], x[1])),
          new Form("uniform|u|uniformpdf", "mean,sd", x -> flat(x[0], Math.sqrt(3) * x[1])),
          new Form("fixed", "value", x -> Prior.fixed(x[0])));

  private PriorText() {}

  static Prior parse(String written) {
    String text =
        written
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replace("∞", "inf")
            .replaceAll("(?U)\\s+(?!\\d)|(?<![\\d.])\\s+", "")
            .replaceAll(";$", "")
            // Dynare gives a uniform's ends as its third and fourth arguments.
            .replace("uniform_pdf(,,", "uniform(");
    Matcher truncated = TRUNCATED.matcher(text);
    return truncated.matches()
        ? whole(truncated.group(1), written).truncated(number(truncated, 2), number(truncated, 3))
        : whole(text, written);
  }

  private static Prior whole(String text, String written) {
    Matcher call = CALL.matcher(text);
    String family = call.matches() ? call.group(1).replaceAll("[_-]", "") : "";
    List<Form> forms = FORMS.stream().filter(form -> family.matches(form.spellings)).toList();
    if (forms.isEmpty()) {
      throw unreadable(
          written,
          "normal, gamma, beta, invgamma or lognormal with (mean,sd), halfnormal(scale),"
              + " halfcauchy(scale), student_t(df,location,scale), uniform(low,high) or fixed(value)");
    }
    List<Matcher> given = new ArrayList<>();
    for (String argument : call.group(2).split("[,;]", -1)) {
      given.add(ARGUMENT.matcher(argument));
    }
    for (Form form : given.stream().allMatch(Matcher::matches) ? forms : List.<Form>of()) {
      List<String> keys = form.keys();
      if (keys.size() == given.size()) {
        List<String> named =
            IntStream.range(0, keys.size())
                .mapToObj(i -> Objects.requireNonNullElse(given.get(i).group(1), keys.get(i)))
                .toList();
        if (named.containsAll(keys)) {
          return form.make.apply(
              keys.stream().mapToDouble(key -> number(given.get(named.indexOf(key)), 2)).toArray());
        }
      }
    }
    throw unreadable(
        written,
        String.join(
            " or ",
            forms.stream()
                .map(form -> call.group(1) + "(" + String.join("=…,", form.keys()) + "=…)")
                .toList()));
  }

  private static Prior byLogs(double mu, double sigma) {
    double mean = StrictMath.exp(mu + sigma * sigma / 2);
    return Prior.logNormal(
        mean, Math.signum(sigma) * mean * Math.sqrt(StrictMath.expm1(sigma * sigma)));
  }

  private static Prior half(Prior symmetric) {
    return symmetric.truncated(symmetric.naturalParameters()[0], Double.POSITIVE_INFINITY);
  }

  private static Prior flat(double mean, double reach) {
    return Prior.uniform(mean - reach, mean + reach);
  }

  private static double number(Matcher matcher, int group) {
    return Double.parseDouble(matcher.group(group).replaceAll("inf.*", "Infinity"));
  }

  private static InputException unreadable(String written, String forms) {
    return new InputException(
        "\"%s\" is not a prior; write %s, with decimal points, as in gamma(0.2,0.03)"
            .formatted(written.strip(), forms));
  }
}
