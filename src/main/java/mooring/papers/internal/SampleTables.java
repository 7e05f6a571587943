package mooring.papers.internal;

import java.util.Map;
import java.util.TreeMap;
import mooring.data.DataFolder;
import mooring.data.Simulated;
import mooring.papers.anchored.internal.AnchoredSample;
import mooring.papers.anchored.internal.CountrySample;
import mooring.papers.curve.internal.CurveSample;
import mooring.papers.sluggish.internal.SluggishEntry;
import mooring.papers.sticky.internal.StickySample;
import mooring.work.Seed;
import tech.tablesaw.api.Table;

/** Makes the simulated half of the bundled sample from its real prices. */
public final class SampleTables {
  private SampleTables() {}

  /** Each simulated table, marked, by its file's name without {@code .csv}. */
  public static Map<String, Table> simulate(Seed seed) {
    DataFolder prices = DataFolder.sample();
    Map<String, Table> tables = new TreeMap<>();
    tables.putAll(AnchoredSample.simulate(prices, seed.child("anchored")));
    tables.put("sluggish", SluggishEntry.sample(prices, seed.child("sluggish")));
    tables.putAll(StickySample.simulate(prices, seed.child("sticky")));
    tables.putAll(CurveSample.simulate(prices, seed.child("curve")));
    tables.putAll(CountrySample.simulate(seed.child("country")));
    tables.replaceAll((name, table) -> Simulated.mark(table));
    return tables;
  }
}
