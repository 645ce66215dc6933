package org.fairlift.services.api;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.util.regex.Pattern;
import org.fairlift.v1.Situation;

/** Writes answers in the standard JSON mapping, on one line, as links may be slow. */
public final class JsonAnswers {
  private static final JsonFormat.Printer SPARSE =
      JsonFormat.printer().omittingInsignificantWhitespace().sortingMapKeys();

  /** The printer escapes apostrophes, which makes a message hard to read in a terminal. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(u0027)|.)");

  private JsonAnswers() {}

  /** Zeros and empty lists are written out, so that readers need no defaults. */
  public static String of(Message answer) {
    return print(SPARSE.alwaysPrintFieldsWithNoPresence(), answer);
  }

  /** Only what was given, as a row without a scenario means something of its own. */
  public static String of(Situation situation) {
    return sparse(situation);
  }

  /** Without zeros and empty lists. */
  public static String sparse(Message answer) {
    return print(SPARSE, answer);
  }

  private static String print(JsonFormat.Printer printer, Message message) {
    try {
      return ESCAPE
          .matcher(printer.print(message))
          .replaceAll(escape -> escape.group(1) == null ? "$0" : "'");
    } catch (InvalidProtocolBufferException impossible) {
      throw new IllegalStateException("No answer has a field of type Any", impossible);
    }
  }
}
