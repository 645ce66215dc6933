package org.fairlift.model.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;

/** Finds the tours that have a closure ahead, each with its way round. */
final class TourAlerts {
  private static final int MOST_ROADS_NAMED = 12;

  private final Observations known;
  private final FixedTours tours;
  private @Nullable Situation situation;
  private @Nullable Routes routes;

  private TourAlerts(Observations known) {
    this.known = known;
    tours = new FixedTours(known);
  }

  /** One for each such tour, about the first leg that it cannot travel. */
  static List<Alert> blocked(Observations known) {
    TourAlerts finder = new TourAlerts(known);
    List<Alert> alerts = new ArrayList<>();
    for (FixedTour tour : finder.tours.unfinished()) {
      for (Departure load : tour.waybills()) {
        Optional<Alert> found = finder.blocked(tour, load);
        if (found.isPresent()) {
          alerts.add(found.get());
          break;
        }
      }
    }
    return alerts;
  }

  private Optional<Alert> blocked(FixedTour tour, Departure load) {
    List<TourLegs.Leg> legs =
        Stream.concat(
                TourLegs.approach(load).filter(leg -> tours.isToApproach(tour)).stream(),
                TourLegs.ahead(known, tour, load).stream())
            .toList();
    for (TourLegs.Leg leg : legs) {
      Optional<String> obstacle = leg.obstacle(known);
      if (obstacle.isPresent()) {
        return Optional.of(
            new Alert(
                "tour-blocked",
                tour.id(),
                "Tour %s of %s cannot go from %s to %s as planned: %s. %s"
                    .formatted(
                        Problem.show(tour.id()),
                        Problem.show(tour.asset()),
                        Problem.show(leg.from()),
                        Problem.show(leg.to()),
                        obstacle.get(),
                        advice(leg, load))));
      }
    }
    return Optional.empty();
  }

  private String advice(TourLegs.Leg leg, Departure load) {
    if (situation == null || routes == null) {
      situation = known.tables().toSituation();
      routes = new Routes(situation);
    }
    return leg.openWay(known, situation, routes)
        .map(
            way ->
                "The way round is by %s, and takes %s h. Call its driver, and reissue waybill %s."
                    .formatted(
                        names(way), Amounts.of(way.travelHours(), 2), Problem.show(load.id())))
        .orElse(
            "There is no way round. Call its driver. Void what has not left, and report a receipt with its centre for what is unloaded elsewhere.");
  }

  private static String names(Route way) {
    List<String> names = new ArrayList<>();
    way.roads().stream()
        .map(
            road ->
                !road.name().isEmpty()
                    ? road.name()
                    : road.partOf().isEmpty() ? road.id() : road.partOf())
        .filter(name -> names.isEmpty() || !name.equals(names.get(names.size() - 1)))
        .forEachOrdered(names::add);
    int more = names.size() - MOST_ROADS_NAMED;
    return names.isEmpty()
        ? "air"
        : names.stream().limit(MOST_ROADS_NAMED).map(Problem::show).collect(joining(", "))
            + (more > 0 ? " and " + more + " more roads" : "");
  }
}
