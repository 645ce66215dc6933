package org.fairlift.exchange.json;

import com.google.protobuf.util.JsonFormat;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.notation.FormatVersion;
import org.fairlift.model.plan.Front;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Problem;

/** Fronts to and from JSON. */
public final class FrontJson {
  /** A cost of 0 and an empty list are written out, so that readers need no defaults. */
  private static final JsonFormat.Printer PRINTER =
      JsonFormat.printer().alwaysPrintFieldsWithNoPresence().sortingMapKeys();

  private FrontJson() {}

  /**
   * Reads a front, alone or in the field {@code front} as the API answers it. Fields that it does
   * not know are passed over, because other programs and later releases write fronts too.
   *
   * @throws BadInputException with every error
   */
  public static Front read(byte[] json) {
    return FrontMessages.fromMessage(readMessage(json));
  }

  /** As {@link #read}, and keeps the live fields. */
  public static org.fairlift.v1.Front readMessage(byte[] json) {
    JsonObject document = JsonText.parse(json, "front");
    for (var member : document.members()) {
      if (member.getKey().equals("front") && member.getValue() instanceof JsonObject inner) {
        document = inner;
      }
    }
    List<Problem> problems = new ArrayList<>();
    var message = org.fairlift.v1.Front.newBuilder();
    new MessageJson(
            problem -> {
              problems.add(problem);
              DraftRows.stopAtTooMany(problems);
            })
        .read(document.ofKnownFormat("front"), "", message);
    try {
      var front = message.build();
      FrontMessages.fromMessage(front); // It throws what the model refuses.
      if (problems.isEmpty()) {
        return front;
      }
    } catch (BadInputException e) {
      problems.addAll(e.problems());
    }
    throw new BadInputException("front", problems);
  }

  public static String write(Front front) {
    return write(FrontMessages.toMessage(front));
  }

  /** Keeps the live fields. */
  public static String write(org.fairlift.v1.Front front) {
    return JsonText.print(
        PRINTER, front.toBuilder().setFormatVersion(FormatVersion.CURRENT).build());
  }
}
