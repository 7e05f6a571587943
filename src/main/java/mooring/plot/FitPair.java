package mooring.plot;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import mooring.bayes.Fit;
import mooring.plot.internal.Markup;
import mooring.work.InputException;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** How a second fit differs from a first: in names, in posterior means and in evidence. */
record FitPair(Fit first, Fit second) {
  private static final int LONGEST_NAME = 60;

  /** The parameters that both have, and that at least one of them estimates. */
  List<String> shared() {
    List<String> names =
        first.priors().names().stream()
            .filter(second.priors().names()::contains)
            .filter(
                name -> !first.priors().get(name).isFixed() || !second.priors().get(name).isFixed())
            .toList();
    if (names.isEmpty()) {
      throw new InputException(
          first.model().name() + " and " + second.model().name() + " share no free parameter");
    }
    return names;
  }

  /** A name for one of the two, from whatever sets them apart. */
  String name(boolean ofFirst) {
    Fit fit = ofFirst ? first : second;
    if (!first.model().name().equals(second.model().name())) {
      return fit.model().name();
    }
    String priors =
        first.priors().names().stream()
            .filter(second.priors().names()::contains)
            .filter(name -> !first.priors().get(name).equals(second.priors().get(name)))
            .map(name -> name + " ~ " + fit.priors().get(name))
            .map(text -> text.replaceAll("(\\.0*[1-9]\\d{2})\\d{8,}", "$1…"))
            .collect(Collectors.joining(", "));
    if (priors.length() > LONGEST_NAME) {
      return ofFirst ? "first priors" : "second priors";
    }
    if (!priors.isEmpty() && first.sameDataAs(second)) {
      return priors;
    }
    return span(first).equals(span(second)) ? (ofFirst ? "first fit" : "second fit") : span(fit);
  }

  private static String span(Fit fit) {
    return fit.estimatedOn().replaceFirst("^real data, ", "");
  }

  /** The change in the mean over the first fit's s.d.; NaN if the first fixes the parameter. */
  double shift(String name) {
    return inSds(name, second.mean(name) - first.mean(name));
  }

  private double inSds(String name, double amount) {
    return first.priors().get(name).isFixed() ? Double.NaN : amount / first.sd(name);
  }

  String heading(String name) {
    double shift = Math.round(10 * shift(name)) / 10.0;
    return Double.isNaN(shift(name))
        ? name
        : name + ": " + String.format(Locale.ROOT, "%+.1f\u00a0s.d.", shift).replace('-', '−');
  }

  Table table() {
    List<String> names = shared();
    Table table =
        Table.create(
            name(false) + " against " + name(true),
            StringColumn.create("parameter", names),
            DoubleColumn.create("mean", names.stream().mapToDouble(first::mean)),
            DoubleColumn.create("sd", names.stream().mapToDouble(first::sd)),
            DoubleColumn.create("other_mean", names.stream().mapToDouble(second::mean)),
            DoubleColumn.create("other_sd", names.stream().mapToDouble(second::sd)),
            DoubleColumn.create("shift_in_sd", names.stream().mapToDouble(this::shift)),
            DoubleColumn.create(
                "shift_error",
                names.stream()
                    .mapToDouble(
                        name -> inSds(name, Math.hypot(first.mcse(name), second.mcse(name))))));
    return first.label(second.label(table));
  }

  String bayesFactor() {
    double log = second.logEvidence() - first.logEvidence();
    if (!first.sameDataAs(second)) {
      return "The two rest on different data, so they have no Bayes factor.";
    } else if (!Double.isFinite(log)) {
      return "One of the two has no estimate of its evidence, so there is no Bayes factor.";
    }
    double error = Math.hypot(first.logEvidenceError(), second.logEvidenceError());
    String odds = Math.abs(log) > 13 ? "over 400000" : Markup.number(Math.exp(Math.abs(log)), 2);
    return String.format(
            Locale.ROOT, "Log Bayes factor, second over first: %+.2f ± %.2f", log, error)
        + (Math.abs(log) > 2 * error
            ? ", or " + odds + " to 1 for " + name(log < 0) + "."
            : ", which does not tell them apart.");
  }
}
