package mooring.papers.anchored;

import java.util.List;
import mooring.bayes.Fit;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.Country;
import mooring.model.anchored.CountryFit;
import mooring.model.anchored.Paths;
import mooring.work.InputException;
import mooring.work.Settings;
import mooring.work.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * The paper's section 9.2 and appendix E: the US posterior taken to other countries. {@link
 * AnchoredExhibits#figureTen} and the two after it show the result. Immutable.
 */
public final class Countries {

  private final List<Result> results;

  record Result(Country country, CountryFit fit, Paths paths) {}

  private Countries(List<Result> results) {
    this.results = results;
  }

  /** Each country on the paper's sample, with the paper's weight on its likelihood. */
  public static Countries estimate(Fit unitedStates, List<Country> countries, Settings settings) {
    return estimate(
        unitedStates,
        countries,
        AnchoredData.FROM,
        AnchoredData.TO,
        CountryFit.PAPER_WEIGHT,
        settings);
  }

  /** Each country on this sample, a null end being its prices' own, and with this weight. */
  public static Countries estimate(
      Fit unitedStates,
      List<Country> countries,
      @Nullable String from,
      @Nullable String to,
      double weight,
      Settings settings) {
    if (countries.isEmpty()) {
      throw new InputException("there is no country to estimate");
    }
    return new Countries(
        Tasks.map(
            settings,
            "Estimating abroad",
            countries.size(),
            i -> {
              Country country = countries.get(i);
              CountryFit fit =
                  CountryFit.estimate(
                      unitedStates, country.observables(from, to), weight, settings);
              return new Result(country, fit, fit.smooth());
            }));
  }

  /** The posteriors, in the countries' order. */
  public List<CountryFit> fits() {
    return results.stream().map(Result::fit).toList();
  }

  /** The smoothed paths, in the countries' order. */
  public List<Paths> paths() {
    return results.stream().map(Result::paths).toList();
  }

  @Override
  public String toString() {
    return fits().toString();
  }

  List<Result> results() {
    return results;
  }
}
