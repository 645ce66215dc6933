package org.fairlift.exchange.results;

import java.util.List;
import java.util.stream.Collectors;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.FleetRows;
import org.fairlift.model.tables.Row;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.model.timetable.Tour;

/** A timetable as tables, for a workbook or for CSV files. Times are local, and are text. */
public final class TimetableSheets {
  /** None is the name of a situation's table, or of a sheet of a front. */
  public static final List<String> NAMES =
      List.of(
          "summary",
          "day-ends",
          "chart",
          "tours",
          "day-sheets",
          "loading-lists",
          "arrivals",
          "undelivered",
          "proposed-fleet");

  private TimetableSheets() {}

  /** In the order of {@link #NAMES}. */
  public static List<Sheet> of(TimetableResults results) {
    return of(results, results);
  }

  /** With the day sheets and the lists of the same results {@link TimetableResults#withLedger}. */
  public static List<Sheet> of(TimetableResults results, TimetableResults field) {
    return List.of(
        summary(results),
        dayEnds(results),
        ChartSheet.of(results),
        tours(results),
        FieldSheets.daySheets(field),
        FieldSheets.loadingLists(field),
        FieldSheets.arrivals(field),
        undelivered(results),
        proposedFleet(results));
  }

  /** Rows of the table {@code fleet} that give the same ids; none where there is a fleet. */
  public static Sheet proposedFleet(TimetableResults results) {
    SheetDraft sheet = new SheetDraft("proposed-fleet").text("id", "vehicle", "base", "count");
    for (Row row : FleetRows.of(results.timetable().proposedFleet())) {
      sheet.row(
          row.text("id"), row.text("vehicle"), row.text("base"), row.number("count", Double.NaN));
    }
    return sheet.done();
  }

  private static Sheet summary(TimetableResults results) {
    Timetable timetable = results.timetable();
    SheetDraft sheet = new SheetDraft("summary").text("Subject").amounts("Figure").text("Text");
    sheet.row("situation", "", results.situation().name());
    sheet.row("timetable", "", results.series());
    sheet.row("road scenario", "", timetable.scenario());
    sheet.row("level", "", timetable.level() == 0 ? "none" : "" + timetable.level());
    sheet.row("fairness", "", timetable.fairness().id());
    sheet.row("start", "", results.times().dateAndClock(timetable.horizon().startHour()));
    sheet.row("time zone", "", results.times().zone());
    sheet.row("days", timetable.horizon().days(), "");
    sheet.row("cost", timetable.cost(), "");
    sheet.row("hours", timetable.hours(), "Handling and all travel");
    sheet.row("empty hours", results.emptyHours(), "Travel with nothing on board");
    sheet.row("tours", results.tours(), "");
    sheet.row("drops", results.drops(), "");
    sheet.row("vehicles used", results.duties().size(), "Of " + results.fleet().size());
    timetable.notices().forEach(notice -> sheet.row(notice.code(), "", notice.message()));
    String credit = results.situation().mapCredit();
    if (!credit.isEmpty()
        && timetable.notices().stream().noneMatch(notice -> notice.message().equals(credit))) {
      sheet.row("map-credit", "", credit);
    }
    return sheet.done();
  }

  private static Sheet dayEnds(TimetableResults results) {
    SheetDraft sheet =
        new SheetDraft("day-ends")
            .text("Day", "Date")
            .counts("Drops")
            .shares("Need met", "Need met by priority", "Worst-served tenth")
            .columns("0.0000", "Shortfall");
    for (TimetableResults.DayEnd end : results.dayEnds()) {
      sheet.row(
          end.day(),
          end.day() == 0 ? "before" : results.times().date(end.day()).toString(),
          end.drops(),
          end.coverage().overall(),
          end.coverage().byPriority(),
          end.coverage().worstTenth(),
          end.shortfall());
    }
    return sheet.done();
  }

  private static Sheet tours(TimetableResults results) {
    SheetDraft sheet =
        new SheetDraft("tours")
            .text("Asset", "Vehicle", "Tour", "Loading begins", "Last drop ends", "Loads at")
            .text("Drops at")
            .counts("Drops")
            .amounts("Weight (kg)")
            .shares("Full");
    for (Duty duty : results.duties()) {
      for (Tour tour : duty.tours()) {
        sheet.row(
            duty.asset().id(),
            duty.vehicle().id(),
            tour.number(),
            results.times().dateAndClock(duty.loadingBegins(tour.firstStop())),
            results.times().dateAndClock(duty.unloadingEnds(tour.lastStop())),
            names(duty.stores(tour)),
            names(duty.receivers(tour)),
            tour.drops().size(),
            duty.weightKg(tour),
            duty.fullness(tour));
      }
    }
    return sheet.done();
  }

  private static Sheet undelivered(TimetableResults results) {
    Situation situation = results.situation();
    SheetDraft sheet =
        new SheetDraft("undelivered")
            .text("Centre", "Commodity", "Unit")
            .amounts("Quantity")
            .thenUnprinted()
            .text("Centre id", "Commodity id");
    for (Shipment left : results.timetable().undelivered()) {
      Commodity commodity = situation.commodities().get(situation.commodityIndex(left.commodity()));
      sheet.row(
          situation.centres().get(situation.centreIndex(left.centre())).name(),
          commodity.name(),
          commodity.unit(),
          left.net(),
          left.centre(),
          left.commodity());
    }
    return sheet.done();
  }

  private static String names(List<Centre> centres) {
    return centres.stream().map(Centre::name).collect(Collectors.joining(", "));
  }
}
