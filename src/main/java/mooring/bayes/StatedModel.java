package mooring.bayes;

import java.util.List;
import mooring.filter.Laws;
import tech.tablesaw.api.Table;

/** A model given by its parameters and equations. */
record StatedModel(String name, List<Parameter> parameters, StateModel.Statement equations)
    implements StateModel {
  @Override
  public Laws laws(Point at, Table data) {
    return equations.at(at).laws();
  }

  @Override
  public String toString() {
    return name + " " + priors().names();
  }
}
