package org.fairlift.exchange.waybills;

import static org.fairlift.exchange.waybills.PrintFormat.name;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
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
  static WaybillHeading issued(Departure record, ZoneId zone, Wording words) {
    List<String> notes = new ArrayList<>();
    String overprint = "";
    if (record.getState().equals("cancelled")) {
      overprint = words.of("waybill.void.stamp");
      notes.add(words.of("waybill.void.note"));
    } else if (!record.getWarning().isEmpty()) {
      overprint = words.of("waybill.blocked.stamp");
      notes.add(words.of("waybill.blocked.note", name(record.getWarning())));
    }
    String left =
        record.hasLeftTime()
            ? " " + words.of("waybill.left", time(record.getLeftTime(), zone))
            : "";
    if (record.getState().equals("under-way")) {
      notes.add(words.of("waybill.under-way") + left);
    } else if (record.getState().equals("received")) {
      String received =
          record.hasReceivedTime()
              ? words.of("waybill.received.at", time(record.getReceivedTime(), zone))
              : words.of("waybill.received");
      notes.add(received + left);
    }
    if (record.getEdition() > 1) {
      notes.add(words.of("waybill.replaces", record.getEdition()));
    }
    String issued =
        record.hasIssuedTime()
            ? "<br>" + words.of("waybill.issued", time(record.getIssuedTime(), zone))
            : "";
    return new WaybillHeading(
        record.getId(),
        words.of("waybill.edition", record.getEdition()) + issued,
        "",
        notes,
        overprint);
  }

  /** Takes the trip's place in the whole schedule. */
  static WaybillHeading planned(TripSchedule schedule, long trip, Instant planned, Wording words) {
    return new WaybillHeading(
        schedule.waybillNumber(trip),
        firstEdition(planned, ZoneOffset.UTC, words),
        words.of("waybill.plan", schedule.series()) + " · " + origin(schedule, words),
        standIn(schedule),
        "");
  }

  static String firstEdition(Instant planned, ZoneId zone, Wording words) {
    return words.of("waybill.edition", 1)
        + "<br>"
        + words.of("waybill.planned", PrintFormat.time(planned, zone));
  }

  static WaybillHeading draft(TripSchedule schedule, Wording words) {
    List<String> notes = new ArrayList<>();
    notes.add(words.of("waybill.draft.note", "<code>fairlift issue</code>"));
    notes.addAll(standIn(schedule));
    return new WaybillHeading(
        "",
        words.of("waybill.draft.edition"),
        origin(schedule, words),
        notes,
        words.of("waybill.draft.stamp"));
  }

  static String origin(TripSchedule schedule, Wording words) {
    List<String> parts = new ArrayList<>();
    if (schedule.results().isLive()) {
      parts.add(schedule.results().edition());
    }
    parts.add(words.of("waybill.level", schedule.plan().level()));
    if (schedule.situation().roadScenarios().size() > 1
        || !schedule.situation().assumed().isEmpty()) {
      parts.add(words.of("waybill.scenario", name(schedule.scenario().id())));
    }
    return String.join(" · ", parts);
  }

  private static List<String> standIn(TripSchedule schedule) {
    return schedule.standIn().isEmpty()
        ? List.of()
        : List.of(PrintFormat.escaped(schedule.standIn()));
  }

  private static String time(Timestamp time, ZoneId zone) {
    return PrintFormat.time(Instant.ofEpochSecond(time.getSeconds()), zone);
  }
}
