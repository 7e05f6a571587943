package mooring.data.internal.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import mooring.data.internal.Limits;
import mooring.data.internal.RawFile;
import mooring.work.InputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text, finding its separator. */
public final class DelimitedText {
  private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+[{\\]]|\\{\\s*+\")");

  private DelimitedText() {}

  static Grid read(RawFile file) {
    String text = file.text().replaceFirst("\\x1A\\z", ""); // DOS ends a file so

    refuseOtherFormats(file.name(), text);
    if (JSON.matcher(text).lookingAt()) {
      checkSize(file.name(), text, ',');
      return JsonRecords.read(file.name(), text);
    }
    char separator = separator(text);
    checkSize(file.name(), text, separator);
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    Grid grid = new Grid(file.name(), separator == ';');
    BitSet untyped = new BitSet();
    int row = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        grid.add(row++, record.toList(), untyped);
      }
    } catch (IOException | UncheckedIOException failure) {
      throw new InputException(
          file.name() + ", row " + row + ": a quotation mark is not closed where its cell ends",
          failure);
    }
    return grid;
  }

  private static void refuseOtherFormats(String name, String text) {
    String start =
        text.substring(0, Math.min(text.length(), 2000)).strip().toLowerCase(Locale.ROOT);
    if (text.isBlank()) {
      throw new InputException(name + ": the file is empty");
    } else if (start.startsWith("<")) {
      throw new InputException(name + ": this is a web page or XML, not a CSV file or a workbook");
    } else if (start.startsWith("%pdf") || text.indexOf('\0') >= 0) {
      throw new InputException(
          name + ": this is neither a CSV file nor a workbook; if it is text, save it as UTF-8");
    }
  }

  /** Commas also occur in numbers and titles, so another separator wins if it is half as common. */
  private static char separator(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(200).toList();
    char best = ',';
    double most = 0.5 * linesWith(',', lines);
    for (char other : new char[] {'\t', ';', '|'}) {
      long count = linesWith(other, lines);
      if (count > most) {
        best = other;
        most = count;
      }
    }
    return best;
  }

  private static long linesWith(char separator, List<String> lines) {
    return lines.stream().filter(line -> holdsUnquoted(line.strip(), separator)).count();
  }

  private static boolean holdsUnquoted(String line, char separator) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted && line.charAt(i) == separator) {
        return true;
      }
    }
    return false;
  }

  /** The parser holds a whole row in memory and visits empty lines, so count these beforehand. */
  private static void checkSize(String name, String text, char separator) {
    int separators = 0;
    int breaks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      separators += c == separator ? 1 : 0;
      breaks += c == '\n' || c == '\r' ? 1 : 0;
    }
    Limits.check(name, breaks, Limits.CELLS, "line breaks");
    Limits.check(name, separators, Limits.CELLS, "cells");
  }
}
