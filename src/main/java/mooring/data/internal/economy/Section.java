package mooring.data.internal.economy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mooring.data.internal.RawFile;
import mooring.data.internal.table.Numbers;
import mooring.work.InputException;

/**
 * A [section] of an economy's file, with its lines of {@code key = value}. Errors name the line.
 */
public final class Section {
  private static final Pattern HEADING = Pattern.compile("\\[\\s*(\\w+)[\\s:.]*(.*?)\\s*]");
  private static final Pattern SETTING = Pattern.compile("(\\w+)\\s*[=:]\\s*([\"']?)(.*)\\2");
  private static final Set<String> REPEATABLE = Set.of("file", "column", "where");
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "economy", List.of("name"),
          "prices", List.of("file", "column", "area", "unit", "adjusted", "from"),
          "survey",
              List.of(
                  "file",
                  "layout",
                  "column",
                  "question",
                  "target",
                  "years",
                  "where",
                  "repeats",
                  "unit",
                  "month",
                  "day",
                  "lag"));

  private record Line(String value, String place) {}

  private final String kind;
  private final String name;
  private final String place;
  private final Map<String, List<Line>> lines = new LinkedHashMap<>();

  private Section(String kind, String name, String place) {
    this.kind = kind;
    this.name = name;
    this.place = place;
  }

  /** The file's sections. The first, of the kind "economy", holds what precedes any heading. */
  public static List<Section> read(RawFile file) {
    List<Section> sections = new ArrayList<>(List.of(new Section("economy", "", file.name())));
    List<String> text = file.text().lines().toList();
    for (int i = 0; i < text.size(); i++) {
      String line = text.get(i).replace('\u00a0', ' ').replaceFirst("(^|\\s)[#;].*", "").strip();
      String place = file.name() + ", line " + (i + 1);
      Matcher heading = HEADING.matcher(line.toLowerCase(Locale.ROOT));
      Matcher setting = SETTING.matcher(line);
      if (heading.matches() && Set.of("prices", "survey").contains(heading.group(1))) {
        sections.add(new Section(heading.group(1), heading.group(2), place));
      } else if (setting.matches()) {
        sections
            .get(sections.size() - 1)
            .add(
                setting.group(1).toLowerCase(Locale.ROOT),
                new Line(setting.group(3).strip(), place));
      } else if (!line.isEmpty()) {
        throw new InputException(
            "%s: expected [prices], [survey NAME] or key = value, not %s; docs/economies.md describes an economy's file"
                .formatted(place, Numbers.quote(line)));
      }
    }
    return sections;
  }

  /** A section made by the program, from keys and values in turn. */
  public static Section of(String kind, String place, String... settings) {
    Section section = new Section(kind, "", place);
    for (int i = 0; i < settings.length; i += 2) {
      section.add(settings[i], new Line(settings[i + 1], place));
    }
    return section;
  }

  private void add(String key, Line line) {
    List<String> known = KEYS.getOrDefault(kind, List.of());
    if (!known.contains(key)) {
      throw new InputException(
          "%s: there is no key %s %s; the keys are %s"
              .formatted(
                  line.place,
                  key,
                  kind.equals("economy") ? "before [prices]" : "in [" + kind + "]",
                  String.join(", ", known)));
    } else if (line.value.isEmpty()) {
      throw new InputException(line.place + ": " + key + " has no value");
    } else if (lines.containsKey(key) && !REPEATABLE.contains(key)) {
      throw new InputException(line.place + ": " + key + " is set twice");
    }
    lines.computeIfAbsent(key, unseen -> new ArrayList<>()).add(line);
  }

  public String kind() {
    return kind;
  }

  /** A survey's name as its columns start with it. */
  public String name() {
    String bare = name.replaceAll("[\\s_\"'-]+(?=.)|[\"']", "");
    if (!bare.matches("[\\p{L}\\d]{0,60}")) {
      throw fault("", "name a survey with letters and digits");
    }
    return bare.isEmpty() ? "survey" : bare;
  }

  /** Every value of a key. */
  public List<String> all(String key) {
    return lines.getOrDefault(key, List.of()).stream().map(Line::value).toList();
  }

  public Optional<String> get(String key) {
    return all(key).stream().findFirst();
  }

  /** A key's value as {@code reading} takes it, whose error gets the line. */
  public <T> Optional<T> get(String key, Function<String, T> reading) {
    try {
      return get(key).map(reading);
    } catch (InputException cause) {
      throw fault(key, String.valueOf(cause.getMessage()));
    }
  }

  /** Whether a key that has two values has the second, which is not the default. */
  public boolean is(String key, String usual, String other) {
    String value = get(key).orElse(usual).toLowerCase(Locale.ROOT);
    if (!value.equals(usual) && !value.equals(other)) {
      throw fault(key, "%s is %s or %s, not %s".formatted(key, usual, other, Numbers.quote(value)));
    }
    return value.equals(other);
  }

  public int number(String key, int usual, int least, int most) {
    String value = get(key).orElse(Integer.toString(usual));
    int number = value.matches("\\d{1,4}") ? Integer.parseInt(value) : -1;
    if (number < least || number > most) {
      throw fault(key, "%s is a whole number from %s to %s".formatted(key, least, most));
    }
    return number;
  }

  /** An error at the key's line, or else at the heading. */
  public InputException fault(String key, String cause) {
    return new InputException(place(key) + ": " + cause);
  }

  String place(String key) {
    List<Line> set = lines.getOrDefault(key, List.of());
    return set.isEmpty() ? place : set.get(0).place;
  }
}
