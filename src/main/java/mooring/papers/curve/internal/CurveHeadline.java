package mooring.papers.curve.internal;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import mooring.data.Tables;
import mooring.model.curve.TermStructure;
import mooring.papers.now.internal.Finding;
import mooring.papers.now.internal.Headline;
import mooring.papers.now.internal.Reading;
import mooring.papers.now.internal.Standing;
import mooring.plot.Hue;
import mooring.plot.Panel;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The latest curve. */
final class CurveHeadline implements Headline {
  @Override
  public List<Finding> findings(Standing standing) {
    TermStructure curve = TermStructure.filtered(standing.fit());
    String month = standing.period();
    List<Reading> readings =
        List.of(
            reading(12, "Expected over the next year", curve, standing),
            reading(24, "Expected over two years", curve, standing),
            reading(60, "Expected over five years", curve, standing),
            reading(120, "Expected over ten years", curve, standing));
    Table table = curve.at(month);
    DoubleColumn expected = table.doubleColumn("expected");
    DoubleColumn reach = table.doubleColumn("sd").multiply(Reading.REACH);
    String label = month + ", with its 90% band";
    Panel panel =
        Panel.untitled()
            .over(Arrays.stream(Tables.values(table, "horizon")).map(h -> h / 12).toArray())
            .xLabel("average over this many years")
            .yLabel(Reading.RATE)
            .band(
                label,
                expected.subtract(reach).asDoubleArray(),
                expected.add(reach).asDoubleArray())
            .line(label, expected.asDoubleArray());
    String before = YearMonth.parse(month).minusYears(1).toString();
    if (standing.fit().data().stringColumn(0).contains(before)) {
      panel =
          panel
              .dashed("As read in " + before, Tables.values(curve.at(before), "expected"))
              .in(Hue.GREY);
    }
    return List.of(
        new Finding(
            Finding.CURVE,
            "In %s, forecasters expected inflation of %s over the next year, and %s a year over the next ten."
                .formatted(month, readings.get(0).shown(), readings.get(3).shown()),
            "Aruoba's curve joins the surveys' answers into one line. Its band says how well they pin"
                + " down what is expected, not how far inflation may turn out from it.",
            readings,
            panel.figure().titled("The term structure of expected inflation").size(960, 350)));
  }

  private static Reading reading(int months, String label, TermStructure curve, Standing standing) {
    Row last = Tables.window(curve.expected(months), standing.period(), standing.period()).row(0);
    double mean = last.getDouble("expected");
    double reach = Reading.REACH * last.getDouble("sd");
    return new Reading(
        "curve_" + months,
        label,
        Reading.RATE,
        mean,
        mean - reach,
        mean + reach,
        Reading.ESTIMATE,
        standing.period(),
        standing.source());
  }
}
