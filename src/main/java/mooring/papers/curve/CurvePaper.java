package mooring.papers.curve;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.bayes.Model;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveBacktest;
import mooring.model.curve.CurveData;
import mooring.model.curve.TermStructure;
import mooring.model.curve.Ucsv;
import mooring.model.curve.UcsvData;
import mooring.papers.Exhibit;
import mooring.papers.Paper;
import mooring.papers.Replication;
import mooring.papers.internal.Series;
import mooring.plot.Span;
import mooring.work.Tasks;
import tech.tablesaw.api.Table;

/** The appendix of Aruoba (2020), on public data. */
public final class CurvePaper implements Paper {
  private static final int MONTHS_BEFORE_FORECASTING = 72;

  @Override
  public String name() {
    return "curve";
  }

  @Override
  public String title() {
    return "The term structure of inflation expectations";
  }

  @Override
  public String citation() {
    return "Aruoba, Journal of Business & Economic Statistics 38(3), 2020: the appendix.";
  }

  @Override
  public List<Model> models() {
    return List.of(Curve.baseline(), Ucsv.baseline());
  }

  @Override
  public List<Exhibit> exhibits(Replication run) {
    DataFolder data = run.data();
    Table surveys =
        run.observables(
            file -> own(run, file),
            CurveData.FROM,
            CurveData.TO,
            (from, to) -> CurveData.unitedStates(data, from, to));
    List<Span> recessions = Span.recessions(data);
    // The stages are independent, and the longest start first.
    List<Supplier<List<Exhibit>>> stages =
        List.of(
            () -> specifications(run, surveys, recessions),
            () ->
                List.of(
                    TableA1.of(
                        run.fit(
                            Ucsv.baseline(),
                            UcsvData.unitedStates(
                                data, run.from(UcsvData.FROM), run.to(UcsvData.TO))))),
            () -> backtest(run, surveys),
            () -> baseline(run, surveys, recessions));
    List<List<Exhibit>> made =
        Tasks.map(run.settings(), "Replicating curve", stages.size(), i -> stages.get(i).get());
    return IntStream.of(3, 0, 1, 2).mapToObj(made::get).flatMap(List::stream).toList();
  }

  private static List<Exhibit> baseline(Replication run, Table surveys, List<Span> recessions) {
    Fit fit = run.fit(Curve.baseline(), surveys);
    TermStructure curve = TermStructure.smoothed(fit);
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(CurveExhibits.equations(fit));
    if (surveys.containsColumn(CurveFigures.TEN_YEARS)) {
      exhibits.add(CurveExhibits.figureA1(fit, run.data()));
    } else {
      run.warn("Figure A1 is left out: the surveys have no " + CurveFigures.TEN_YEARS + ".");
    }
    exhibits.add(CurveExhibits.estimates(fit));
    exhibits.add(CurveExhibits.throughTime(curve, run.data()));
    exhibits.add(CurveExhibits.horizons(curve, recessions));
    return exhibits;
  }

  private static List<Exhibit> specifications(
      Replication run, Table surveys, List<Span> recessions) {
    Fit fit = run.fit(Curve.baseline(), surveys);
    return List.of(
        CurveExhibits.figureA2(fit, alternatives(run, surveys), recessions),
        CurveExhibits.figureA3(fit, recessions));
  }

  private static Table own(Replication run, Path file) {
    Table all = CurveData.readObservables(file);
    return CurveData.sample(all, run.from(all.getString(0, 0)), run.to(Series.lastDate(all)));
  }

  private static Map<String, Fit> alternatives(Replication run, Table surveys) {
    Map<String, Fit> fits = new LinkedHashMap<>();
    fits.put("The paper's form", run.fit(Curve.paper(surveys), surveys));
    fits.put("Free decay", run.fit(Curve.baseline().withFreeDecay(), surveys));
    DataFolder data = run.data();
    // The bundled sample's Livingston survey is simulated from another model.
    if (!data.isSimulated()
        && surveys.columnNames().stream().noneMatch(name -> name.startsWith("livingston"))
        && data.has(CurveData::livingston)) {
      Table more = Series.during(surveys, CurveData.livingston(data));
      fits.put("With Livingston", run.fit(Curve.baseline(), Tables.join(surveys, more)));
    }
    return fits;
  }

  private static List<Exhibit> backtest(Replication run, Table surveys) {
    List<YearMonth> answered = Tables.months(Tables.trim(surveys));
    Table inflation = UcsvData.unitedStates(run.data(), null, null);
    List<YearMonth> priced = Tables.months(inflation);
    YearMonth first = answered.get(0).plusMonths(MONTHS_BEFORE_FORECASTING);
    YearMonth last =
        Collections.min(List.of(answered.get(answered.size() - 1), priced.get(priced.size() - 1)));
    if (last.isBefore(first.plusYears(2))) {
      run.warn("The forecasts are left out: they need eight years of surveys.");
      return List.of();
    }
    String start =
        Collections.min(List.of(YearMonth.parse(UcsvData.FROM), answered.get(0))).toString();
    CurveBacktest backtest =
        CurveBacktest.run(
            surveys,
            Tables.window(inflation, start, null),
            first.toString(),
            last.toString(),
            run.settings());
    return List.of(CurveExhibits.accuracy(backtest), CurveExhibits.forecasts(backtest));
  }
}
