package mooring.notebook.course;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import mooring.work.InputException;

/** The checks of the exercises in {@code notebooks/course}. They read no data. */
public final class Course {
  private static final List<Exercise> EXERCISES =
      Stream.of(
              SurveyExercises.all(),
              KalmanExercises.all(),
              ParticleExercises.all(),
              BayesExercises.all(),
              PaperExercises.all(),
              ForecastExercises.all(),
              EconomicsExercises.all())
          .flatMap(List::stream)
          .map(Exercise::keepingInputs)
          .toList();

  private Course() {}

  /** The exercises' names, which are those of the functions to write, in the course's order. */
  public static List<String> names() {
    return EXERCISES.stream().map(Exercise::name).toList();
  }

  /** Runs {@link Exercise#check} for the exercise with this name. */
  public static void check(String name, Function<Inputs, ?> work) {
    EXERCISES.stream()
        .filter(exercise -> exercise.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("no exercise is named " + name + "; there are " + names()))
        .check(work);
  }
}
