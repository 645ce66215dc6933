package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.fairlift.model.tables.Row;

/**
 * What a waybill says of the tour that it belongs to. Its times are the planned ones.
 *
 * @param tour the id that all the tour's waybills share
 * @param number among the tour's drops, from 1
 * @param calls the centres where it stops after its store; the last is its destination
 * @param startsAt where the asset sets off for the tour, at {@code startTime}
 * @param approach the roads from there to its store; empty unless that is the tour's first
 * @param approachCalls the centres where it stops on that way; the last is its store
 * @param flownKm how far an aircraft that needs fuel stops has flown since its last, at the drop
 */
public record TourDrop(
    String asset,
    String tour,
    int number,
    List<String> calls,
    String startsAt,
    Instant startTime,
    List<String> approach,
    Instant leaveTime,
    Instant arriveTime,
    Instant unloadedTime,
    List<String> approachCalls,
    double flownKm) {
  public TourDrop {
    calls = List.copyOf(calls);
    approach = List.copyOf(approach);
    approachCalls = List.copyOf(approachCalls);
  }

  static TourDrop of(Row waybill) {
    return new TourDrop(
        waybill.text("asset"),
        waybill.text("tour"),
        (int) waybill.number("drop"),
        waybill.ids("calls"),
        waybill.text("startsAt"),
        time(waybill, "startTime"),
        waybill.ids("approach"),
        time(waybill, "leaveTime"),
        time(waybill, "arriveTime"),
        time(waybill, "unloadedTime"),
        waybill.ids("approachCalls"),
        waybill.number("flownKm", 0));
  }

  private static Instant time(Row waybill, String column) {
    return (Instant) requireNonNull(waybill.cells().get(column), column);
  }
}
