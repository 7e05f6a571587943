package mooring.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mooring.plot.Series.Kind;
import mooring.work.InputException;

/** Makes panels comparable: on common axes, or one drawn over another. */
final class Overlays {
  private static final List<Hue> AGAINST_BLUE =
      List.of(Hue.RED, Hue.ORANGE, Hue.PURPLE, Hue.GREEN, Hue.BLACK, Hue.SKY, Hue.BLUE);

  private Overlays() {}

  static Panel spanningY(Panel panel, List<Panel> all) {
    return panel.withAxes(panel.xAxis(), span(panel.yAxis(), withData(all).map(Scale::vertical)));
  }

  /** The figures, with each panel's axes and colour scale wide enough for it in all of them. */
  static List<Figure> onCommonAxes(List<Figure> figures) {
    int count = figures.get(0).panels().size();
    if (figures.stream().anyMatch(figure -> figure.panels().size() != count)) {
      throw new InputException("every figure of a slider needs the same number of panels");
    }
    List<UnaryOperator<Panel>> widen =
        IntStream.range(0, count)
            .mapToObj(i -> spanning(figures.stream().map(f -> f.panels().get(i)).toList()))
            .toList();
    return figures.stream()
        .map(
            figure ->
                figure.withPanels(
                    IntStream.range(0, count)
                        .mapToObj(i -> widen.get(i).apply(figure.panels().get(i)))
                        .toList()))
        .toList();
  }

  private static UnaryOperator<Panel> spanning(List<Panel> all) {
    Axis across = span(Axis.PLAIN, withData(all).map(Scale::horizontal));
    Axis up = span(Axis.PLAIN, withData(all).map(Scale::vertical));
    List<Series> maps =
        all.stream().flatMap(p -> p.series().stream()).filter(s -> s.kind() == Kind.HEAT).toList();
    Scale colours = HeatMap.scale(maps, maps.isEmpty() ? Axis.PLAIN : maps.get(0).colours());
    return panel ->
        panel
            .xRange(across.low(), across.high())
            .yRange(up.low(), up.high())
            .withSeries(
                panel.series().stream()
                    .map(mark -> mark.colouredBetween(colours.low(), colours.high()))
                    .toList());
  }

  /** An empty panel's made-up range must not stretch the others. */
  private static Stream<Panel> withData(List<Panel> all) {
    return all.stream().allMatch(Panel::isEmpty)
        ? all.stream()
        : all.stream().filter(p -> !p.isEmpty());
  }

  private static Axis span(Axis axis, Stream<Scale> scales) {
    List<Scale> all = scales.toList();
    return axis.between(
        all.stream().mapToDouble(Scale::low).min().orElseThrow(),
        all.stream().mapToDouble(Scale::high).max().orElseThrow());
  }

  /** The first panel keeps its colours; the second's differing marks take colours still free. */
  static Panel merge(Panel first, String name, Panel second, String secondName) {
    List<Look> looks = Look.all(first);
    List<Series> marks = new ArrayList<>();
    for (Look look : looks) {
      Series mark = look.series().in(look.hue());
      marks.add(isIn(mark, second) ? mark : named(mark, name));
    }
    Set<Hue> taken = looks.stream().map(Look::hue).collect(Collectors.toSet());
    List<Hue> free = AGAINST_BLUE.stream().filter(hue -> !taken.contains(hue)).toList();
    Map<String, Hue> given = new HashMap<>();
    for (Look look : Look.all(second)) {
      Series mark = look.series();
      if (!isIn(mark, first)) {
        Hue next = given.size() < free.size() ? free.get(given.size()) : look.hue();
        Hue hue = given.computeIfAbsent(mark.label(), label -> next);
        marks.add(
            named(mark.kind() == Kind.LINE ? mark.as(Kind.DASHED) : mark, secondName).in(hue));
      }
    }
    return first.withSeries(marks);
  }

  private static boolean isIn(Series mark, Panel panel) {
    return panel.series().stream().anyMatch(mark::showsTheSameAs);
  }

  private static Series named(Series mark, String name) {
    if (mark.kind() == Kind.HEAT) {
      throw new InputException("two heat maps cannot be overlaid; show them side by side");
    }
    return mark.labelled(mark.label().isEmpty() ? name : mark.label() + ", " + name);
  }
}
