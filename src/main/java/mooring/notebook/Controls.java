package mooring.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import mooring.data.Tables;
import mooring.plot.Figure;
import mooring.plot.Panel;
import mooring.plot.internal.Markup;
import mooring.work.InputException;
import tech.tablesaw.api.Table;

/**
 * Sliders, drop-downs and date ranges that call a function of yours and redraw its result. They
 * come alive as the value of a notebook cell. Immutable.
 *
 * <pre>{@code
 * Controls.slider("gain", 0.05, 0.3, 0.01, 0.14)
 *     .andDates("sample", us)
 *     .show(at -> figureFor(at.number("gain"), at.from("sample"), at.to("sample")))
 * }</pre>
 */
public final class Controls {
  enum Kind {
    SLIDER,
    CHOICE,
    DATES
  }

  /**
   * One control, as it stands.
   *
   * @param options a slider's low end, high end and step; otherwise what can be chosen
   * @param value a slider's number, the index of a choice, or those of the first and last date
   */
  record Control(Kind kind, String name, List<?> options, List<Double> value) {
    Object chosen(int which) {
      return options.get(value.get(which).intValue());
    }

    @Override
    public String toString() {
      return name
          + " = "
          + switch (kind) {
            case SLIDER -> Markup.number(value.get(0), 6);
            case CHOICE -> chosen(0);
            case DATES -> chosen(0) + " to " + chosen(1);
          };
    }
  }

  private static final Controls NONE = new Controls(List.of());

  private final List<Control> controls;

  private Controls(List<Control> controls) {
    this.controls = List.copyOf(controls);
  }

  /** A slider from {@code low} to {@code high}, whose knob stands at {@code start}. */
  public static Controls slider(String name, double low, double high, double step, double start) {
    return NONE.andSlider(name, low, high, step, start);
  }

  /** A drop-down of any values, shown by their text; it starts at the first. */
  public static Controls choice(String name, List<?> options) {
    return NONE.andChoice(name, options);
  }

  /** A range over a table's quarters or months; it starts as all of them. */
  public static Controls dates(String name, Table table) {
    return NONE.andDates(name, table);
  }

  /** These controls and a {@link #slider}. */
  public Controls andSlider(String name, double low, double high, double step, double start) {
    if (!(low <= start && start <= high && step > 0 && step <= high - low)
        || Double.isInfinite(high - low)) {
      throw new InputException(
          "slider %s: give low, high, step and start in that order, not %s, %s, %s, %s"
              .formatted(name, low, high, step, start));
    }
    return and(new Control(Kind.SLIDER, name, List.of(low, high, step), List.of(start)));
  }

  /** These controls and a {@link #choice}. */
  public Controls andChoice(String name, List<?> options) {
    return and(new Control(Kind.CHOICE, name, List.copyOf(options), List.of(0.0)));
  }

  /** These controls and a range of {@link #dates}. */
  public Controls andDates(String name, Table table) {
    List<?> dates = table.containsColumn("quarter") ? Tables.quarters(table) : Tables.months(table);
    return and(new Control(Kind.DATES, name, dates, List.of(0.0, dates.size() - 1.0)));
  }

  private Controls and(Control control) {
    if (control.options().isEmpty()) {
      throw new InputException("the control " + control.name() + " has nothing to choose from");
    } else if (controls.stream().anyMatch(other -> other.name().equals(control.name()))) {
      throw new InputException("two controls are named " + control.name());
    }
    List<Control> all = new ArrayList<>(controls);
    all.add(control);
    return new Controls(all);
  }

  /**
   * Calls {@code draw} with these controls now, and again with the new ones whenever the reader
   * moves one. It may give a figure, a panel, a table or anything else that a cell can show.
   */
  public View show(Function<Controls, ?> draw) {
    return new View(this, draw);
  }

  /** Where a slider stands. */
  public double number(String name) {
    return find(name, Kind.SLIDER).value().get(0);
  }

  /** What a drop-down holds, as in {@code Model model = at.chosen("model")}. */
  @SuppressWarnings("unchecked")
  public <T> T chosen(String name) {
    return (T) find(name, Kind.CHOICE).chosen(0);
  }

  /** The first date of a range, such as "1979Q4". */
  public String from(String name) {
    return find(name, Kind.DATES).chosen(0).toString();
  }

  /** The last date of a range. */
  public String to(String name) {
    return find(name, Kind.DATES).chosen(1).toString();
  }

  private Control find(String name, Kind kind) {
    List<Control> alike = controls.stream().filter(control -> control.kind() == kind).toList();
    for (Control control : alike) {
      if (control.name().equals(name)) {
        return control;
      }
    }
    String noun = List.of("slider", "drop-down", "date range").get(kind.ordinal());
    List<String> names = alike.stream().map(Control::name).toList();
    throw new InputException("no " + noun + " is named " + name + "; there are " + names);
  }

  List<Control> all() {
    return controls;
  }

  Controls moved(int index, List<Double> value) {
    List<Control> all = new ArrayList<>(controls);
    Control old = all.get(index);
    all.set(index, new Control(old.kind(), old.name(), old.options(), value));
    return new Controls(all);
  }

  @Override
  public String toString() {
    return controls.stream().map(Control::toString).collect(Collectors.joining(", "));
  }

  /** Controls joined to what they draw. */
  public static final class View {
    final Controls start;
    final Object still;
    private final Function<Controls, ?> draw;

    private View(Controls start, Function<Controls, ?> draw) {
      this.start = start;
      this.draw = draw;
      still = at(start);
    }

    /** The result, which if it is a figure says where the controls stood. */
    Object at(Controls controls) {
      Object drawn = draw.apply(controls);
      Object result = drawn instanceof Panel panel ? panel.figure() : drawn;
      return result instanceof Figure figure
          ? figure.captioned((figure.caption() + " Shown at " + controls + ".").strip())
          : Objects.requireNonNullElse(result, "");
    }

    @Override
    public String toString() {
      return still.toString();
    }
  }
}
