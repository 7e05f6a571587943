package mooring.papers;

import java.util.Collections;
import java.util.List;
import mooring.bayes.StateModel;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.Quarter;
import mooring.data.Tables;
import mooring.forecast.Race;
import mooring.forecast.Standings;
import mooring.papers.internal.Models;
import mooring.work.InputException;
import mooring.work.Settings;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The {@link Race} for an economy's CPI inflation, on the data as known in each quarter. */
public final class Evaluation {
  private static final Quarter USUAL_START = new Quarter(1995, 1);

  private final Archive archive;

  private Evaluation(Archive archive) {
    this.archive = archive;
  }

  /** In the United States, with the CPI's vintages and beside the SPF. */
  public static Evaluation on(DataFolder data) {
    return new Evaluation(new Archive.UnitedStates(data));
  }

  /** In another economy, which has no vintages. */
  public static Evaluation on(EconomyData economy) {
    return new Evaluation(new Archive.Abroad(economy));
  }

  /** Which inflation the forecasts are scored on, in a sentence. */
  public String outcome() {
    return "The outcome is CPI inflation between quarterly averages, in annual log percent, "
        + archive.vintage()
        + ".";
  }

  /** One of Mooring's models, by its name on the command line. */
  public Race.Entrant entrant(String name) {
    return archive.entrant(Models.named(name));
  }

  /** Your own model, on the observables of one of Mooring's. */
  public Race.Entrant entrant(StateModel model, String tableOf) {
    return archive.entrant(Models.own(model, tableOf));
  }

  /** From one origin to another; a null end is as far as the data allow. */
  public Standings race(
      List<Race.Entrant> entrants, @Nullable String from, @Nullable String to, Settings settings) {
    Table dates = archive.origins();
    List<Quarter> possible = Tables.quarters(dates);
    Quarter earliest = possible.get(0);
    String start = from == null ? Collections.max(List.of(earliest, USUAL_START)).toString() : from;
    List<Quarter> origins = Tables.quarters(Tables.window(dates, start, to));
    Quarter first = origins.get(0);
    Quarter last = origins.get(origins.size() - 1);
    if (!possible.containsAll(origins)) {
      throw new InputException(
          "the race runs from %s to %s, but the data allow origins only from %s to %s"
              .formatted(first, last, earliest, possible.get(possible.size() - 1)));
    }
    return Race.run(entrants, archive::history, archive.outcomes(origins), first, last, settings);
  }
}
