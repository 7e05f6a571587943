package mooring.bayes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mooring.data.Simulated;
import mooring.data.Tables;
import mooring.filter.Equations;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.filter.StateSpace;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * The contract of every model: parameters, and laws at any values of them. The likelihood,
 * simulation, filtered and smoothed states, one-step errors and forecasts follow by the general
 * filter. A model may override any of them with a tuned kernel that gives the same answer.
 */
public interface StateModel extends Model {
  /** A model's equations at any parameter values. Any thread may call it. */
  @FunctionalInterface
  interface Statement extends Serializable {
    /** The equations at this point. */
    Equations at(Point point);
  }

  /** A model from its parts, as a notebook cell defines one. */
  static StateModel of(String name, List<Parameter> parameters, Statement equations) {
    return new StatedModel(name, List.copyOf(parameters), equations);
  }

  /** The model of a fit, which must state its laws. */
  static StateModel of(Fit fit) {
    return of(fit.model());
  }

  /** A model that must state its laws. */
  static StateModel of(Model model) {
    if (model instanceof StateModel stated) {
      return stated;
    }
    throw new InputException(
        model.name()
            + " gives only a likelihood, so it has no states or forecasts; state it as a StateModel");
  }

  /**
   * The laws at a point. Period 0 is the table's first row, and the laws hold past its last. They
   * may depend on its calendar and its columns.
   */
  Laws laws(Point at, Table data);

  /** The particles of the likelihood in an estimation. Aim for a log-likelihood's s.d. near 1. */
  default int particles(Effort effort) {
    return effort.choose(256, 256, 2500);
  }

  /** The table as these laws' data. */
  default double[][] rows(Table data, Laws laws) {
    return StateSpace.rows(data, laws.series().stream().map(Quantity::name).toArray(String[]::new));
  }

  @Override
  default Likelihood likelihood(Table data, Effort effort) {
    int usual = particles(effort);
    return typicalLaws(data).isLinear()
        ? likelihood(data, usual)
        : Likelihood.ofFilter(
            times -> likelihood(data, times * usual), likelihood(data, Math.max(1, usual / 4)));
  }

  /** The likelihood with this many particles, which a linear model has no use for. */
  default Likelihood likelihood(Table data, int particles) {
    Laws typical = typicalLaws(data);
    double[][] rows = rows(data, typical);
    if (rows.length <= typical.training()) {
      throw new InputException(
          "the sample has "
              + rows.length
              + " periods, but the first "
              + typical.training()
              + " only train the filter");
    }
    Table own = data.copy();
    return (at, seed) -> laws(at, own).logLikelihood(rows, particles, seed);
  }

  /** The laws at the priors' medians: enough to learn the series, states and shocks. */
  default Laws typicalLaws(Table data) {
    double[] medians = parameters().stream().mapToDouble(p -> p.prior().quantile(0.5)).toArray();
    return laws(Point.of(priors().names(), medians), data);
  }

  @Override
  default Table simulate(Point at, Table pattern, Seed seed) {
    Laws laws = laws(at, pattern);
    double[][] gaps = rows(pattern, laws);
    double[][] drawn = laws.simulate(gaps.length, seed).series();
    List<DoubleColumn> columns = new ArrayList<>();
    for (Quantity series : laws.series()) {
      int j = columns.size();
      columns.add(
          DoubleColumn.create(
              series.name(),
              IntStream.range(0, gaps.length)
                  .mapToDouble(t -> Double.isNaN(gaps[t][j]) ? Double.NaN : drawn[t][j])));
    }
    return Simulated.mark(Tables.select(pattern).addColumns(columns.toArray(DoubleColumn[]::new)));
  }

  /** The states given the data up to each date, pooled over equally likely parameter values. */
  default StatePaths filtered(Table data, List<Point> points, Settings settings) {
    return new GeneralPaths(this, data, settings).filtered(points);
  }

  /** Whole paths of the states given all the data, pooled over equally likely parameter values. */
  default StatePaths smoothed(Table data, List<Point> points, Settings settings) {
    return new GeneralPaths(this, data, settings).smoothed(points);
  }

  /**
   * Each observation less its one-step forecast, over that forecast's standard deviation. If the
   * model fits, every column has mean 0 and variance 1 and no memory. Training rows are empty.
   */
  default Table errors(Table data, Point at, Settings settings) {
    return new GeneralPaths(this, data, settings).errors(at);
  }
}
