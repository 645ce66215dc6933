package org.fairlift.services.plan.operations;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Following;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Spelling;
import org.fairlift.model.tables.Table;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.GetOrdersRequest;
import org.fairlift.v1.GetOrdersResponse;
import org.fairlift.v1.ListDispatchesRequest;
import org.fairlift.v1.ListDispatchesResponse;
import org.fairlift.v1.OperationStatus;

/** Tells where an operation stands, and what each centre has to do. */
@Singleton
class StatusDesk {
  /** Watchers hear of a burst of reports at most this often. */
  private static final Duration LEAST_PAUSE = Duration.ofMillis(200);

  private static final int MOST_ALERTS = 500;

  private final Standings standings;
  private final FrontArchive fronts;

  StatusDesk(Standings standings, FrontArchive fronts) {
    this.standings = standings;
    this.fronts = fronts;
  }

  OperationStatus status(String operation) {
    Standing standing = standings.of(operation);
    ServedFront served = standing.served();
    Following following = standing.known().following();
    OperationStatus.Builder status =
        OperationStatus.newBuilder()
            .setRevision(standing.revision())
            .setFrontRevision(standing.frontRevision())
            .setFrontSequence(standing.sequence())
            .setOutdated(standing.isOutdated())
            .setPlanning(standing.isOutdated() || served == null || !served.summary().getComplete())
            .setChosenLevel(following.level())
            .setLevel(standing.level())
            .setScenario(following.scenario());
    standing.alerts().stream()
        .sorted(Comparator.comparing(alert -> alert.code().equals("movement-blocked")))
        .limit(MOST_ALERTS)
        .forEach(
            alert ->
                status
                    .addAlertsBuilder()
                    .setCode(alert.code())
                    .setSubject(alert.subject())
                    .setMessage(alert.message()));
    return status.build();
  }

  /** Each is read when the watcher asks for it, so a slow one skips some. */
  Multi<OperationStatus> watch(String operation) {
    AtomicReference<CompletableFuture<Void>> change =
        new AtomicReference<>(CompletableFuture.completedFuture(null));
    return Multi.createBy()
        .repeating()
        .uni(
            () ->
                Uni.createFrom()
                    .completionStage(change.get())
                    .emitOn(Infrastructure.getDefaultWorkerPool())
                    .map(
                        rung -> {
                          change.set(fronts.nextChange(operation));
                          return fronts.sharedStatus(operation, this::status);
                        }))
        .withDelay(LEAST_PAUSE)
        .indefinitely()
        .skip()
        .repetitions();
  }

  GetOrdersResponse orders(GetOrdersRequest request) {
    Standing standing = standings.of(request.getOperation());
    Situation situation = standing.tables().toSituation();
    String centre = requireCentre(standing, request.getCentre());
    String scenario =
        request.getScenario().isEmpty()
            ? Collections.max(
                    situation.roadScenarios(), Comparator.comparingDouble(Scenario::probability))
                .id()
            : request.getScenario();
    if (situation.roadScenarioIndex(scenario) < 0) {
      throw Refusal.notFound("The road scenario '%s' is not planned for.".formatted(scenario));
    }
    GetOrdersResponse.Builder orders =
        GetOrdersResponse.newBuilder()
            .setLevel(standing.level())
            .setScenario(scenario)
            .setRevision(standing.frontRevision())
            .setSequence(standing.sequence())
            .setOutdated(standing.isOutdated());
    Map<String, Integer> tripsGone = standing.tripsGone();
    for (Movement movement : standing.movements(standing.level())) {
      int gone = tripsGone.getOrDefault(movement.id(), 0);
      if (movement.scenario().equals(scenario) && gone < movement.trips()) {
        Movement rest = movement.part(gone, movement.trips() - gone);
        if (centre.isEmpty() || movement.from().equals(centre)) {
          orders.addToSend(standing.toMessage(rest));
        } else if (movement.to().equals(centre)) {
          orders.addToExpect(standing.toMessage(rest));
        }
      }
    }
    Departures.of(standing.known()).stream()
        .filter(
            one ->
                one.state() == Departure.State.UNDER_WAY
                    && (centre.isEmpty() || one.to().equals(centre)))
        .forEach(one -> orders.addUnderWay(DepartureMessages.toMessage(one, standing.alerts())));
    return orders.build();
  }

  /** A page's token is the id of the last dispatch before it. */
  ListDispatchesResponse dispatches(ListDispatchesRequest request) {
    Standing standing = standings.of(request.getOperation());
    String centre = requireCentre(standing, request.getCentre());
    List<String> states = Arrays.stream(Departure.State.values()).map(Departure.State::id).toList();
    if (!request.getState().isEmpty() && !states.contains(request.getState())) {
      throw Refusal.badInput(
          "state is '%s'; give one of %s.".formatted(request.getState(), states));
    }
    Comparator<Departure> latestFirst =
        Comparator.comparing(Departure::left).thenComparing(Departure::id).reversed();
    Departure last =
        request.getPageToken().isEmpty()
            ? null
            : Departures.find(standing.known(), request.getPageToken())
                .orElseThrow(Paging::badToken);
    List<Departure> wanted =
        Departures.of(standing.known()).stream()
            .filter(one -> centre.isEmpty() || one.from().equals(centre) || one.to().equals(centre))
            .filter(
                one -> request.getState().isEmpty() || one.state().id().equals(request.getState()))
            .filter(one -> last == null || latestFirst.compare(one, last) > 0)
            .sorted(latestFirst)
            .toList();
    int size = Paging.sizeOf(request.getPageSize());
    return ListDispatchesResponse.newBuilder()
        .setRevision(standing.revision())
        .addAllDispatches(
            wanted.stream()
                .limit(size)
                .map(one -> DepartureMessages.toMessage(one, standing.alerts()))
                .toList())
        .setNextPageToken(wanted.size() > size ? wanted.get(size - 1).id() : "")
        .build();
  }

  private static String requireCentre(Standing standing, String id) {
    List<String> centres =
        standing.known().rows(Table.CENTRES).stream().map(row -> row.text("id")).toList();
    if (!id.isEmpty() && !centres.contains(id)) {
      throw Refusal.notFound(
          Problem.of(Place.TOP, "centre", id, "is an unknown centre")
              .suggesting(Spelling.nearest(id, centres))
              .message());
    }
    return id;
  }
}
