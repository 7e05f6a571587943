package mooring.notebook.course;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import mooring.notebook.course.Exercise.Mistake;
import mooring.notebook.course.Exercise.Terms;
import mooring.notebook.course.Exercise.Trial;
import mooring.work.InputException;

/** An exercise as text: its inputs, hints and the numbers that each answer gives, but no code. */
final class Seal {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  record Call(Map<String, Object> arguments, String hint) {}

  record Replies(String hint, List<double[]> byCall) {}

  record Sheet(
      String name,
      List<Call> calls,
      Replies right,
      List<Replies> mistakes,
      double tolerance,
      boolean keepsInputs) {}

  private Seal() {}

  static String close(Terms terms) {
    Sheet sheet =
        new Sheet(
            terms.name(),
            terms.trials().stream().map(Seal::call).toList(),
            replies(terms, terms.hint(), terms.right()),
            terms.mistakes().stream().map(m -> replies(terms, m.hint(), m.answer())).toList(),
            terms.tolerance(),
            terms.keepsInputs());
    var bytes = new ByteArrayOutputStream();
    try (var zip = new GZIPOutputStream(bytes)) {
      JSON.writeValue(zip, sheet);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  static Terms open(String text) {
    Sheet sheet;
    try (var zip =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getMimeDecoder().decode(text)))) {
      sheet = JSON.readValue(zip.readAllBytes(), Sheet.class);
    } catch (IOException | IllegalArgumentException broken) {
      throw new InputException("the sealed check is damaged: copy its whole text again", broken);
    }
    List<Trial> trials = sheet.calls().stream().map(Seal::trial).toList();
    List<Inputs> inputs = trials.stream().map(Trial::inputs).toList();
    Function<Replies, Function<Inputs, ?>> lookUp =
        replies -> in -> replies.byCall().get(inputs.indexOf(in));
    return new Terms(
        sheet.name(),
        sheet.right().hint(),
        lookUp.apply(sheet.right()),
        trials,
        sheet.mistakes().stream().map(m -> new Mistake(m.hint(), lookUp.apply(m))).toList(),
        List.of(),
        sheet.tolerance(),
        sheet.keepsInputs());
  }

  private static Call call(Trial trial) {
    Map<String, Object> arguments = trial.inputs().values();
    arguments.forEach(
        (name, value) -> {
          if (!(value instanceof Number || value instanceof double[] || value instanceof String)) {
            throw new InputException(
                "only numbers, arrays and text can be sealed, and the input " + name + " is none");
          }
        });
    return new Call(arguments, trial.hint());
  }

  private static Trial trial(Call call) {
    Map<String, Object> arguments = new LinkedHashMap<>(call.arguments());
    arguments.replaceAll(
        (name, value) -> value instanceof List ? JSON.convertValue(value, double[].class) : value);
    return new Trial(new Inputs(arguments), call.hint());
  }

  private static Replies replies(Terms terms, String hint, Function<Inputs, ?> answer) {
    return new Replies(
        hint, terms.trials().stream().map(t -> Answers.numbers(answer.apply(t.inputs()))).toList());
  }
}
