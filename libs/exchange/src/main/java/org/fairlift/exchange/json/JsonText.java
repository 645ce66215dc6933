package org.fairlift.exchange.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/** The syntax of JSON. Protobuf's own parser stops at the first error, and gives no place. */
final class JsonText {
  private static final int DEEPEST = 32;

  /** Names, values and brackets: enough for the most rows that a situation may have. */
  private static final int MOST_TOKENS = 6_000_000;

  private static final int LONGEST_TEXT = 1_000_000;

  /** NaN and Infinity are let through, so that they can be refused with their table and row. */
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxTokenCount(MOST_TOKENS)
                  .maxStringLength(LONGEST_TEXT)
                  .build())
          .build();

  private static final Pattern NUMBER =
      Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?|NaN|-?Infinity");

  /** What Jackson adds to a message for programmers. */
  private static final Pattern ASIDE =
      Pattern.compile(
          " \\((for \\w+ starting at|not recognized as one since).*|: enable `.*|, from `[^`]*`");

  private JsonText() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32, with or without a byte order mark.
   *
   * @throws BadInputException where the bytes are not one JSON object
   */
  static JsonObject parse(byte[] json, String subject) {
    try (JsonParser parser = PARSERS.createParser(json)) {
      try {
        return document(parser);
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        String origin =
            "line %d, column %d".formatted(at.getLineNr(), Math.max(1, at.getColumnNr()));
        throw notJson(subject, new Place("", 0, origin), cause(e));
      }
    } catch (IOException undecodable) {
      throw notJson(subject, Place.TOP, "it is not Unicode text");
    }
  }

  /** Protobuf's JSON mapping lets a number stand in quotes. Any other value comes back as it is. */
  static Object unquoteNumber(Object value) {
    return value instanceof String text && NUMBER.matcher(text).matches()
        ? Double.valueOf(text)
        : value;
  }

  static String print(JsonFormat.Printer printer, Message message) {
    try {
      return printer.print(message) + "\n";
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalStateException("Only a field of type Any can fail to print", e);
    }
  }

  private static JsonObject document(JsonParser parser) throws IOException {
    JsonToken first = parser.nextToken();
    if (first != JsonToken.START_OBJECT) {
      throw new JsonParseException(parser, first == null ? "it is empty" : "it must start with {");
    }
    JsonObject document = object(parser);
    if (parser.nextToken() != null) {
      throw new JsonParseException(parser, "there is more after the closing }");
    }
    return document;
  }

  private static JsonObject object(JsonParser parser) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    List<Map.Entry<String, Object>> members = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      members.add(Map.entry(name, value(parser)));
    }
    return new JsonObject(line, List.copyOf(members));
  }

  private static Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(parser));
        }
        yield List.copyOf(items);
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> JsonObject.Null.NULL;
    };
  }

  private static String cause(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "it ends too early";
    }
    if (e instanceof StreamConstraintsException) {
      return message.contains("nesting")
          ? "it is nested more than " + DEEPEST + " deep"
          : message.contains("Token count")
              ? "it has more than " + MOST_TOKENS + " names, values and brackets"
              : "it has a name, text or number that is far too long";
    }
    if (message.startsWith("Invalid UTF-8")) {
      return "it is not UTF-8; save it with that encoding";
    }
    return ASIDE.matcher(message).replaceAll("");
  }

  private static BadInputException notJson(String subject, Place place, String cause) {
    return new BadInputException(subject, List.of(Problem.of(place, "not valid JSON: " + cause)));
  }
}
