package mooring.papers.sluggish.internal;

import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.sluggish.Sluggish;
import mooring.model.sluggish.SluggishData;
import mooring.work.Seed;
import tech.tablesaw.api.Table;

/** The bundled sample's observables: real prices, and surveys from the published SF6. */
public final class SluggishSample {
  private SluggishSample() {}

  /** The table, from the paper's first month to the end of the prices. */
  public static Table simulate(DataFolder prices, Seed seed) {
    Sluggish model = Sluggish.baseline();
    Table inflation = Tables.window(SluggishData.inflation(prices), SluggishData.FROM, null);
    return model.simulateSurveys(inflation, Published.mode(model), seed);
  }
}
