package org.fairlift.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fairlift.system.contracts.Schemas;

/** Reads JSON by a release's own schema, as a program that was written against it does. */
public final class ReleasedReader {
  /** Later versions may add to these lists. */
  private static final Set<String> OPEN_LISTS = Set.of("alerts", "notices");

  private final Schemas schemas;

  ReleasedReader(Path descriptors) throws IOException {
    schemas = new Schemas(descriptors);
  }

  /**
   * Each value that such a program would find changed. New fields, alerts and notices are none, nor
   * is a later format version.
   */
  public List<String> changes(String message, String released, String today) throws IOException {
    List<String> changes = new ArrayList<>();
    compare("", read(message, released), read(message, today), changes);
    return changes;
  }

  private JsonNode read(String message, String json) throws IOException {
    DynamicMessage.Builder known = DynamicMessage.newBuilder(schemas.message(message));
    JsonFormat.parser().ignoringUnknownFields().merge(json, known);
    return new ObjectMapper().readTree(JsonFormat.printer().print(known));
  }

  private static void compare(String place, JsonNode was, JsonNode is, List<String> changes) {
    if (was.isObject() && is.isObject()) {
      Set<String> names = new TreeSet<>();
      was.fieldNames().forEachRemaining(names::add);
      is.fieldNames().forEachRemaining(names::add);
      names.remove("formatVersion");
      for (String name : names) {
        if (OPEN_LISTS.contains(name)) {
          was.path(name)
              .valueStream()
              .filter(each -> is.path(name).valueStream().noneMatch(each::equals))
              .forEach(each -> changes.add("%s/%s has lost %s".formatted(place, name, each)));
        } else {
          compare(place + "/" + name, was.path(name), is.path(name), changes);
        }
      }
    } else if (was.isArray() && is.isArray()) {
      for (int i = 0; i < Math.max(was.size(), is.size()); i++) {
        compare(place + "/" + i, was.path(i), is.path(i), changes);
      }
    } else if (!was.equals(is) && !isSameSum(was, is)) {
      changes.add("%s was %s and is %s".formatted(place, show(was), show(is)));
    }
  }

  /** Figures that are added in another order may differ in their last binary digits. */
  private static boolean isSameSum(JsonNode was, JsonNode is) {
    return was.isDouble()
        && is.isDouble()
        && Math.abs(was.asDouble() - is.asDouble()) <= 4 * Math.ulp(was.asDouble());
  }

  private static String show(JsonNode value) {
    return value.isMissingNode() ? "absent" : value.toString();
  }
}
