package org.fairlift.exchange.importing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/** The file that keeps the mappings of sheets, by their names. */
final class MappingJson {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private MappingJson() {}

  /** Throws {@link BadInputException} at the first error. */
  static Map<String, SheetMapping> read(String file, byte[] json) {
    Map<String, SheetMapping> sheets = new LinkedHashMap<>();
    try (JsonParser in = JSON.createParser(json)) {
      expect(in, JsonToken.START_OBJECT, "{");
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        switch (in.currentName()) {
          case FormatVersion.NAME -> {
            expect(in, JsonToken.VALUE_NUMBER_INT, "a whole number");
            Optional<String> objection = FormatVersion.objection(in.getDoubleValue());
            if (objection.isPresent()) {
              throw new JsonParseException(in, FormatVersion.NAME + " " + objection.get());
            }
          }
          case "sheets" -> {
            expect(in, JsonToken.START_OBJECT, "{");
            while (in.nextToken() == JsonToken.FIELD_NAME) {
              sheets.put(in.currentName(), sheet(in));
            }
          }
          default -> throw unknown(in, "formatVersion or sheets");
        }
      }
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "there is more after the closing }");
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw refusal(
          file + line,
          String.valueOf(e.getOriginalMessage()).replaceFirst(" \\((start|for) .*", ""));
    } catch (IOException e) {
      throw refusal(file, "it is not Unicode text");
    }
    return sheets;
  }

  static String write(Map<String, SheetMapping> sheets) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text).useDefaultPrettyPrinter()) {
      out.writeStartObject();
      out.writeNumberField(FormatVersion.NAME, FormatVersion.CURRENT);
      out.writeObjectFieldStart("sheets");
      for (var sheet : sheets.entrySet()) {
        out.writeObjectFieldStart(sheet.getKey());
        out.writeStringField("table", sheet.getValue().table());
        writeTexts(out, "columns", sheet.getValue().columns());
        out.writeObjectFieldStart("only");
        for (var filter : sheet.getValue().only().entrySet()) {
          out.writeFieldName(filter.getKey());
          out.writeArray(filter.getValue().toArray(String[]::new), 0, filter.getValue().size());
        }
        out.writeEndObject();
        writeTexts(out, "fill", sheet.getValue().fill());
        out.writeEndObject();
      }
      out.writeEndObject();
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static SheetMapping sheet(JsonParser in) throws IOException {
    String table = "";
    Map<String, String> columns = new LinkedHashMap<>();
    Map<String, List<String>> only = new LinkedHashMap<>();
    Map<String, String> fill = new LinkedHashMap<>();
    expect(in, JsonToken.START_OBJECT, "{");
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      switch (in.currentName()) {
        case "table" -> table = text(in);
        case "columns" -> readTexts(in, columns);
        case "fill" -> readTexts(in, fill);
        case "only" -> {
          expect(in, JsonToken.START_OBJECT, "{");
          while (in.nextToken() == JsonToken.FIELD_NAME) {
            only.put(in.currentName(), list(in));
          }
        }
        default -> throw unknown(in, "table, columns, only or fill");
      }
    }
    return new SheetMapping(table, columns, only, fill);
  }

  private static List<String> list(JsonParser in) throws IOException {
    List<String> values = new ArrayList<>();
    expect(in, JsonToken.START_ARRAY, "[");
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (!in.hasToken(JsonToken.VALUE_STRING)) {
        throw new JsonParseException(in, "expected text in quotes");
      }
      values.add(in.getText());
    }
    return values;
  }

  private static void readTexts(JsonParser in, Map<String, String> texts) throws IOException {
    expect(in, JsonToken.START_OBJECT, "{");
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      texts.put(in.currentName(), text(in));
    }
  }

  private static void writeTexts(JsonGenerator out, String name, Map<String, String> texts)
      throws IOException {
    out.writeObjectFieldStart(name);
    for (var entry : texts.entrySet()) {
      out.writeStringField(entry.getKey(), entry.getValue());
    }
    out.writeEndObject();
  }

  private static String text(JsonParser in) throws IOException {
    expect(in, JsonToken.VALUE_STRING, "text in quotes");
    return in.getText();
  }

  private static void expect(JsonParser in, JsonToken token, String shown) throws IOException {
    if (in.nextToken() != token) {
      throw new JsonParseException(in, "expected " + shown);
    }
  }

  private static JsonParseException unknown(JsonParser in, String known) throws IOException {
    return new JsonParseException(in, Problem.show(in.currentName()) + " must be " + known);
  }

  private static BadInputException refusal(String where, String cause) {
    return new BadInputException("mapping", List.of(Problem.of(new Place("", 0, where), cause)));
  }
}
