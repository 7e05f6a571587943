package example;

import mooring.data.DataFolder;
import mooring.data.Tables;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** Draws US inflation into {@code inflation.svg}. */
public final class Inflation {
  private Inflation() {}

  public static void main(String[] args) {
    Table prices = Tables.quarterlyAverage(DataFolder.locate().fred("CPIAUCSL"));
    Panel.titled("US CPI inflation")
        .over(Tables.logChange(prices, "CPIAUCSL", 400, "inflation"))
        .yLabel("percent a year")
        .line("", "inflation")
        .figure()
        .save("inflation.svg");
  }
}
