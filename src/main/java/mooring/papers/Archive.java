package mooring.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.data.internal.RealTime;
import mooring.forecast.Race;
import mooring.papers.internal.ModelEntry;
import mooring.work.Progress;
import tech.tablesaw.api.Table;

/** An economy's data as they stood in each quarter, in the forms that a {@link Race} takes. */
sealed interface Archive {
  /** The quarters from which a forecast can be made. */
  Table origins();

  Race.Entrant entrant(ModelEntry entry);

  Table history(Quarter when);

  Table outcomes(List<Quarter> origins);

  /** The vintage of the outcomes, as the end of a sentence. */
  String vintage();

  /** With the Philadelphia Fed's vintages of the CPI. */
  record UnitedStates(DataFolder data) implements Archive {
    private static final int OUTCOME_DELAY = 2;
    private static final int HORIZONS = 5;

    @Override
    public Table origins() {
      return Tables.trim(Tables.select(data.spfMean("CPI"), "CPI2"));
    }

    @Override
    public Race.Entrant entrant(ModelEntry entry) {
      ModelEntry.Racer racer = entry.racer(data.isSimulated());
      return new Race.Entrant(
          entry.model().name(),
          when -> racer.entry().build(data.asKnownIn(when), racer.from(), null),
          table -> StateModel.of(racer.entry().model(table)),
          racer.reading());
    }

    @Override
    public Table history(Quarter when) {
      Table survey = data.asKnownIn(when).spfMean("CPI");
      List<Table> forecasts = new ArrayList<>();
      for (int h = 0; h < HORIZONS; h++) {
        double[] percent = Tables.values(survey, "CPI" + (h + 2));
        forecasts.add(
            Tables.series(
                survey,
                "survey_" + h,
                Arrays.stream(percent).map(p -> 100 * StrictMath.log1p(p / 100)).toArray()));
      }
      return Tables.join(inflation(when), forecasts.toArray(Table[]::new));
    }

    @Override
    public Table outcomes(List<Quarter> origins) {
      noteMissingVintages(origins);
      Quarter first = origins.get(0);
      double[] rates =
          IntStream.range(0, origins.size() - 1 + HORIZONS)
              .mapToDouble(
                  t -> {
                    String quarter = first.plus(t).toString();
                    Table known = inflation(first.plus(t + OUTCOME_DELAY));
                    return Tables.values(Tables.window(known, quarter, quarter), "inflation")[0];
                  })
              .toArray();
      return Tables.series(Tables.quarterly(first, rates.length), "inflation", rates);
    }

    @Override
    public String vintage() {
      return "in the vintage of two quarters later, or in today's where there is none";
    }

    private Table inflation(Quarter knownIn) {
      Table index = Tables.quarterlyAverage(data.asKnownIn(knownIn).fred(RealTime.CPI));
      return Tables.logChange(index, RealTime.CPI, 400, "inflation");
    }

    private void noteMissingVintages(List<Quarter> origins) {
      Table book =
          data.has(folder -> folder.vintages(RealTime.VINTAGES))
              ? data.vintages(RealTime.VINTAGES)
              : Table.create();
      List<String> without =
          origins.stream()
              .map(Quarter::toString)
              .filter(
                  q -> !book.containsColumn(q) || book.column(q).countMissing() == book.rowCount())
              .toList();
      if (!without.isEmpty()) {
        Progress.note(
            "No CPI vintage covers %s of the %s origins, from %s to %s; they see today's CPI up to their dates."
                .formatted(
                    without.size(),
                    origins.size(),
                    without.get(0),
                    without.get(without.size() - 1)));
      }
    }
  }

  /** Today's prices cut at each date. Those not adjusted by their publisher are adjusted afresh. */
  record Abroad(EconomyData economy) implements Archive {
    private static final int QUARTERS_TO_ESTIMATE_ON = 40;

    @Override
    public Table origins() {
      Table inflation = economy.quarterlyInflation();
      return Tables.shift(
          inflation.last(Math.max(1, inflation.rowCount() - QUARTERS_TO_ESTIMATE_ON)), 1);
    }

    @Override
    public Race.Entrant entrant(ModelEntry entry) {
      return new Race.Entrant(
          entry.model().name(),
          when -> entry.build(economy.asKnownIn(when)),
          table -> StateModel.of(entry.model(table)),
          entry.racer(false).reading());
    }

    @Override
    public Table history(Quarter when) {
      return economy.asKnownIn(when).quarterlyInflation();
    }

    @Override
    public Table outcomes(List<Quarter> origins) {
      return economy.quarterlyInflation();
    }

    @Override
    public String vintage() {
      return "in today's vintage. Each origin sees today's prices up to its date, as there are no others";
    }
  }
}
