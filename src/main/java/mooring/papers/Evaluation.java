package mooring.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.data.internal.RealTime;
import mooring.forecast.Race;
import mooring.forecast.Standings;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import mooring.work.Progress;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The {@link Race} for US CPI inflation, on the data as they were known at each SPF. */
public final class Evaluation {
  /** Which inflation the forecasts are scored on. */
  public static final String OUTCOME =
      "The outcome is CPI inflation between quarterly averages, in annual log percent, in the"
          + " vintage of two quarters later, or in today's where there is none.";

  private static final int OUTCOME_DELAY = 2;
  private static final int HORIZONS = 5;

  private final DataFolder data;

  private Evaluation(DataFolder data) {
    this.data = data;
  }

  /** Races on these files. */
  public static Evaluation on(DataFolder data) {
    return new Evaluation(data);
  }

  /** One of Mooring's models, by its name on the command line. */
  public Race.Entrant entrant(String name) {
    return entrant(Models.named(name));
  }

  /** Your own model, on the observables of one of Mooring's. */
  public Race.Entrant entrant(StateModel model, String tableOf) {
    return entrant(Models.own(model, tableOf));
  }

  private Race.Entrant entrant(ModelEntry entry) {
    ModelEntry.Racer racer = entry.racer(data);
    return new Race.Entrant(
        entry.model().name(),
        when -> racer.entry().build(data.asKnownIn(when), racer.from(), null),
        table -> StateModel.of(racer.entry().model(table)),
        racer.reading());
  }

  /** From one origin to another; a null end is the last survey. */
  public Standings race(
      List<Race.Entrant> entrants, String from, @Nullable String to, Settings settings) {
    List<Quarter> surveys =
        Tables.quarters(Tables.trim(Tables.select(data.spfMean("CPI"), "CPI2")));
    List<Quarter> origins =
        Tables.quarters(Tables.window(Tables.quarterly(surveys.get(0), surveys.size()), from, to));
    Quarter first = origins.get(0);
    Quarter last = origins.get(origins.size() - 1);
    if (!surveys.contains(first) || !surveys.contains(last)) {
      throw new InputException(
          "the race runs from %s to %s, but the SPF only from %s to %s"
              .formatted(first, last, surveys.get(0), surveys.get(surveys.size() - 1)));
    }
    Table book =
        data.has(folder -> folder.vintages(RealTime.VINTAGES))
            ? data.vintages(RealTime.VINTAGES)
            : Table.create();
    List<Quarter> without =
        origins.stream()
            .filter(
                q ->
                    !book.containsColumn(q.toString())
                        || book.column(q.toString()).countMissing() == book.rowCount())
            .toList();
    if (!without.isEmpty()) {
      Progress.note(
          "No CPI vintage covers %s of the %s origins, from %s to %s; they see today's CPI up to their dates."
              .formatted(
                  without.size(), origins.size(), without.get(0), without.get(without.size() - 1)));
    }
    return Race.run(entrants, this::history, outcomes(first, last), first, last, settings);
  }

  private Table history(Quarter when) {
    DataFolder known = data.asKnownIn(when);
    Table survey = known.spfMean("CPI");
    List<Table> forecasts = new ArrayList<>();
    for (int h = 0; h < HORIZONS; h++) {
      double[] percent = Tables.values(survey, "CPI" + (h + 2));
      forecasts.add(
          Tables.series(
              survey,
              "survey_" + h,
              Arrays.stream(percent).map(p -> 100 * StrictMath.log1p(p / 100)).toArray()));
    }
    return Tables.join(inflation(known), forecasts.toArray(Table[]::new));
  }

  private Table outcomes(Quarter first, Quarter last) {
    int count = first.until(last) + HORIZONS;
    double[] rates =
        IntStream.range(0, count)
            .mapToDouble(
                t -> {
                  String quarter = first.plus(t).toString();
                  Table known = inflation(data.asKnownIn(first.plus(t + OUTCOME_DELAY)));
                  return Tables.values(Tables.window(known, quarter, quarter), "inflation")[0];
                })
            .toArray();
    return Tables.series(Tables.quarterly(first, count), "inflation", rates);
  }

  private static Table inflation(DataFolder known) {
    return Tables.logChange(
        Tables.quarterlyAverage(known.fred(RealTime.CPI)), RealTime.CPI, 400, "inflation");
  }
}
