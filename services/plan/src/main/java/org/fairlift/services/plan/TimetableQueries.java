package org.fairlift.services.plan;

import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.util.List;
import org.fairlift.console.TimetableOverviews;
import org.fairlift.exchange.messages.TimetableMessages;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Spelling;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.operations.Standings;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.services.plan.timetables.Timetables;
import org.fairlift.v1.GetTimetableOverviewRequest;
import org.fairlift.v1.GetTimetableOverviewResponse;
import org.fairlift.v1.GetTimetableRequest;
import org.fairlift.v1.GetTimetableResponse;
import org.fairlift.v1.Itinerary;
import org.fairlift.v1.Timetable;
import org.fairlift.v1.TimetableSummary;
import org.fairlift.v1.WatchTimetableRequest;
import org.jspecify.annotations.Nullable;

/** Answers clients about timetables, over gRPC or HTTP. All but {@link #watch} block. */
@Singleton
class TimetableQueries {
  private final Timetables timetables;
  private final Situations situations;
  private final Standings standings;

  TimetableQueries(Timetables timetables, Situations situations, Standings standings) {
    this.timetables = timetables;
    this.situations = situations;
    this.standings = standings;
  }

  GetTimetableResponse get(GetTimetableRequest request) {
    Caller.current().requireCentre(request.getCentre());
    String operation = request.getOperation();
    Timetable whole = find(operation, request.hasRevision() ? request.getRevision() : null);
    String asset = request.getAsset();
    String centre = request.getCentre();
    if (asset.isEmpty() && centre.isEmpty()) {
      return GetTimetableResponse.newBuilder().setTimetable(whole).build();
    }
    var situation = situations.at(operation, whole.getRevision()).toSituation();
    Caller caller = Caller.current();
    requireKnown(
        "centre",
        centre,
        situation.centres().stream().map(one -> one.id()).filter(caller::seesCentre).toList());
    if (caller.seesAllCentres()) {
      requireKnown("asset", asset, situation.fleet().stream().map(one -> one.id()).toList());
    }
    Timetable.Builder part = whole.toBuilder().clearItineraries().clearUndelivered();
    whole.getItinerariesList().stream()
        .filter(itinerary -> asset.isEmpty() || itinerary.getAsset().equals(asset))
        .filter(itinerary -> centre.isEmpty() || worksAt(itinerary, centre))
        .forEach(part::addItineraries);
    whole.getUndeliveredList().stream()
        .filter(left -> centre.isEmpty() || left.getCentre().equals(centre))
        .forEach(part::addUndelivered);
    return GetTimetableResponse.newBuilder()
        .setTimetable(caller.seesAllCentres() ? part.build() : onlyAt(centre, part.build()))
        .build();
  }

  GetTimetableOverviewResponse overview(GetTimetableOverviewRequest request) {
    String operation = request.getOperation();
    Timetable timetable = find(operation, request.hasRevision() ? request.getRevision() : null);
    return GetTimetableOverviewResponse.newBuilder()
        .setOverview(TimetableOverviews.of(results(operation, timetable)))
        .setRevision(timetable.getRevision())
        .setComplete(timetable.getComplete())
        .setSequence(timetable.getSequence())
        .build();
  }

  Multi<TimetableSummary> watch(WatchTimetableRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    if (request.getAfterSequence() < 0) {
      throw Refusal.badField(
          "afterSequence",
          "afterSequence is %d; give 0 or more.".formatted(request.getAfterSequence()));
    }
    return timetables.watch(operation, request.getAfterSequence());
  }

  /** Null asks for the newest. */
  Timetable find(String operation, @Nullable Long revision) {
    long newest = standings.newestRevision(operation);
    if (revision != null) {
      return timetables
          .ofRevision(operation, revision)
          .orElseThrow(
              () ->
                  Refusal.notFound(
                          "Operation '%s' has no timetable for revision %d. Its newest revision is %d."
                              .formatted(operation, revision, newest))
                      .at("revision"));
    }
    return timetables
        .newest(operation)
        .orElseThrow(
            () ->
                Refusal.notFound(
                    Timetables.hasFleet(situations.observations(operation, newest))
                        ? "Operation '%s' is at revision %d, and its first timetable is being planned."
                            .formatted(operation, newest)
                        : "Operation '%s' has no timetable, as its situation has no table fleet."
                            .formatted(operation)));
  }

  TimetableResults results(String operation, Timetable timetable) {
    return new TimetableResults(
        situations.at(operation, timetable.getRevision()).toSituation(),
        TimetableMessages.fromMessage(timetable));
  }

  /** For the papers. A timetable that was asked for by its revision comes without issued tours. */
  TimetableResults withLedger(String operation, TimetableResults results, boolean isNewest) {
    return results.withLedger(isNewest ? standings.of(operation).tourWaybills() : List.of());
  }

  /** Empty text, which asks for all, passes. */
  static void requireKnown(String noun, String id, List<String> ids) {
    if (!id.isEmpty() && !ids.contains(id)) {
      throw Refusal.notFound(
              Problem.of(Place.TOP, noun, id, "is an unknown " + noun)
                  .suggesting(Spelling.nearest(id, ids))
                  .message())
          .at(noun);
    }
  }

  /**
   * What a token that is limited to centres gets: one centre's stops, without the totals and
   * notices of the whole. It names the fields to keep, so that a new one is left out.
   */
  private static Timetable onlyAt(String centre, Timetable part) {
    Timetable.Builder own =
        Timetable.newBuilder()
            .setFairness(part.getFairness())
            .setScenario(part.getScenario())
            .setStartTime(part.getStartTime())
            .setTimeZone(part.getTimeZone())
            .setDays(part.getDays())
            .setRevision(part.getRevision())
            .setComplete(part.getComplete())
            .setSequence(part.getSequence())
            .setOutdated(part.getOutdated())
            .addAllUndelivered(part.getUndeliveredList());
    for (Itinerary itinerary : part.getItinerariesList()) {
      own.addItinerariesBuilder()
          .setAsset(itinerary.getAsset())
          .addAllStops(
              itinerary.getStopsList().stream()
                  .filter(stop -> stop.getCentre().equals(centre))
                  .toList());
    }
    return own.build();
  }

  private static boolean worksAt(Itinerary itinerary, String centre) {
    return itinerary.getStopsList().stream()
        .anyMatch(
            stop ->
                stop.getCentre().equals(centre) && stop.getLoadCount() + stop.getUnloadCount() > 0);
  }
}
