import java.util.List;
import mooring.bayes.Parameter;
import mooring.bayes.Point;
import mooring.bayes.Prior;
import mooring.bayes.StateModel;
import mooring.filter.Equations;
import mooring.filter.Laws;
import mooring.filter.Variable;
import tech.tablesaw.api.Table;

/** Inflation is a random walk plus noise. Give this file to a command with --model-file. */
public record LocalLevel() implements StateModel {
  @Override
  public String name() {
    return "local-level";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.of("sd_trend", "size of the trend's steps", Prior.gamma(0.5, 0.3)),
        Parameter.of("sd_noise", "size of the noise", Prior.gamma(1.5, 1)));
  }

  @Override
  public Laws laws(Point at, Table data) {
    Equations e = new Equations();
    Variable trend = e.linear("long_term", 2, 100);
    trend.is(trend.lag().plus(e.shock("step", at.get("sd_trend"))));
    return e.observe("inflation", trend, at.get("sd_noise"))
        .describe("long_term", "Trend inflation", "annual %")
        .describe("inflation", "Inflation", "annual %")
        .laws();
  }
}
