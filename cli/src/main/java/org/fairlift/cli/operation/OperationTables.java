package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fairlift.cli.client.DiffPrinter;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.Movement;

/** The tables that several commands print. */
final class OperationTables {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mmXXX", Locale.ROOT);

  private OperationTables() {}

  /** In UTC where the server gives no zone, or one that this machine does not know. */
  static String time(Timestamp time, String zone) {
    return MINUTE.format(Times.fromMessage(time).atZone(zoneOf(zone)));
  }

  private static ZoneId zoneOf(String id) {
    try {
      return ZoneId.of(id);
    } catch (DateTimeException unknown) {
      return ZoneOffset.UTC;
    }
  }

  static String movements(List<Movement> movements) {
    TextTable table =
        new TextTable()
            .text("Movement", "Roads", "From", "To", "Vehicle")
            .figures("Trips")
            .text("Cargo");
    StringBuilder warnings = new StringBuilder();
    for (Movement one : movements) {
      table.row(
          one.getId(),
          one.getScenario(),
          one.getFrom(),
          one.getTo(),
          one.getVehicle(),
          Integer.toString(one.getTrips()),
          DiffPrinter.cargo(one.getCargoMap()));
      warnings.append(
          one.hasWarning() ? Paragraph.of("  ! ", one.getId() + ": " + one.getWarning()) : "");
    }
    return movements.isEmpty() ? "  None.\n" : table.render() + warnings;
  }

  static String reports(List<HistoryEntry> entries, String zone) {
    TextTable table =
        new TextTable()
            .figures("Revision")
            .text("Accepted", "Observed", "Sent by", "Source", "Says");
    List<String> told = new ArrayList<>();
    for (HistoryEntry entry : entries) {
      told.add(
          entry.getNoticesList().stream()
              .map(notice -> Paragraph.of("            Told: ", notice.getMessage()))
              .collect(Collectors.joining()));
      table.row(
          Long.toString(entry.getRevision()),
          time(entry.getAcceptedTime(), zone),
          entry.hasReport() ? time(entry.getReport().getObservedTime(), zone) : "",
          entry.getSender(),
          entry.getReport().getSource(),
          entry.getSummary());
    }
    return entries.isEmpty() ? "  None.\n" : withRemarks(table, told);
  }

  /** Each row, followed by its own remarks, which are whole lines or empty. */
  static String withRemarks(TextTable table, List<String> remarks) {
    List<String> lines = table.render().lines().toList();
    StringBuilder text = new StringBuilder(lines.get(0)).append('\n');
    for (int row = 0; row < remarks.size(); row++) {
      text.append(lines.get(row + 1)).append('\n').append(remarks.get(row));
    }
    return text.toString();
  }

  static String more(String pageToken) {
    return pageToken.isEmpty()
        ? ""
        : Paragraph.of("For more, add --page " + Problem.show(pageToken) + ".");
  }
}
