package org.fairlift.services.plan.operations;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Alert;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Following;
import org.fairlift.model.tables.Referent;
import org.fairlift.services.api.Clocks;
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
class StatusQueries {
  /** Watchers hear of a burst of reports at most this often. */
  private static final Duration LEAST_PAUSE = Duration.ofMillis(200);

  /** Of each code, so that many of one kind hide no other. */
  private static final int MOST_ALERTS = 1000;

  private final Standings standings;
  private final FrontArchive fronts;

  StatusQueries(Standings standings, FrontArchive fronts) {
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
    String assumed = standing.known().assumed();
    if (!assumed.isEmpty()) {
      status.setAssume(assumed);
    }
    List<Alert> alerts =
        standing.alerts().standing(Clocks.now()).stream()
            .sorted(Comparator.comparingInt(StatusQueries::rank))
            .toList();
    Map<String, Integer> ofCode = new HashMap<>();
    for (Alert alert : alerts) {
      if (ofCode.merge(alert.code(), 1, Integer::sum) <= MOST_ALERTS) {
        status.addAlerts(DepartureMessages.toMessage(alert));
      }
    }
    status.setMoreAlerts(alerts.size() - status.getAlertsCount());
    return status.build();
  }

  /** A truck on a closed road comes first. What the next front mends by itself comes last. */
  private static int rank(Alert alert) {
    return switch (alert.code()) {
      case "dispatch-blocked",
          "return-blocked",
          "tour-blocked",
          "asset-broken-down",
          "cargo-aboard" ->
          0;
      case "movement-blocked" -> 2;
      default -> 1;
    };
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
    String centre = CommonReplies.requireKnown(standing, Referent.CENTRE, request.getCentre());
    String scenario = request.getScenario().isEmpty() ? standing.scenario() : request.getScenario();
    if (standing.situation().roadScenarioIndex(scenario) < 0) {
      throw Refusal.notFound("The road scenario '%s' is not planned for.".formatted(scenario))
          .at("scenario");
    }
    GetOrdersResponse.Builder orders =
        GetOrdersResponse.newBuilder()
            .setLevel(standing.level())
            .setScenario(scenario)
            .setRevision(standing.frontRevision())
            .setSequence(standing.sequence())
            .setOutdated(standing.isOutdated());
    for (Movement movement : standing.openTrips(standing.level()).in(scenario)) {
      if (centre.isEmpty() || movement.from().equals(centre)) {
        orders.addToSend(standing.toMessage(movement));
      } else if (movement.to().equals(centre)) {
        orders.addToExpect(standing.toMessage(movement));
      }
    }
    for (Departure load : Departures.open(standing.known())) {
      boolean comesHere = centre.isEmpty() || load.to().equals(centre);
      if (load.state() == Departure.State.UNDER_WAY && comesHere) {
        orders.addUnderWay(DepartureMessages.toMessage(load, standing));
      } else if (load.state() == Departure.State.ISSUED
          && (comesHere || load.from().equals(centre))) {
        orders.addIssued(DepartureMessages.toMessage(load, standing));
      }
    }
    return orders.build();
  }

  /** Of the loads that the caller may see. A page's token is the id of the last one before it. */
  ListDispatchesResponse dispatches(ListDispatchesRequest request, Predicate<Departure> seen) {
    Standing standing = standings.of(request.getOperation());
    String centre = CommonReplies.requireKnown(standing, Referent.CENTRE, request.getCentre());
    List<String> states = Arrays.stream(Departure.State.values()).map(Departure.State::id).toList();
    if (!request.getState().isEmpty() && !states.contains(request.getState())) {
      throw Refusal.badField(
          "state", "state is '%s'; give one of %s.".formatted(request.getState(), states));
    }
    Comparator<Departure> latestFirst =
        Comparator.comparing(Departure::left).thenComparing(Departure::id).reversed();
    Departure last =
        request.getPageToken().isEmpty()
            ? null
            : Departures.find(standing.known(), request.getPageToken())
                .filter(seen)
                .orElseThrow(Paging::badToken);
    List<Departure> wanted =
        Departures.of(standing.known()).stream()
            .filter(seen)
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
                .map(one -> DepartureMessages.toMessage(one, standing))
                .toList())
        .setNextPageToken(wanted.size() > size ? wanted.get(size - 1).id() : "")
        .build();
  }
}
