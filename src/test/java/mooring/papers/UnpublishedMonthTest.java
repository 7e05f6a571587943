package mooring.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.papers.internal.ModelEntry;
import mooring.papers.internal.Models;
import mooring.testing.RealData;
import mooring.work.Effort;
import mooring.work.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** The CPI of October 2025 was never published. */
class UnpublishedMonthTest {
  private static double[] inflation(String model, DataFolder data, String to, String from) {
    Table table = Tables.window(Models.named(model).observables(data, null, to), from, to);
    return table.doubleColumn(1).asDoubleArray();
  }

  private static double logLikelihood(ModelEntry entry, Table data) {
    return entry
        .model(data)
        .likelihood(data, Effort.QUICK)
        .logAt(entry.published(data), Seed.of(1));
  }

  @Test
  void quartersTakeTheMidpointAndMonthsKeepTheGapInItsPlace() {
    DataFolder data = DataFolder.at(RealData.folder());
    double[] cpi =
        Tables.values(Tables.window(data.fred("CPIAUCSL"), "2025-07", "2025-12"), "CPIAUCSL");
    assertThat(cpi[3]).isNaN();
    double fourth = (cpi[2] + cpi[4]) / 2 + cpi[4] + cpi[5];
    assertThat(inflation("anchored", data, "2025Q4", "2025Q4")[0])
        .isCloseTo(400 * Math.log(fourth / (cpi[0] + cpi[1] + cpi[2])), within(1e-9));
    assertThat(inflation("ucsv", data, "2025-12", "2025-10"))
        .containsExactly(
            new double[] {Double.NaN, Double.NaN, 1200 * Math.log(cpi[5] / cpi[4])}, within(1e-9));
    // This model dates a price change two months later, when it is known.
    double[] known = inflation("sluggish", data, "2025-12", "2025-11");
    assertThat(known[0]).isFinite().isNotZero();
    assertThat(known[1]).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"anchored, 2005Q1", "sluggish, 2015-01", "sticky-m0, 2010Q1", "ucsv, 2012-01"})
  void aModelTakesAGapForNeitherAZeroNorAShorterCalendar(String name, String from) {
    ModelEntry entry = Models.named(name);
    Table data = entry.observables(DataFolder.sample(), from, null);
    int row = data.rowCount() / 2;
    Table zero = data.copy();
    zero.doubleColumn(1).set(row, 0.0);
    Table shifted = data.copy();
    for (int t = row; t < data.rowCount(); t++) {
      shifted
          .doubleColumn(1)
          .set(t, t + 1 < data.rowCount() ? data.doubleColumn(1).getDouble(t + 1) : Double.NaN);
    }
    data.doubleColumn(1).setMissing(row);
    assertThat(logLikelihood(entry, data))
        .isFinite()
        .isNotIn(logLikelihood(entry, zero), logLikelihood(entry, shifted));
  }
}
