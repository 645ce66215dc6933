package org.fairlift.services.plan.operations;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairlift.exchange.messages.TimetableMessages;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.timetable.TimetableDiff;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.services.plan.timetables.Timetables;
import org.fairlift.v1.Timetable;

/** Compares an operation's timetables, knowing from its ledger which tours were issued. */
@Singleton
class TourChanges {
  private final Timetables timetables;
  private final Situations situations;

  TourChanges(Timetables timetables, Situations situations) {
    this.timetables = timetables;
    this.situations = situations;
  }

  /** Of the last timetables up to two revisions, if there are both. */
  Optional<org.fairlift.v1.TimetableDiff> between(
      String operation, long from, long to, Standing standing) {
    if (!Timetables.hasFleet(situations.observations(operation, to))) {
      return Optional.empty();
    }
    return timetables
        .lastUpTo(operation, from)
        .flatMap(
            before ->
                timetables
                    .lastUpTo(operation, to)
                    .map(after -> compare(operation, before, after, standing)));
  }

  private org.fairlift.v1.TimetableDiff compare(
      String operation, Timetable before, Timetable after, Standing standing) {
    Observations then = situations.observations(operation, before.getRevision());
    Map<String, List<org.fairlift.v1.Departure>> waybillsByTour =
        Departures.booked(then, situations.observations(operation, after.getRevision())).stream()
            .map(load -> DepartureMessages.toMessage(load, standing))
            .filter(load -> !load.getTour().isEmpty())
            .collect(Collectors.groupingBy(org.fairlift.v1.Departure::getTour));
    var later = TimetableMessages.fromMessage(after);
    TimetableDiff diff =
        TimetableDiff.between(
            TimetableMessages.fromMessage(before),
            later,
            waybillsByTour.values().stream().map(TourChanges::issued).toList());
    return TimetableMessages.toMessage(diff, later.horizon().timeZone()).toBuilder()
        .setFromRevision(before.getRevision())
        .setToRevision(after.getRevision())
        .build();
  }

  private static TimetableDiff.IssuedTour issued(List<org.fairlift.v1.Departure> waybills) {
    return new TimetableDiff.IssuedTour(
        waybills.get(0).getAsset(),
        waybills.stream().map(org.fairlift.v1.Departure::getTo).collect(Collectors.toSet()));
  }
}
