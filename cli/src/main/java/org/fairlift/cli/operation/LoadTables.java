package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.v1.Departure;
import org.fairlift.v1.Instalment;

/** Tables of waybills and other dispatches. A column that none of them fills is left out. */
final class LoadTables {
  private record Column(String title, boolean isFigure, Function<Departure, String> cell) {}

  private static final Column EDITION =
      new Column(
          "Edition", true, one -> one.getEdition() == 0 ? "" : Integer.toString(one.getEdition()));
  private static final Column FROM = new Column("From", false, Departure::getFrom);
  private static final Column TO = new Column("To", false, Departure::getTo);
  private static final Column VEHICLE =
      new Column(
          "Vehicle", false, one -> one.getAsset().isEmpty() ? one.getVehicle() : one.getAsset());
  private static final Column TOUR = new Column("Tour", false, Departure::getTour);
  private static final Column DROP =
      new Column(
          "Drop", true, one -> one.getDrop() == 0 ? "" : one.getDrop() + "/" + one.getDrops());
  private static final Column DUE = new Column("Due", false, LoadTables::due);
  private static final Column PLATE = new Column("Plate", false, Departure::getPlate);
  private static final Column DRIVER = new Column("Driver", false, Departure::getDriver);
  private static final Column CARGO = new Column("Cargo", false, LoadTables::cargo);

  private LoadTables() {}

  /** Those that have not left. */
  static String waybills(List<Departure> waybills) {
    return table(
        waybills,
        new Column("Waybill", false, Departure::getId),
        EDITION,
        new Column(
            "Issued",
            false,
            one -> time(one, one.hasIssuedTime() && one.getTour().isEmpty(), one.getIssuedTime())),
        new Column(
            "Leaves",
            false,
            one -> time(one, one.hasPlannedLeaveTime(), one.getPlannedLeaveTime())),
        FROM,
        TO,
        VEHICLE,
        TOUR,
        DROP,
        DUE,
        PLATE,
        DRIVER,
        CARGO);
  }

  /** In any state. */
  static String dispatches(List<Departure> dispatches) {
    return table(
        dispatches,
        new Column("Dispatch", false, Departure::getId),
        EDITION,
        new Column("Left", false, one -> time(one, one.hasLeftTime(), one.getLeftTime())),
        new Column("State", false, Departure::getState),
        FROM,
        TO,
        VEHICLE,
        TOUR,
        DROP,
        DUE,
        PLATE,
        DRIVER,
        new Column(
            "Trips", true, one -> one.getTour().isEmpty() ? Integer.toString(one.getTrips()) : ""),
        CARGO);
  }

  private static String table(List<Departure> loads, Column... all) {
    if (loads.isEmpty()) {
      return "  None.\n";
    }
    List<Column> columns =
        Arrays.stream(all)
            .filter(column -> loads.stream().map(column.cell()).anyMatch(cell -> !cell.isEmpty()))
            .toList();
    TextTable table = new TextTable();
    for (Column column : columns) {
      table = column.isFigure() ? table.figures(column.title()) : table.text(column.title());
    }
    List<String> remarks = new ArrayList<>();
    for (Departure one : loads) {
      table.row(columns.stream().map(column -> column.cell().apply(one)).toArray(String[]::new));
      remarks.add(instalments(one) + (one.hasWarning() ? warning(one) : ""));
    }
    return OperationTables.withRemarks(table, remarks);
  }

  private static String due(Departure one) {
    return time(one, one.hasExpectedArriveTime(), one.getExpectedArriveTime())
        + (one.getLate() ? " (late)" : "");
  }

  private static String warning(Departure one) {
    return Paragraph.of("    ! ", one.getWarning());
  }

  private static String time(Departure one, boolean known, Timestamp time) {
    return known ? OperationTables.time(time, one.getTimeZone()) : "";
  }

  private static String cargo(Departure one) {
    String sent = Quantities.of(one.getCargoMap());
    String arrived = Quantities.of(one.getReceivedMap());
    if (one.getState().equals("under-way") && one.getInstalmentsCount() > 0) {
      return sent + "; arrived so far: " + arrived;
    }
    return one.hasReceivedTime() && !arrived.equals(sent) ? sent + "; arrived: " + arrived : sent;
  }

  /** A load that arrived in one piece where it was sent needs no more words. */
  private static String instalments(Departure one) {
    StringBuilder lines = new StringBuilder();
    for (Instalment part : one.getInstalmentsList()) {
      boolean elsewhere = !part.getCentre().isEmpty() && !part.getCentre().equals(one.getTo());
      if (elsewhere || !part.getPart().isEmpty() || one.getInstalmentsCount() > 1) {
        lines.append(
            Paragraph.of(
                "    ",
                "%s at %s, %s: %s"
                    .formatted(
                        part.getPart().isEmpty()
                            ? "Unloaded"
                            : "Part " + part.getPart() + " unloaded",
                        elsewhere ? part.getCentre() : one.getTo(),
                        OperationTables.time(part.getTime(), one.getTimeZone()),
                        Quantities.of(part.getCargoMap()))));
      }
    }
    return lines.toString();
  }
}
