package mooring.model.anchored;

import java.util.List;
import mooring.bayes.Fit;
import mooring.bayes.Point;
import mooring.data.DataFolder;
import mooring.filter.StateSpace;
import mooring.model.anchored.internal.ForecastLoadings;
import mooring.model.anchored.internal.Measurement;
import mooring.model.anchored.internal.Specification;
import mooring.model.anchored.internal.data.HouseholdSurveys;
import mooring.model.anchored.internal.smooth.BackwardSmoother;
import mooring.work.Settings;
import tech.tablesaw.api.Table;

/**
 * Households' beliefs (the paper's section 9.1). Nothing is estimated on them: the professionals'
 * posterior is run through CPI inflation and the Michigan survey's forecast for the next year.
 */
public final class Households {

  private Households() {}

  /**
   * The regression of the households' forecast less the SPF's on the price of oil.
   *
   * @param intercept in percentage points
   * @param slope in percentage points for each dollar a barrel
   * @param explained R²
   */
  public record OilEffect(double intercept, double slope, double explained) {}

  /**
   * For the quarters of the US observables: {@code inflation}; the medians {@code michigan} (next
   * year) and {@code michigan_long} (five to ten years); the professionals' one-year forecasts
   * {@code spf} and {@code livingston}; {@code oil}; and {@code michigan_adjusted}, which is the
   * SPF plus the residual of {@link #oilEffect} where there is an SPF, and {@code michigan} before.
   */
  public static Table observables(Table unitedStates, DataFolder data) {
    return HouseholdSurveys.observables(unitedStates, data);
  }

  /** Least squares on the columns {@code michigan}, {@code spf} and {@code oil}. */
  public static OilEffect oilEffect(Table table) {
    return HouseholdSurveys.oilEffect(table);
  }

  /**
   * Smoothed paths given {@code inflation} and {@code michigan_adjusted}, whose errors are those
   * that the fit found in CPI inflation and in the SPF one quarter ahead.
   */
  public static Paths smooth(Fit professionals, Table observables, Settings settings) {
    Anchored model = Anchored.of(professionals);
    List<Specification> specifications =
        professionals.sample(settings.effort().choose(60, 250, 1000)).stream()
            .map(at -> specification(model.economy(at), at))
            .toList();
    double[][] rows = StateSpace.rows(observables, "inflation", "michigan_adjusted");
    int particles = BackwardSmoother.particles(settings.effort());
    return new Paths(
            observables,
            BackwardSmoother.paths(
                specifications, rows, particles, BackwardSmoother.PATHS_PER_DRAW, settings))
        .simulatedIf(professionals.simulated());
  }

  private static Specification specification(Economy economy, Point at) {
    return new Specification(
        economy,
        List.of(
            Measurement.of(ForecastLoadings.of(economy, 0, 0), at.get("sd_cpi")),
            Measurement.of(ForecastLoadings.of(economy, 1, 4), at.get("sd_spf_1q"))),
        Anchored.TRAINING);
  }
}
