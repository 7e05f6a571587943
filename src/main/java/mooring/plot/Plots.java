package mooring.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Predictive;
import mooring.bayes.Prior;
import mooring.bayes.Priors;
import mooring.bayes.SideBySide;
import mooring.bayes.StatePaths;
import mooring.bayes.Support;
import mooring.filter.Quantity;
import mooring.forecast.News;
import mooring.forecast.Outlook;
import mooring.forecast.Responses;
import mooring.forecast.Standings;
import mooring.plot.internal.render.Densities;
import mooring.plot.internal.render.Mark;
import mooring.work.InputException;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/** Figures that any model's fit can give. */
public final class Plots {
  private static final int DRAWS = 4000;
  private static final int PREDICTIVE_DRAWS = 600;
  private static final int GRID = 150;
  private static final double LEAST_WORTH = 20;

  private Plots() {}

  /** Each named parameter's posterior over its prior; with no names, every free parameter. */
  public static Figure priorAndPosterior(Fit fit, String... names) {
    List<Point> draws = fit.sample(DRAWS);
    List<Panel> panels = new ArrayList<>();
    for (String name : names.length == 0 ? free(fit) : List.of(names)) {
      Mark posterior = posterior("Posterior", fit, draws, name);
      Panel panel = Panel.titled(name).xLabel(unit(fit, name)).add(posterior);
      panels.add(withPrior(panel, fit.priors().get(name), posterior));
    }
    return grid(panels)
        .titled("Priors and posteriors: " + fit.model().name())
        .captioned(warnings(fit))
        .simulated(fit.simulated());
  }

  /**
   * Two fits' posteriors overlaid, for each named parameter or else all that they share. Each
   * heading gives the shift of the mean in the first fit's s.d., and the caption the Bayes factor.
   */
  public static Figure compare(Fit fit, Fit other, String... names) {
    FitPair pair = new FitPair(fit, other);
    List<Point> draws = fit.sample(DRAWS);
    List<Point> otherDraws = other.sample(DRAWS);
    List<Panel> panels = new ArrayList<>();
    for (String name : names.length == 0 ? pair.shared() : List.of(names)) {
      panels.add(
          Panel.titled(pair.heading(name))
              .xLabel(unit(fit, name))
              .add(posterior(pair.name(true), fit, draws, name).in(Hue.BLUE))
              .add(posterior(pair.name(false), other, otherDraws, name).in(Hue.RED)));
    }
    String shifts = "Headings give the shift of the mean, in the first fit's posterior s.d.";
    return described(grid(panels).titled("Two posteriors").captioned(shifts), pair);
  }

  /**
   * The figure that {@code draw} makes of each fit, one over the other, with the Bayes factor in
   * the caption. What both show, such as the surveys, is drawn once.
   */
  public static Figure compare(Fit fit, Fit other, Function<Fit, Figure> draw) {
    FitPair pair = new FitPair(fit, other);
    return described(
        draw.apply(fit).overlay(pair.name(true), draw.apply(other), pair.name(false)), pair);
  }

  /**
   * The numbers behind {@link #compare}: both means and s.d., the shift in the first fit's s.d.,
   * and its Monte Carlo error if the two fits' draws are independent.
   */
  public static Table shifts(Fit fit, Fit other) {
    return new FitPair(fit, other).table();
  }

  /**
   * A {@link mooring.bayes.Sweep}'s table as a picture: medians and 90% intervals by case, for each
   * named parameter or else all of them.
   */
  public static Figure sweep(Table sweep, String... names) {
    return new SweepFigure(sweep).draw(List.of(names));
  }

  /**
   * The cases' long-term expectations through time, and their probabilities of being unanchored.
   */
  public static Figure paths(SideBySide cases) {
    return StateFigures.paths(cases.paths());
  }

  /** Each named state as a fan over time; with no names, every state. */
  public static Figure states(StatePaths paths, String... names) {
    return StateFigures.states(paths.kind(), paths.states(), List.of(names), paths::table);
  }

  /** These states as fans, from each one's table of bands, such as a saved run holds. */
  public static Figure states(
      StatePaths.Kind kind, List<Quantity> states, Function<String, Table> bands) {
    return StateFigures.states(kind, states, List.of(), bands);
  }

  /** The table of {@link mooring.bayes.StateModel#errors}, a panel for each series. */
  public static Figure errors(Table errors) {
    return StateFigures.errors(errors);
  }

  /** Fan charts of the named series and states, or of the headline ones, after the last data. */
  public static Figure forecast(Outlook outlook, String... names) {
    return StateFigures.forecast(outlook, List.of(names));
  }

  /** Responses side by side, such as those to one shock at two dates. */
  public static Figure responses(List<Responses> responses, String... names) {
    if (responses.isEmpty()) {
      throw new InputException("there are no responses to draw");
    }
    return StateFigures.responses(responses, List.of(names));
  }

  /** A race's four scores, by horizon. */
  public static Figure scores(Standings standings) {
    return RaceFigures.scores(standings);
  }

  /** Histograms of a race's PITs at one horizon, which are flat for a model that is right. */
  public static Figure ranks(Standings standings, int horizon) {
    return RaceFigures.ranks(standings, horizon);
  }

  /** What each series' releases did to each target. */
  public static Figure news(News news) {
    return StateFigures.news(news);
  }

  /** What priors imply for one observable before any data, as a fan over the data themselves. */
  public static Figure priorPredictive(Model model, Priors priors, Table data, String column) {
    double[][] draws =
        Predictive.of(model, priors, data, column, PREDICTIVE_DRAWS, Settings.standard());
    return Panel.titled("What the priors of " + model.name() + " imply")
        .over(data)
        .yLabel(column)
        .fan("Simulated from the priors", Fan.ofDraws(draws))
        .dots("Observed", column)
        .in(Hue.RED)
        .figure();
  }

  private static Figure described(Figure figure, FitPair pair) {
    String caption =
        Stream.of(
                figure.caption(),
                pair.bayesFactor(),
                warnings(pair.first()),
                warnings(pair.second()))
            .filter(part -> !part.isEmpty())
            .distinct()
            .collect(Collectors.joining(" "));
    return figure
        .captioned(caption)
        .simulated(pair.first().simulated() || pair.second().simulated());
  }

  /** The prior is drawn around the posterior only, and may leave the panel where it has a pole. */
  private static Panel withPrior(Panel panel, Prior prior, Mark posterior) {
    if (posterior.kind() != Series.Kind.DENSITY) {
      return panel;
    }
    double[] ends = posterior.x();
    double margin = 0.2 * (ends[ends.length - 1] - ends[0]);
    double from = Math.max(prior.support().low(), ends[0] - margin);
    double to = Math.min(prior.support().high(), ends[ends.length - 1] + margin);
    double[] x = new double[GRID];
    Arrays.setAll(x, i -> from + (to - from) * (i + 0.5) / GRID);
    double[] heights = Arrays.stream(x).map(at -> Math.exp(prior.logDensity(at))).toArray();
    double peak = Arrays.stream(posterior.y()).max().orElseThrow();
    double top = Math.max(peak, Math.min(1.6 * peak, Arrays.stream(heights).max().orElseThrow()));
    return panel.over(x).dashed("Prior", heights).in(Hue.BLACK).yRange(0, 1.06 * top);
  }

  private static Mark posterior(String label, Fit fit, List<Point> draws, String name) {
    Support support = fit.priors().get(name).support();
    double[] values = draws.stream().mapToDouble(draw -> draw.get(name)).toArray();
    double worth = fit.ess() > LEAST_WORTH ? fit.ess() : LEAST_WORTH;
    return Densities.kernel(label, values, support.low(), support.high(), worth);
  }

  private static List<String> free(Fit fit) {
    List<String> names =
        fit.priors().names().stream().filter(name -> !fit.priors().get(name).isFixed()).toList();
    if (names.isEmpty()) {
      throw new InputException("every parameter of " + fit.model().name() + " is fixed");
    }
    return names;
  }

  private static String unit(Fit fit, String name) {
    return fit.priors().parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .map(Parameter::unit)
        .findFirst()
        .orElse("");
  }

  static Figure grid(List<Panel> panels) {
    int count = panels.size();
    return Figure.of(panels).columns(count == 4 ? 2 : count <= 9 ? 3 : 4);
  }

  private static String warnings(Fit fit) {
    return fit.warnings().isEmpty() ? "" : "Warning: " + String.join(" ", fit.warnings());
  }
}
