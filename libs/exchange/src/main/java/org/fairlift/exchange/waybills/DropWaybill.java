package org.fairlift.exchange.waybills;

import static java.util.stream.Collectors.joining;
import static org.fairlift.exchange.waybills.PrintFormat.bold;
import static org.fairlift.exchange.waybills.PrintFormat.name;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairlift.exchange.results.Delivery;
import org.fairlift.exchange.results.Duty;
import org.fairlift.exchange.results.LocalTimes;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.results.Visit;
import org.fairlift.v1.Departure;

/** The waybill of one drop of a tour. */
final class DropWaybill {
  private static final int MOST_CALLS_NAMED = 12;

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private DropWaybill() {}

  /** The asset, drop and times of a running operation's waybill. */
  static String place(IssuedWaybill waybill, Wording words) {
    Departure record = waybill.record();
    ZoneId zone = waybill.timeZone();
    return "<br>"
        + words.of(
            "waybill.tour",
            bold(name(record.getAsset())),
            name(record.getTour()),
            record.getDrop(),
            record.getDrops())
        + "<br>"
        + words.of(
            "waybill.times",
            bold(toTheMinute(record.getPlannedLeaveTime(), zone)),
            bold(toTheMinute(record.getPlannedArriveTime(), zone)),
            name(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()));
  }

  /** The first few of these centres, whose names are plain text. */
  static String calls(List<String> names, Wording words) {
    String named =
        names.stream().limit(MOST_CALLS_NAMED).map(PrintFormat::name).collect(joining(", "));
    return names.size() > MOST_CALLS_NAMED
        ? words.of("route.calls.more", named, names.size() - MOST_CALLS_NAMED)
        : named;
  }

  private static String toTheMinute(Timestamp time, ZoneId zone) {
    return CLOCK.format(Instant.ofEpochSecond(time.getSeconds() + 30).atZone(zone));
  }

  static String page(TimetableResults results, Delivery delivery, Instant planned, Wording words) {
    Duty duty = delivery.duty();
    LocalTimes times = results.times();
    Map<String, Double> cargo = new HashMap<>();
    delivery.cargo().forEach(item -> cargo.put(item.commodity().id(), item.quantity()));
    String place =
        "<br>"
            + words.of(
                "waybill.tour",
                bold(name(duty.asset().id())),
                delivery.tour().number(),
                delivery.drop().number(),
                delivery.tour().drops().size())
            + "<br>"
            + words.of(
                "waybill.times",
                bold(times.dateAndClock(duty.setsOff(delivery.loadStop()))),
                bold(times.dateAndClock(delivery.arrives())),
                name(times.zone()));
    return WaybillForm.page(
        new WaybillHeading(
            delivery.number(),
            WaybillHeading.firstEdition(planned, results.timetable().horizon().timeZone(), words),
            ListPage.origin(results, words),
            List.of(),
            ""),
        new Trip(
            results.situation(),
            delivery.from().id(),
            delivery.to().id(),
            duty.vehicle().id(),
            directions(results, delivery, words),
            cargo,
            place,
            "",
            ""),
        words);
  }

  /** The stops on the way, and the roads of the last leg. The day sheet has those of the others. */
  private static Directions directions(TimetableResults results, Delivery delivery, Wording words) {
    List<Visit> legs =
        delivery
            .duty()
            .visits()
            .subList(delivery.loadStop() + 1, delivery.drop().stop() + 1)
            .stream()
            .filter(Visit::hasLeg)
            .toList();
    if (legs.isEmpty()) {
      return new Directions(List.of(words.of("route.stays")));
    }
    Visit last = legs.get(legs.size() - 1);
    Directions lastLeg = Directions.of(results.route(delivery.duty(), last), words);
    int calls = legs.size() - 1;
    if (calls == 0) {
      return lastLeg;
    }
    List<String> named = legs.stream().limit(calls).map(visit -> visit.centre().name()).toList();
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(words.of("route.calls", calls(named, words), bold(name(last.from().name()))));
    paragraphs.addAll(lastLeg.paragraphs());
    return new Directions(paragraphs);
  }
}
