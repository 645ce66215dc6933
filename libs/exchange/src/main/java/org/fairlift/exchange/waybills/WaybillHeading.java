package org.fairlift.exchange.waybills;

import static org.fairlift.exchange.waybills.PrintFormat.name;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.v1.Departure;

/**
 * What tells one waybill from another, and whether it is good for travel.
 *
 * @param number plain text; empty for a draft
 * @param edition HTML, with its date
 * @param origin HTML that says which plan it is of; may be empty
 * @param notes HTML, to be read before anything else
 * @param overprint words across the page; empty where it is good for travel
 */
record WaybillHeading(
    String number, String edition, String origin, List<String> notes, String overprint) {
  static WaybillHeading issued(Departure record) {
    List<String> notes = new ArrayList<>();
    String overprint = "";
    if (record.getState().equals("cancelled")) {
      overprint = "Void";
      notes.add("Void. This waybill was cancelled, and no goods may travel under it.");
    } else if (!record.getWarning().isEmpty()) {
      overprint = "Do not travel";
      notes.add("Do not travel. " + name(record.getWarning()));
    }
    String left = record.hasLeftTime() ? " It left " + time(record.getLeftTime()) + "." : "";
    if (record.getState().equals("under-way")) {
      notes.add("This load is under way." + left);
    } else if (record.getState().equals("received")) {
      String when = record.hasReceivedTime() ? " " + time(record.getReceivedTime()) : "";
      notes.add("This load was received" + when + "." + left);
    }
    if (record.getEdition() > 1) {
      notes.add(
          "Edition %s replaces all earlier editions of this waybill. Do not use them."
              .formatted(record.getEdition()));
    }
    String issued = record.hasIssuedTime() ? "<br>Issued " + time(record.getIssuedTime()) : "";
    return new WaybillHeading(
        record.getId(), "Edition " + record.getEdition() + issued, "", notes, overprint);
  }

  /** Takes the trip's place in the whole schedule. */
  static WaybillHeading planned(TripSchedule schedule, long trip, Instant planned) {
    return new WaybillHeading(
        schedule.waybillNumber(trip),
        "Edition 1<br>Planned " + PrintFormat.time(planned),
        "Plan " + schedule.series() + " · " + origin(schedule),
        standIn(schedule),
        "");
  }

  static WaybillHeading draft(TripSchedule schedule) {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Draft, not for travel. This trip has no waybill yet, and may change."
            + " Issue it with <code>fairlift issue</code>, or in the console.");
    notes.addAll(standIn(schedule));
    return new WaybillHeading("", "Not issued", origin(schedule), notes, "Draft, not for travel");
  }

  static String origin(TripSchedule schedule) {
    List<String> parts = new ArrayList<>();
    if (schedule.results().isLive()) {
      parts.add(schedule.results().edition());
    }
    parts.add("Level " + schedule.plan().level());
    if (schedule.situation().roadScenarios().size() > 1
        || !schedule.situation().assumed().isEmpty()) {
      parts.add("Road scenario " + name(schedule.scenario().id()));
    }
    return String.join(" · ", parts);
  }

  private static List<String> standIn(TripSchedule schedule) {
    return schedule.standIn().isEmpty()
        ? List.of()
        : List.of(PrintFormat.escaped(schedule.standIn()));
  }

  private static String time(Timestamp time) {
    return PrintFormat.time(Instant.ofEpochSecond(time.getSeconds()));
  }
}
