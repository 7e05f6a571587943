package mooring.papers.now;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import mooring.data.Tables;
import mooring.model.curve.Curve;
import mooring.model.curve.CurveData;
import mooring.model.curve.TermStructure;
import mooring.papers.now.Inputs.End;
import mooring.plot.Figure;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** The curve's part of the page. */
final class CurveFinding {
  private CurveFinding() {}

  static Finding of(Inputs inputs) {
    Table surveys = Tables.trim(CurveData.unitedStates(inputs.data(), CurveData.FROM, null));
    Inputs.Estimated estimated = inputs.fit(Curve.baseline(), surveys);
    TermStructure curve = TermStructure.filtered(estimated.fit());
    String month = curve.lastMonth();
    Reading.Source source = inputs.source("Curve", estimated, new End("SPF medians", month));
    noteVintages(inputs, month);
    List<Reading> readings =
        List.of(
            reading("curve_12", "The next year", curve.expected(12), source),
            reading("curve_24", "The next two years", curve.expected(24), source),
            reading("curve_60", "The next five years", curve.expected(60), source),
            reading("curve_120", "The next ten years", curve.expected(120), source));
    Table far = curve.forward(60, 120);
    String answer =
        "In "
            + month
            + ", forecasters expected CPI inflation of "
            + readings.get(0).shown()
            + " over the next year, and "
            + readings.get(3).shown()
            + " a year over the next ten.";
    Table history = Finding.recent(far, 12);
    return new Finding(
        answer,
        readings,
        figure(curve, month),
        reading("long_run_curve", "Curve: CPI, years 6 to 10", far, source),
        Tables.series(history, "long_run", Tables.values(history, "expected")),
        List.of());
  }

  private static void noteVintages(Inputs inputs, String lastSurvey) {
    if (inputs.data().has(data -> data.vintages("cpiQvMd"))) {
      List<String> vintages = inputs.data().vintages("cpiQvMd").columnNames();
      End end = new End("CPI vintages", vintages.get(vintages.size() - 1));
      inputs.use(end, "Curve");
      if (end.month().isBefore(YearMonth.parse(lastSurvey))) {
        inputs.note(
            "The curve's surveys after "
                + end.date()
                + " have no CPI vintage, so today's CPI gives the part of their answers that had already happened.");
      }
    }
  }

  private static Reading reading(String id, String label, Table table, Reading.Source source) {
    return Reading.normal(
        id,
        label,
        Finding.last(Tables.values(table, "expected")),
        Finding.last(Tables.values(table, "sd")),
        table.getString(table.rowCount() - 1, 0),
        source);
  }

  private static Figure figure(TermStructure curve, String month) {
    String before = YearMonth.parse(month).minusYears(1).toString();
    Table table = curve.at(month);
    double[] years =
        Arrays.stream(Tables.values(table, "horizon")).map(months -> months / 12).toArray();
    double[] expected = Tables.values(table, "expected");
    double[] low = Tables.values(table, "sd");
    double[] high = low.clone();
    Arrays.setAll(low, i -> expected[i] - Reading.REACH * low[i]);
    Arrays.setAll(high, i -> expected[i] + Reading.REACH * high[i]);
    String label = month + ", with its 90% band";
    return Panel.untitled()
        .over(years)
        .xLabel("average over this many years")
        .yLabel(Reading.RATE)
        .band(label, low, high)
        .line(label, expected)
        .dashed("As read in " + before, Tables.values(curve.at(before), "expected"))
        .in(Hue.GREY)
        .figure()
        .size(960, 320);
  }
}
