package mooring.papers.curve;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import mooring.bayes.Fit;
import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.model.curve.CurveBacktest;
import mooring.model.curve.CurveData;
import mooring.model.curve.NelsonSiegel;
import mooring.model.curve.TermStructure;
import mooring.model.curve.Ucsv;
import mooring.plot.Fan;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import mooring.plot.Span;
import tech.tablesaw.api.Table;

/** The pictures of the term structure. */
public final class CurveFigures {
  static final String TEN_YEARS = "spf_q4q4_0_9";

  private static final String RATE = "percent a year";
  private static final String BANDS = "Bands are 70% and 95%.";
  private static final double SEPTEMBER_2008 = 2008 + 8 / 12.0;

  private CurveFigures() {}

  /** How each factor moves the curve, by horizon. */
  public static Figure loadings(NelsonSiegel shape) {
    double[] horizons = IntStream.rangeClosed(1, 120).asDoubleStream().toArray();
    Panel panel = Panel.untitled().over(horizons).xLabel("horizon, months").yLabel("loading");
    List<String> names = List.of("Level", "Slope", "Curvature");
    for (String name : names) {
      panel =
          panel.line(
              name,
              Arrays.stream(horizons)
                  .map(n -> shape.loadings(0, n)[names.indexOf(name)])
                  .toArray());
    }
    return panel.horizontal("", 0).figure().titled("What a unit of each factor adds to the curve");
  }

  /**
   * Figure A1: the SPF's ten-year forecast as published, as adjusted, and as the filter sees it.
   */
  public static Figure adjustment(Fit fit, DataFolder data) {
    Table adjusted = Tables.select(fit.data(), TEN_YEARS);
    Table published = CurveData.published(adjusted, data);
    Table fitted = TermStructure.filtered(fit).fitted();
    List<Panel> panels = new ArrayList<>();
    for (int quarter = 1; quarter <= 4; quarter++) {
      int month = 3 * quarter - 1;
      panels.add(
          Panel.titled("Asked in Q" + quarter)
              .over(inMonth(adjusted, month))
              .yLabel(RATE)
              .dots("Published", Tables.values(inMonth(published, month), TEN_YEARS))
              .line("Adjusted", TEN_YEARS)
              .dashed("Filtered by the model", Tables.values(inMonth(fitted, month), TEN_YEARS)));
    }
    return Figure.of(panels)
        .columns(2)
        .sameY()
        .simulated(fit.simulated())
        .titled("The SPF's ten-year forecast, less what had already happened")
        .captioned(
            "The forecast counts from the end of the previous year. The adjustment takes off the part that was published when the question was asked, so it grows through the year.");
  }

  /** The curve of one month, with bands. */
  public static Figure month(TermStructure curve, String month) {
    Table table = curve.at(month);
    return Panel.untitled()
        .over(table, "horizon")
        .xLabel("horizon, months")
        .yLabel(RATE)
        .fan("Expected average inflation", fan(table, "expected", "sd"))
        .figure()
        .titled(table.name())
        .captioned(BANDS);
  }

  /** Every month's curve as one column of a heat map. */
  public static Figure throughTime(TermStructure curve) {
    Table table = curve.table();
    int[] horizons = IntStream.rangeClosed(1, 40).map(quarters -> 3 * quarters).toArray();
    double[][] cells =
        Arrays.stream(horizons)
            .mapToObj(n -> Tables.values(table, "h" + n))
            .toArray(double[][]::new);
    return Panel.untitled()
        .over(table)
        .yLabel("horizon, months")
        .heatMap(RATE, Arrays.stream(horizons).asDoubleStream().toArray(), cells)
        .figure()
        .titled("The curve through time")
        .captioned("Colour is expected average inflation from each month to each horizon.");
  }

  /** The next year, the next ten years, and years six to ten, with bands. */
  public static Figure horizons(TermStructure curve, List<Span> recessions) {
    return Figure.of(
            window("The next year", curve.expected(12), recessions),
            window("The next ten years", curve.expected(120), recessions),
            window("Years six to ten", curve.forward(60, 120), recessions))
        .titled("Expected inflation at three horizons")
        .captioned(BANDS);
  }

  /** Average inflation between two months ahead, with bands. */
  public static Figure forward(TermStructure curve, int from, int to) {
    Table table = curve.forward(from, to);
    return window("", table, List.of()).figure().titled(table.name()).captioned(BANDS);
  }

  /** Level, slope and curvature, with bands. */
  public static Figure factors(TermStructure curve, List<Span> recessions) {
    Table table = curve.factors();
    return Figure.of(
            List.of("level", "slope", "curvature").stream()
                .map(
                    name ->
                        Panel.titled(capital(name))
                            .over(table)
                            .yLabel("percentage points")
                            .fan("Smoothed", fan(table, name, name + "_sd"))
                            .shade("Recessions", recessions))
                .toList())
        .titled("The three factors")
        .captioned(BANDS);
  }

  /**
   * Figures A2 and A3: the factors and three forecasts of several curves, in the map's order. A
   * curve with gaps is drawn as dots.
   */
  public static Figure comparison(Map<String, TermStructure> curves, List<Span> recessions) {
    List<Panel> panels =
        List.of(
            overlay("Level", curves, TermStructure::factors, "level"),
            overlay("The next year", curves, curve -> curve.expected(12), "expected"),
            overlay("Slope", curves, TermStructure::factors, "slope"),
            overlay("The next ten years", curves, curve -> curve.expected(120), "expected"),
            overlay("Curvature", curves, TermStructure::factors, "curvature"),
            overlay("Years six to ten", curves, curve -> curve.forward(60, 120), "expected"));
    return Figure.of(
            panels.stream()
                .map(
                    panel ->
                        panel
                            .shade("Recessions", recessions)
                            .vertical("September 2008", SEPTEMBER_2008))
                .toList())
        .columns(2);
  }

  /** Real rates at each maturity of a table of nominal yields. */
  public static Figure realRates(TermStructure curve, Table yields) {
    Table rates = curve.realRates(yields);
    Panel panel = Panel.untitled().over(rates).yLabel(RATE).horizontal("", 0);
    for (var column : rates.numericColumns()) {
      panel = panel.line(column.name().substring(1) + " months", column.name());
    }
    return panel.figure().titled("Real rates: yields less expected inflation");
  }

  /** The UCSV model's filtered trend and the size of its noise. */
  public static Figure trend(Fit ucsv) {
    Table trend = Ucsv.trend(ucsv, ucsv.data());
    return Figure.of(
            Panel.titled("Trend")
                .over(ucsv.data())
                .yLabel(RATE)
                .thin("Monthly inflation", "inflation")
                .in(Hue.GREY)
                .over(trend)
                .fan("Trend, filtered", fan(trend, "trend", "sd"))
                .yRange(-4, 9),
            Panel.titled("S.d. of the noise").over(trend).yLabel(RATE).line("", "noise_sd"))
        .titled("Inflation as the UCSV model sees it")
        .captioned(BANDS + " The upper panel cuts off the wildest months.");
  }

  /** The three forecasts of one horizon against what happened, by the month of the forecast. */
  public static Figure forecasts(CurveBacktest backtest, int horizon) {
    Table table = backtest.forecasts(horizon);
    return Panel.untitled()
        .over(table)
        .yLabel(RATE)
        .line("Curve", "curve")
        .line("UCSV", "ucsv")
        .thin("No change", "no_change")
        .dots("Outcome", "actual")
        .in(Hue.BLACK)
        .figure()
        .titled("Forecasts of inflation over the next " + horizon + " months")
        .captioned("Forecasts and outcomes are dated by the month of the forecast.");
  }

  static Table inMonth(Table table, int month) {
    List<YearMonth> months = Tables.months(table);
    return table.rows(
        IntStream.range(0, months.size())
            .filter(t -> months.get(t).getMonthValue() == month)
            .toArray());
  }

  private static Panel window(String title, Table table, List<Span> recessions) {
    return Panel.titled(title)
        .over(table)
        .yLabel(RATE)
        .fan("Expected", fan(table, "expected", "sd"))
        .shade("Recessions", recessions);
  }

  private static Panel overlay(
      String title,
      Map<String, TermStructure> curves,
      Function<TermStructure, Table> part,
      String column) {
    Panel panel =
        Panel.titled(title).yLabel(column.equals("expected") ? RATE : "percentage points");
    for (Map.Entry<String, TermStructure> curve : curves.entrySet()) {
      Table table = part.apply(curve.getValue());
      boolean first = panel.series().isEmpty();
      panel = panel.over(table);
      if (table.column(column).countMissing() > 0) {
        panel = panel.dots(curve.getKey(), column);
      } else {
        panel =
            first
                ? panel.line(curve.getKey(), column).in(Hue.BLACK)
                : panel.line(curve.getKey(), column);
      }
    }
    return panel;
  }

  private static Fan fan(Table table, String mean, String sd) {
    return Fan.ofNormal(Tables.values(table, mean), Tables.values(table, sd));
  }

  private static String capital(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
