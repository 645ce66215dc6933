package org.fairlift.exchange.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.model.coverage.Coverage;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;

/** A whole front as tables, for a workbook or for CSV files. */
public final class FrontSheets {
  /** None is the name of a situation's table, so no CSV file of results replaces one of those. */
  public static final List<String> NAMES =
      List.of("trade-off", "need-met", "shipments", "movements", "cargo", "fleet-use", "notices");

  private FrontSheets() {}

  /** In the order of {@link #NAMES}. */
  public static List<Sheet> of(Results results) {
    List<TripSchedule> schedules = new ArrayList<>();
    for (Plan plan : results.front().plans()) {
      results
          .situation()
          .roadScenarios()
          .forEach(scenario -> schedules.add(TripSchedule.of(results, plan, scenario, "")));
    }
    return List.of(
        tradeOff(results, schedules),
        CentreSheets.needMet(results),
        CentreSheets.shipments(results),
        TransportSheets.movements(schedules),
        TransportSheets.cargo(schedules),
        TransportSheets.fleetUse(schedules),
        notices(results));
  }

  private static Sheet tradeOff(Results results, List<TripSchedule> schedules) {
    SheetDraft sheet =
        new SheetDraft("trade-off")
            .text("Level")
            .shares("Need met")
            .columns("0.0000", "Shortfall")
            .columns("#,##0.0", "Expected trips", "Expected hours", "Expected cost")
            .shares("Gap")
            .text("Worst-served centre")
            .shares("Its need met");
    Situation situation = results.situation();
    for (Plan plan : results.front().plans()) {
      double trips =
          schedules.stream()
              .filter(schedule -> schedule.plan().level() == plan.level())
              .mapToDouble(schedule -> schedule.scenario().probability() * schedule.trips())
              .sum();
      addLevel(sheet, plan.level(), plan, Coverage.after(situation, plan), trips);
    }
    double unmoved = new Shortfall(situation, results.front().fairness()).unmoved();
    Plan idle = new Plan(0, null, unmoved, 0, 0, 0, List.of(), List.of());
    addLevel(sheet, "do nothing", idle, Coverage.unmoved(situation), 0);
    return sheet.done();
  }

  private static void addLevel(
      SheetDraft sheet, Object level, Plan plan, Coverage coverage, double trips) {
    Optional<Coverage.Served> worst = coverage.worstServed();
    sheet.row(
        level,
        coverage.overall(),
        plan.shortfall(),
        trips,
        plan.hours(),
        plan.cost(),
        plan.gap(),
        worst.map(served -> served.centre().name()).orElse(""),
        worst.<Object>map(Coverage.Served::share).orElse(""));
  }

  /** Begins with what the front is of, since a file is passed on without its command. */
  private static Sheet notices(Results results) {
    SheetDraft sheet = new SheetDraft("notices").text("Subject", "Notice");
    if (!results.situation().name().isBlank()) {
      sheet.row("situation", results.situation().name());
    }
    if (results.isLive()) {
      sheet.row("revision", results.edition());
      sheet.row(
          "waybills",
          "These trips have no waybill numbers. A running operation gives each its number when it is issued, with fairlift issue.");
    }
    sheet.row("fairness", results.front().fairness().id());
    if (!results.front().assume().isEmpty()) {
      sheet.row("assume", results.front().assume());
    }
    sheet.row("method", results.front().method().id());
    sheet.row(
        "reading",
        "Each level is a whole plan, and each road scenario a whole set of trips for it. Filter by"
            + " both before you add up a column.");
    results.front().notices().forEach(notice -> sheet.row(notice.code(), notice.message()));
    return sheet.done();
  }
}
