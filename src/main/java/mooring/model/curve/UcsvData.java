package mooring.model.curve;

import java.util.Arrays;
import mooring.data.DataFolder;
import mooring.data.Observables;
import mooring.data.Tables;
import mooring.work.InputException;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The observables of {@link Ucsv}: monthly CPI inflation. */
public final class UcsvData {
  /** The first month of the paper's sample. */
  public static final String FROM = "1984-01";

  /** The last month of the paper's sample. */
  public static final String TO = "2015-12";

  /** The table that the model takes: {@code month} and {@code inflation}, in percent a year. */
  public static final Observables.Layout LAYOUT = Observables.Layout.monthly().rates("inflation");

  private static final int LEAST_MONTHS = 24;

  private UcsvData() {}

  /** The paper's sample. */
  public static Table unitedStates(DataFolder data) {
    return unitedStates(data, FROM, TO);
  }

  /** 1200 times the log change of the CPI. A null end is the data's own. */
  public static Table unitedStates(DataFolder data, @Nullable String from, @Nullable String to) {
    Table all = Tables.logChange(data.fred("CPIAUCSL"), "CPIAUCSL", 1200, "inflation");
    return Tables.sample(all, from, to).setName("Monthly CPI inflation");
  }

  /** The inflation of every month from the first that has a value. */
  static double[] series(Table data) {
    double[] all = Tables.values(Tables.window(data, null, null), "inflation");
    if (Arrays.stream(all).anyMatch(Double::isInfinite)) {
      throw new InputException("inflation must be finite; leave a missing value empty");
    }
    long count = Arrays.stream(all).filter(Double::isFinite).count();
    if (count < LEAST_MONTHS) {
      throw new InputException(
          "ucsv needs inflation in at least %s months, but the sample has it in %s"
              .formatted(LEAST_MONTHS, count));
    }
    return Arrays.stream(all).dropWhile(Double::isNaN).toArray();
  }
}
