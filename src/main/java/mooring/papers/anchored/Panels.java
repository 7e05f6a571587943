package mooring.papers.anchored;

import mooring.data.DataFolder;
import mooring.model.anchored.AnchoredData;
import mooring.model.anchored.History;
import mooring.model.anchored.Paths;
import mooring.papers.internal.Series;
import mooring.plot.Fan;
import mooring.plot.Panel;
import tech.tablesaw.api.Table;

/** What the figures of several sections share. */
final class Panels {
  static final String RATE = "percent a year";
  static final String FAR_SURVEYS = "Survey, years 6-10";
  static final String TEN_YEAR_SURVEYS = "Surveys, years 1-10";

  private Panels() {}

  /** The long-term surveys in the quarters of the paths. */
  static Table longTermSurveys(Paths paths, DataFolder data) {
    return Series.during(paths.data(), AnchoredData.longTermSurveys(data));
  }

  /** An empty panel for gains. */
  static Panel forGains(String title, Table dates) {
    return Panel.titled(title).over(dates).yLabel("weight on a surprise").yRange(0, Double.NaN);
  }

  static Panel gain(Paths paths) {
    return forGains("Learning gain", paths.data())
        .fan("Gain", Fan.ofDraws(paths.of(History::gain)));
  }
}
