package mooring.bayes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mooring.bayes.internal.Sample;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Which conclusions come from the data, by power-scaling (Kallioinen and others, 2023): raise the
 * prior to a power α, and see how the posterior moves. At α = 1 the derivatives are covariances
 * with the log prior ℓ, so the draws at hand give them. With z a quantity in posterior s.d. from
 * its mean:
 *
 * <ul>
 *   <li>{@code prior_pull} = Cov(z, ℓ), how many s.d. the mean moves for each unit of ln α;
 *   <li>{@code prior_share} = −Cov(z², ℓ), which for normal laws is the prior's share of the
 *       posterior's precision.
 * </ul>
 *
 * <p>A flat prior is the same at every power, so the effect of its ends does not show here.
 */
public final class Sensitivity {
  private static final double SLIGHT = 0.2;
  private static final double STRONG = 0.5;

  private record Response(double mean, double sd, double pull, double share, double shareError) {
    String reading() {
      if (share - 2 * shareError > STRONG) {
        return "mostly the prior";
      } else if (Math.abs(pull) > STRONG) {
        return "the prior pulls against the data";
      }
      return Math.max(Math.abs(share), Math.abs(pull)) > SLIGHT ? "data and prior" : "the data";
    }
  }

  private Sensitivity() {}

  /** A row for each free parameter. */
  public static Table of(Fit fit) {
    Map<String, ToDoubleFunction<Point>> parameters = new LinkedHashMap<>();
    for (String name : fit.priors().names()) {
      if (!fit.priors().get(name).isFixed()) {
        parameters.put(name, at -> at.get(name));
      }
    }
    return table(fit, parameters);
  }

  /** A row for one function of the parameters, such as a half-life. */
  public static Table of(Fit fit, String name, ToDoubleFunction<Point> quantity) {
    return table(fit, Map.of(name, quantity));
  }

  private static Table table(Fit fit, Map<String, ToDoubleFunction<Point>> quantities) {
    List<Point> points = IntStream.range(0, fit.weighted().size()).mapToObj(fit::point).toList();
    double[] logPriors =
        points.stream()
            .mapToDouble(fit.priors()::logDensity)
            .map(log -> Double.isFinite(log) ? log : 0)
            .toArray();
    List<Response> rows = new ArrayList<>();
    quantities
        .values()
        .forEach(
            q ->
                rows.add(
                    respond(fit.weighted(), points.stream().mapToDouble(q).toArray(), logPriors)));
    int count = rows.size();
    return fit.provenance()
        .mark(
            Table.create(
                "Sensitivity to the priors",
                StringColumn.create("quantity", quantities.keySet()),
                FitTables.column("mean", count, i -> rows.get(i).mean),
                FitTables.column("sd", count, i -> rows.get(i).sd),
                FitTables.column("prior_pull", count, i -> rows.get(i).pull),
                FitTables.column("prior_share", count, i -> rows.get(i).share),
                FitTables.column("prior_share_mcse", count, i -> rows.get(i).shareError),
                StringColumn.create("decided_by", rows.stream().map(Response::reading).toList())));
  }

  private static Response respond(Sample sample, double[] values, double[] logPriors) {
    double mean = 0;
    double meanLog = 0;
    for (int i = 0; i < values.length; i++) {
      mean += sample.weight(i) * values[i];
      meanLog += sample.weight(i) * logPriors[i];
    }
    double variance = 0;
    for (int i = 0; i < values.length; i++) {
      variance += sample.weight(i) * (values[i] - mean) * (values[i] - mean);
    }
    double pull = 0;
    double share = 0;
    double[] terms = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double z = (values[i] - mean) / Math.sqrt(variance);
      terms[i] = (1 - z * z) * (logPriors[i] - meanLog);
      pull += sample.weight(i) * z * (logPriors[i] - meanLog);
      share += sample.weight(i) * terms[i];
    }
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      terms[i] = sample.weight(i) * (terms[i] - share);
      squares += terms[i] * terms[i];
    }
    double error = squares == 0 ? 0 : Math.sqrt(squares * sample.correlationFactor(terms));
    return new Response(mean, Math.sqrt(variance), pull, share, error);
  }
}
