package mooring.testing;

import java.util.List;
import mooring.bayes.Model;
import mooring.bayes.Parameter;
import mooring.bayes.Prior;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** One observation y ~ N(m, 1) with m ~ N(0, 1), whose posterior is N(y / 2, 1 / 2). */
public final class NormalMean {
  public static final Model MODEL =
      Model.of(
          "normal-mean",
          List.of(Parameter.of("m", "the mean", Prior.normal(0, 1))),
          data -> {
            double y = data.doubleColumn("y").get(0);
            return (at, seed) -> -0.5 * (Math.log(2 * Math.PI) + Math.pow(y - at.get("m"), 2));
          });

  private NormalMean() {}

  public static Table observing(double y) {
    return Table.create("y", DoubleColumn.create("y", y));
  }
}
