package org.fairlift.cli.operation;

import java.util.List;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.model.tables.PlainText;
import org.fairlift.v1.Alert;

/** Prints alerts, each under the words that name it in a command. */
final class AlertList {
  private static final String WAYBILL_BLOCKED = "waybill-blocked";

  private AlertList() {}

  static String of(List<Alert> alerts) {
    return alerts.stream()
        .map(alert -> "  ! " + name(alert) + "\n" + Paragraph.of("    ", alert.getMessage()))
        .collect(Collectors.joining());
  }

  /** The commands that end them, with the first of each kind as the example. */
  static String remedies(String operation, List<Alert> alerts) {
    StringBuilder text = new StringBuilder();
    alerts.stream()
        .filter(alert -> alert.getCode().equals(WAYBILL_BLOCKED))
        .findFirst()
        .map(alert -> word(operation) + " " + word(alert.getSubject()))
        .ifPresent(
            waybill ->
                text.append(
                    """

                    A blocked waybill must not leave. Reissue it by an open route and print it again, or void it:
                      fairlift reissue %s --waybills reissued.html
                      fairlift void %s
                    """
                        .formatted(waybill, waybill)));
    alerts.stream()
        .filter(alert -> !alert.getCode().equals(WAYBILL_BLOCKED))
        .findFirst()
        .ifPresent(
            alert ->
                text.append(
                    """

                    To end an alert that you have looked into:
                      fairlift acknowledge %s %s
                    """
                        .formatted(word(operation), name(alert))));
    return text.toString();
  }

  private static String name(Alert alert) {
    return word(alert.getCode())
        + (alert.getSubject().isEmpty() ? "" : " " + word(alert.getSubject()));
  }

  /** Quoted where a shell would take it for more than one word of text. */
  private static String word(String text) {
    String plain = PlainText.line(text);
    return plain.matches("[\\p{L}\\p{M}\\p{N}_./:+-]+")
        ? plain
        : "'" + plain.replace("'", "'\\''") + "'";
  }
}
