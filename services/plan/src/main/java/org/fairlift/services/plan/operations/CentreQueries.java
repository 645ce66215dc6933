package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.messages.Times;
import org.fairlift.exchange.messages.TimetableMessages;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.StockCard;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.Clocks;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.services.plan.timetables.Timetables;
import org.fairlift.v1.CentreStock;
import org.fairlift.v1.GetCentreRequest;
import org.fairlift.v1.GetCentreResponse;
import org.fairlift.v1.Timetable;

/** Tells a centre what concerns it. Phones ask often, so an answer is kept until there is news. */
@Singleton
class CentreQueries {
  private static final int ANSWERS_IN_MEMORY = 2048;

  /** The minute is a part of it because a load becomes late without any report. */
  private record Question(
      GetCentreRequest request, long revision, long front, long timetable, long minute) {}

  private final Standings standings;
  private final Situations situations;
  private final Timetables timetables;
  private final Cache<Question, GetCentreResponse> answers =
      Caffeine.newBuilder().maximumSize(ANSWERS_IN_MEMORY).softValues().build();

  CentreQueries(Standings standings, Situations situations, Timetables timetables) {
    this.standings = standings;
    this.situations = situations;
    this.timetables = timetables;
  }

  GetCentreResponse centre(GetCentreRequest request) {
    Caller.current().requireCentre(request.getCentre());
    if (request.getCentre().isEmpty()) {
      throw Refusal.badField("centre", "Give a centre.");
    }
    Standing standing = standings.of(request.getOperation());
    CommonReplies.requireKnown(standing, Referent.CENTRE, request.getCentre());
    Optional<Timetable> timetable = timetables.newest(request.getOperation());
    return answers.get(
        new Question(
            request,
            standing.revision(),
            standing.sequence(),
            timetable.map(Timetable::getSequence).orElse(0L),
            Clocks.now().getEpochSecond() / 60),
        unused -> answer(request, standing, timetable));
  }

  private GetCentreResponse answer(
      GetCentreRequest request, Standing standing, Optional<Timetable> timetable) {
    String centre = request.getCentre();
    Situation situation = standing.situation();
    CentreLoads loads = new CentreLoads(situation, centre);
    Stream.concat(
            Departures.open(standing.known()).stream(), lastReceived(standing.known(), centre))
        .filter(load -> load.from().equals(centre) || load.to().equals(centre))
        .forEach(load -> loads.addRecorded(DepartureMessages.toMessage(load, standing)));
    if (situation.fleet().isEmpty()) {
      standing.openTrips(standing.level()).in(standing.scenario()).stream()
          .filter(movement -> standing.obstacle(movement).isEmpty())
          .forEach(loads::addPlanned);
    }
    timetable.ifPresent(planned -> addTours(request.getOperation(), standing, planned, loads));
    ZoneId zone = standing.known().settings().timeZone();
    return loads
        .toMessage()
        .setRevision(standing.revision())
        .setName(situation.centres().get(situation.centreIndex(centre)).name())
        .setTimeZone(zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId())
        .addAllStock(stock(standing, centre))
        .addAllRoads(NearbyRoads.of(situation, centre))
        .build();
  }

  /** As many as are shown, and all of the same second as the earliest, which go by number. */
  private static Stream<Departure> lastReceived(Observations known, String centre) {
    ToLongFunction<Departure> second =
        load -> requireNonNull(load.arrived()).observedTime().getEpochSecond();
    long earliest =
        Departures.receivedBy(known, centre)
            .limit(CentreLoads.MOST)
            .mapToLong(second)
            .min()
            .orElse(0);
    return Departures.receivedBy(known, centre)
        .takeWhile(load -> second.applyAsLong(load) >= earliest);
  }

  /** Until the next timetable, this one still has the tours that have got waybills since. */
  private void addTours(
      String operation, Standing standing, Timetable timetable, CentreLoads loads) {
    Observations planned = situations.observations(operation, timetable.getRevision());
    Map<String, Instant> bookedUntil = new HashMap<>();
    Departures.booked(planned, standing.known()).stream()
        .map(load -> DepartureMessages.toMessage(load, standing))
        .forEach(
            load ->
                bookedUntil.merge(
                    load.getAsset(),
                    Times.fromMessage(load.getPlannedArriveTime()),
                    (one, other) -> one.isAfter(other) ? one : other));
    for (Itinerary itinerary : TimetableMessages.fromMessage(timetable).itineraries()) {
      loads.addPlanned(itinerary, bookedUntil.getOrDefault(itinerary.asset(), Instant.MIN));
    }
  }

  private static List<CentreStock> stock(Standing standing, String centre) {
    Map<String, StockCard> cards =
        StockCard.of(standing.known(), centre, 1).stream()
            .collect(Collectors.toMap(StockCard::commodity, card -> card));
    return standing.situation().commodities().stream()
        .sorted(Comparator.comparing(Commodity::name).thenComparing(Commodity::id))
        .map(
            commodity -> {
              StockCard card = cards.get(commodity.id());
              return CentreStock.newBuilder()
                  .setCommodity(commodity.id())
                  .setName(commodity.name())
                  .setUnit(commodity.unit())
                  .setQuantity(card == null ? 0 : card.stock())
                  .setOnWaybills(card == null ? 0 : card.onWaybills())
                  .build();
            })
        .toList();
  }
}
