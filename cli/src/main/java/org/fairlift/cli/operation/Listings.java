package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.fairlift.cli.client.DiffPrinter;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.Departure;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.Movement;

/** The tables that several commands print. */
final class Listings {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Listings() {}

  static String time(Timestamp time) {
    return MINUTE.format(Times.fromMessage(time));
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

  static String dispatches(List<Departure> dispatches) {
    TextTable table =
        new TextTable()
            .text("Dispatch", "Left", "State", "From", "To", "Vehicle")
            .figures("Trips")
            .text("Cargo");
    StringBuilder warnings = new StringBuilder();
    for (Departure one : dispatches) {
      boolean differs = one.hasReceivedTime() && !one.getReceivedMap().equals(one.getCargoMap());
      table.row(
          one.getId(),
          time(one.getLeftTime()),
          one.getState(),
          one.getFrom(),
          one.getTo(),
          one.getVehicle(),
          Integer.toString(one.getTrips()),
          DiffPrinter.cargo(one.getCargoMap())
              + (differs ? "; arrived: " + DiffPrinter.cargo(one.getReceivedMap()) : ""));
      warnings.append(one.hasWarning() ? Paragraph.of("  ! ", one.getWarning()) : "");
    }
    return dispatches.isEmpty() ? "  None.\n" : table.render() + warnings;
  }

  static String reports(List<HistoryEntry> entries) {
    TextTable table =
        new TextTable()
            .figures("Revision")
            .text("Accepted", "Observed", "Sent by", "Source", "Says");
    for (HistoryEntry entry : entries) {
      table.row(
          Long.toString(entry.getRevision()),
          time(entry.getAcceptedTime()),
          entry.hasReport() ? time(entry.getReport().getObservedTime()) : "",
          entry.getSender(),
          entry.getReport().getSource(),
          entry.getSummary());
    }
    return entries.isEmpty() ? "  None.\n" : table.render();
  }

  static String more(String pageToken) {
    return pageToken.isEmpty()
        ? ""
        : Paragraph.of("For more, add --page " + Problem.show(pageToken) + ".");
  }
}
