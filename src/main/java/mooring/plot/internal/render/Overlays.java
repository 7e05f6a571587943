package mooring.plot.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mooring.plot.Hue;
import mooring.plot.Series.Kind;
import mooring.work.InputException;

/** Makes panels comparable: on common axes, or one drawn over another. */
public final class Overlays {
  private static final List<Hue> AGAINST_BLUE =
      List.of(Hue.RED, Hue.ORANGE, Hue.PURPLE, Hue.GREEN, Hue.BLACK, Hue.SKY, Hue.BLUE);

  private Overlays() {}

  /** The panel on a vertical axis that holds all of them. */
  public static Subplot spanningY(Subplot panel, List<Subplot> all) {
    return panel.withAxes(panel.xAxis(), span(panel.yAxis(), withData(all).map(Scale::vertical)));
  }

  /** What gives any of these panels axes and a colour scale wide enough for them all. */
  public static UnaryOperator<Subplot> spanning(List<Subplot> all) {
    Axis across = span(Axis.PLAIN, withData(all).map(Scale::horizontal));
    Axis up = span(Axis.PLAIN, withData(all).map(Scale::vertical));
    List<Mark> maps =
        all.stream().flatMap(p -> p.marks().stream()).filter(s -> s.kind() == Kind.HEAT).toList();
    Scale colours = HeatMap.scale(maps, maps.isEmpty() ? Axis.PLAIN : maps.get(0).colours());
    return panel ->
        panel
            .withAxes(
                panel.xAxis().between(across.low(), across.high()),
                panel.yAxis().between(up.low(), up.high()))
            .withMarks(
                panel.marks().stream()
                    .map(mark -> mark.colouredBetween(colours.low(), colours.high()))
                    .toList());
  }

  /** An empty panel's made-up range must not stretch the others. */
  private static Stream<Subplot> withData(List<Subplot> all) {
    return all.stream().allMatch(Subplot::isEmpty)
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
  public static Subplot merge(Subplot first, String name, Subplot second, String secondName) {
    List<StyledMark> styles = StyledMark.all(first);
    List<Mark> marks = new ArrayList<>();
    for (StyledMark styled : styles) {
      Mark mark = styled.mark().in(styled.hue());
      marks.add(isIn(mark, second) ? mark : named(mark, name));
    }
    Set<Hue> taken = styles.stream().map(StyledMark::hue).collect(Collectors.toSet());
    List<Hue> free = AGAINST_BLUE.stream().filter(hue -> !taken.contains(hue)).toList();
    Map<String, Hue> given = new HashMap<>();
    for (StyledMark styled : StyledMark.all(second)) {
      Mark mark = styled.mark();
      if (!isIn(mark, first)) {
        Hue next = given.size() < free.size() ? free.get(given.size()) : styled.hue();
        Hue hue = given.computeIfAbsent(mark.label(), label -> next);
        marks.add(
            named(mark.kind() == Kind.LINE ? mark.as(Kind.DASHED, mark.label()) : mark, secondName)
                .in(hue));
      }
    }
    return first.withMarks(marks);
  }

  private static boolean isIn(Mark mark, Subplot panel) {
    return panel.marks().stream().anyMatch(mark::showsTheSameAs);
  }

  private static Mark named(Mark mark, String name) {
    if (mark.kind() == Kind.HEAT) {
      throw new InputException("two heat maps cannot be overlaid; show them side by side");
    }
    return mark.as(mark.kind(), mark.label().isEmpty() ? name : mark.label() + ", " + name);
  }
}
