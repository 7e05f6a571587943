package mooring.bayes;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Seed;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A model's parameters with their independent priors. Immutable. */
public final class Priors implements Serializable {
  private static final long serialVersionUID = 1;
  private final List<Parameter> parameters;
  private final List<String> names;

  private Priors(List<Parameter> parameters) {
    this.parameters = List.copyOf(parameters);
    this.names = List.copyOf(parameters.stream().map(Parameter::name).toList());
    if (names.stream().distinct().count() < names.size()) {
      throw new InputException("two parameters share a name: " + names);
    }
  }

  /** The priors that these parameters declare. */
  public static Priors of(List<Parameter> parameters) {
    return new Priors(parameters);
  }

  /** Reads a priors file: one {@code NAME = PRIOR} a line, with {@code #} for comments. */
  public static Map<String, Prior> read(Path file) {
    return PriorsFile.read(file);
  }

  /** Reads one {@code NAME=PRIOR}, such as {@code gain=gamma(0.2,0.03)}. */
  public static Map.Entry<String, Prior> parse(String assignment) {
    return PriorsFile.assignment(assignment);
  }

  /** These priors with one replaced. */
  public Priors with(String name, Prior prior) {
    List<Parameter> changed = new ArrayList<>(parameters);
    int index = Point.indexOf(names, name);
    changed.set(index, changed.get(index).withPrior(prior));
    return new Priors(changed);
  }

  /** These priors with several replaced. A name that fits none exactly may fit in other case. */
  public Priors with(Map<String, Prior> overrides) {
    Priors priors = this;
    for (Map.Entry<String, Prior> override : overrides.entrySet()) {
      priors = priors.with(declared(override.getKey()), override.getValue());
    }
    return priors;
  }

  /** The parameters, each carrying its present prior. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The parameters' names. */
  public List<String> names() {
    return names;
  }

  /** The named parameter's prior. */
  public Prior get(String name) {
    return parameters.get(Point.indexOf(names, name)).prior();
  }

  /** The joint log density of the values with these names, in any order. */
  public double logDensity(Point at) {
    Point ordered = at.inOrder(names);
    double sum = 0;
    for (int i = 0; i < parameters.size(); i++) {
      sum += parameters.get(i).prior().logDensity(ordered.get(i));
    }
    return sum;
  }

  /** One draw. */
  public Point draw(Seed seed) {
    UniformRandomProvider uniforms = seed.uniforms();
    return Point.of(names, numbers(prior -> prior.quantile(uniforms.nextDouble(1e-12, 1))));
  }

  /** Each prior's median. */
  public Point medians() {
    return Point.of(names, numbers(prior -> prior.quantile(0.5)));
  }

  /** A row for each parameter: what it is, its prior's family, moments and 90% interval. */
  public Table table() {
    return Table.create(
        "Priors",
        text("parameter", Parameter::name),
        text("symbol", Parameter::symbol),
        text("meaning", Parameter::meaning),
        text("unit", Parameter::unit),
        text("prior", parameter -> parameter.prior().family()),
        DoubleColumn.create("mean", numbers(Prior::mean)),
        DoubleColumn.create("sd", numbers(Prior::sd)),
        DoubleColumn.create("q05", numbers(prior -> prior.quantile(0.05))),
        DoubleColumn.create("q95", numbers(prior -> prior.quantile(0.95))));
  }

  /** The priors as the lines of a priors file. */
  @Override
  public String toString() {
    StringBuilder lines = new StringBuilder();
    texts().forEach((name, prior) -> lines.append(name).append(" = ").append(prior).append('\n'));
    return lines.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Priors priors && parameters.equals(priors.parameters);
  }

  @Override
  public int hashCode() {
    return parameters.hashCode();
  }

  private String declared(String name) {
    return names.contains(name)
        ? name
        : names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  /** Tells the user of each prior whose density, and so perhaps the posterior's, has no peak. */
  void noteUnbounded() {
    for (Parameter parameter : parameters) {
      if (parameter.prior().isUnbounded()) {
        Progress.note(
            "The density of %s = %s has no bound at the edge of its range, so the mode may sit there."
                    .formatted(parameter.name(), parameter.prior())
                + " Read the mean or the median.");
      }
    }
  }

  Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    parameters.forEach(parameter -> texts.put(parameter.name(), parameter.prior().toString()));
    return texts;
  }

  private double[] numbers(ToDoubleFunction<Prior> feature) {
    return parameters.stream().map(Parameter::prior).mapToDouble(feature).toArray();
  }

  private StringColumn text(String title, Function<Parameter, String> feature) {
    return StringColumn.create(title, parameters.stream().map(feature).toList());
  }
}
