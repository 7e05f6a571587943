package mooring.bayes;

import java.util.List;
import java.util.function.Function;
import mooring.work.Effort;
import tech.tablesaw.api.Table;

/** A model given by its parts. */
record DeclaredModel(String name, List<Parameter> parameters, Function<Table, Likelihood> ofData)
    implements Model {
  @Override
  public Likelihood likelihood(Table data, Effort effort) {
    return ofData.apply(data);
  }

  @Override
  public String toString() {
    return name + " " + priors().names();
  }
}
