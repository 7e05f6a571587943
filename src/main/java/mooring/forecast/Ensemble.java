package mooring.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.bayes.StateModel;
import mooring.filter.Laws;
import mooring.filter.Quantity;
import mooring.work.InputException;
import mooring.work.Seed;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/** A model and its data at equally likely parameter values: what a look forward starts from. */
record Ensemble(StateModel model, Table data, List<Point> points, Settings settings) {
  /** Work on the future of one parameter value. */
  interface Branch<T> {
    T from(Laws onward, Seed seed);
  }

  Ensemble {
    if (points.isEmpty()) {
      throw new InputException("looking forward needs at least one set of parameter values");
    }
  }

  /** A fit's posterior on a table, which is marked if the draws rest on simulated data. */
  static Ensemble of(Fit fit, Table data, int draws, Settings settings) {
    return new Ensemble(StateModel.of(fit), fit.label(data.copy()), fit.sample(draws), settings);
  }

  Laws laws() {
    return model.laws(points.get(0), data);
  }

  double[][] rows() {
    return model.rows(data, laws());
  }

  /** The series, then the states. A state that has a series' name gets the suffix _state. */
  List<Quantity> quantities() {
    Laws laws = laws();
    List<String> taken = laws.series().stream().map(Quantity::name).toList();
    return Stream.concat(
            laws.series().stream(),
            laws.states().stream()
                .map(
                    s ->
                        taken.contains(s.name())
                            ? new Quantity(s.name() + "_state", s.meaning(), s.unit())
                            : s))
        .toList();
  }

  /** Inflation if the model has it, the first state, and any event. */
  List<Quantity> headlines() {
    List<Quantity> all = quantities();
    Quantity firstState = all.get(laws().series().size());
    return all.stream()
        .filter(q -> q.name().equals(Timetable.INFLATION) || q.equals(firstState) || q.isEvent())
        .toList();
  }

  /** For each parameter value, so that few values still make a large cloud. */
  int particles() {
    return Math.max(512, settings.effort().choose(20_000, 50_000, 200_000) / points.size());
  }

  /** Filters the first rows once at each parameter value, and works on what may follow them. */
  <T> List<T> after(String label, int seenRows, Branch<T> branch) {
    double[][] past = Arrays.copyOf(rows(), seenRows);
    Seed root = settings.seed().child("forward");
    return Tasks.map(
        settings,
        label,
        points.size(),
        k -> {
          Seed seed = root.child(k);
          Laws onward =
              model.laws(points.get(k), data).after(past, particles(), seed.child("past"));
          return branch.from(onward, seed);
        });
  }

  /** The mean of each of the {@link #quantities} in every row, given the rows up to that one. */
  double[][] means(Laws onward, double[][] rows, Seed seed) {
    var filter = onward.filter(rows, particles(), seed);
    double[][] means = new double[rows.length][];
    for (int t = 0; t < rows.length; t++, filter.advance()) {
      filter.takeIn();
      means[t] =
          Stream.concat(
                  onward.series().stream().map(q -> filter.series(q.name())),
                  onward.states().stream().map(q -> filter.state(q.name())))
              .mapToDouble(law -> law.mean())
              .toArray();
    }
    return means;
  }

  int indexOf(String name) {
    List<String> names = quantities().stream().map(Quantity::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "there is no series or state \""
              + name
              + "\"; "
              + model.name()
              + " has "
              + String.join(", ", names));
    }
    return names.indexOf(name);
  }
}
