package mooring.data.internal.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mooring.work.InputException;

/** Reads a JSON list of records, bare or under "value" as OData services send it. */
final class JsonRecords {
  private JsonRecords() {}

  static Grid read(String name, String text) {
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(text);
    } catch (JsonProcessingException failure) {
      throw new InputException(name + ": the JSON is damaged or cut off", failure);
    }
    JsonNode records = root.isArray() ? root : root.path("value");
    if (!records.path(0).isObject()) {
      throw new InputException(name + ": this JSON holds no list of records");
    }
    Set<String> fields = new LinkedHashSet<>();
    records.forEach(record -> record.fieldNames().forEachRemaining(fields::add));
    Grid grid = new Grid(name, false);
    grid.add(0, List.copyOf(fields), new BitSet());
    for (int i = 0; i < records.size(); i++) {
      List<String> cells = new ArrayList<>();
      BitSet typed = new BitSet();
      for (String field : fields) {
        JsonNode value = records.get(i).path(field);
        typed.set(cells.size(), value.isNumber());
        cells.add(value.isContainerNode() ? value.toString() : value.asText(""));
      }
      grid.add(i + 1, cells, typed);
    }
    return grid;
  }
}
