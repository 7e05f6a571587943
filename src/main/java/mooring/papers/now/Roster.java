package mooring.papers.now;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mooring.bayes.Fit;
import mooring.bayes.Runs;
import mooring.data.DataFolder;
import mooring.data.EconomyData;
import mooring.data.MissingDataException;
import mooring.data.Tables;
import mooring.data.internal.Bundled;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.ModelFamily;
import mooring.papers.internal.Models;
import mooring.papers.now.internal.Headline;
import mooring.papers.now.internal.Standing;
import mooring.work.Effort;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/**
 * Each family's usual model on all the data at hand.
 *
 * @param absent why each of the others is left out
 */
record Roster(List<Standing> models, List<String> absent) {
  private record Input(Table table, Headline headline) {}

  /** At quick effort the shipped runs are updated; at any other the models are estimated. */
  static Roster of(DataFolder data, Settings settings) {
    return of(
        entry -> new Input(entry.observables(data, null, ModelEntry.LATEST), entry.headline(data)),
        MissingDataException.class,
        settings.effort() == Effort.QUICK,
        settings);
  }

  /** No runs are shipped for other economies, and a model may refuse their questions. */
  static Roster of(EconomyData economy, Settings settings) {
    return of(
        entry -> new Input(entry.sample(entry.build(economy), null, null), entry.headline()),
        InputException.class,
        false,
        settings);
  }

  private static Roster of(
      Function<ModelEntry, Input> recipe,
      Class<? extends InputException> excuse,
      boolean shipped,
      Settings settings) {
    List<Roster> each =
        Tasks.map(
            settings,
            "Bringing the models up to date",
            Models.FAMILIES.size(),
            i -> {
              ModelFamily family = Models.FAMILIES.get(i);
              ModelEntry entry = Models.named(family.usual());
              Input input;
              try {
                input = recipe.apply(entry);
              } catch (InputException fault) {
                if (!excuse.isInstance(fault)) {
                  throw fault;
                }
                return new Roster(
                    List.of(),
                    List.of("No answer from " + family.usual() + ": " + fault.getMessage() + "."));
              }
              Table table = Tables.trim(input.table);
              Fit fit =
                  Bundled.find("runs/" + family.usual())
                      .filter(run -> shipped)
                      .map(run -> Runs.carryOn(run, entry.model(table), table))
                      .orElseGet(() -> entry.model(table).estimate(table, settings));
              return new Roster(
                  List.of(Standing.of(family.name(), fit, input.headline, settings)), List.of());
            });
    Roster all = new Roster(new ArrayList<>(), new ArrayList<>());
    for (Roster one : each) {
      all.models.addAll(one.models);
      all.absent.addAll(one.absent);
    }
    if (all.models.isEmpty()) {
      throw new MissingDataException("no model has its data. " + all.absent.get(0));
    }
    return all;
  }
}
