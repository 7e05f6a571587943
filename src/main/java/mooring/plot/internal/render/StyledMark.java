package mooring.plot.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mooring.plot.Hue;
import mooring.plot.Series.Kind;

/**
 * A mark with its colour settled.
 *
 * @param place its rank among the panel's marks of the same kind
 * @param peers how many of that kind the panel has
 */
record StyledMark(Mark mark, Hue hue, int place, int peers) {
  /** The panel's marks in their order. Each new label takes the next colour that nobody chose. */
  static List<StyledMark> all(Subplot panel) {
    List<Mark> marks = panel.marks();
    List<Hue> free = new ArrayList<>(Arrays.asList(Hue.values()));
    free.remove(Hue.GREY);
    marks.stream().map(Mark::hue).filter(hue -> free.size() > 1).forEach(free::remove);
    Map<String, Hue> byLabel = new HashMap<>();
    Map<Kind, Integer> total = new HashMap<>();
    marks.forEach(mark -> total.merge(mark.kind(), 1, Integer::sum));
    Map<Kind, Integer> seen = new HashMap<>();
    List<StyledMark> styles = new ArrayList<>();
    int handedOut = 0;
    for (Mark mark : marks) {
      Hue hue = mark.hue();
      if (isBackdrop(mark.kind())) {
        boolean pale = mark.kind() == Kind.THIN || mark.kind() == Kind.SHADE;
        hue = hue != null ? hue : pale ? Hue.GREY : Hue.BLACK;
      } else {
        hue = hue != null ? hue : byLabel.get(mark.label());
        hue = hue != null ? hue : free.get(handedOut++ % free.size());
        byLabel.putIfAbsent(mark.label(), hue);
      }
      int place = seen.merge(mark.kind(), 1, Integer::sum) - 1;
      styles.add(new StyledMark(mark, hue, place, total.getOrDefault(mark.kind(), 1)));
    }
    return styles;
  }

  private static boolean isBackdrop(Kind kind) {
    return switch (kind) {
      case HEAT, SHADE, THIN, HORIZONTAL, VERTICAL, TEXT -> true;
      default -> false;
    };
  }

  Kind kind() {
    return mark.kind();
  }

  /** Equal for two marks exactly when a reader could not tell them apart. */
  String appearance() {
    return kind() + " " + hue + (kind() == Kind.DOTS ? " " + place : "");
  }
}
