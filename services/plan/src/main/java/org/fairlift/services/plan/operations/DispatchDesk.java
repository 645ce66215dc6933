package org.fairlift.services.plan.operations;

import io.grpc.Status;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.FrontDiff;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.services.storage.Turns;
import org.fairlift.v1.CancelDispatchRequest;
import org.fairlift.v1.CancelDispatchResponse;
import org.fairlift.v1.ConfirmReceiptRequest;
import org.fairlift.v1.ConfirmReceiptResponse;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.DispatchMovementResponse;
import org.fairlift.v1.Follow;
import org.fairlift.v1.FollowRequest;
import org.fairlift.v1.FollowResponse;
import org.fairlift.v1.Report;
import org.fairlift.v1.Update;

/** Turns a coordinator's decisions into reports. Those of one operation take turns. */
@Singleton
class DispatchDesk {
  private final Standings standings;
  private final Situations situations;

  private final Courier courier;
  private final Turns turns = new Turns();

  DispatchDesk(Standings standings, Situations situations, Courier courier) {
    this.standings = standings;
    this.situations = situations;

    this.courier = courier;
  }

  FollowResponse follow(FollowRequest request) {
    if (!request.hasLevel() && !request.hasScenario()) {
      throw Refusal.badInput("Give a level, a scenario, or both.");
    }
    Standing standing = standings.of(request.getOperation());
    var settings = standing.known().settings();
    int levels = settings.epsilons().isEmpty() ? settings.levels() : settings.epsilons().size();
    if (request.hasLevel() && (request.getLevel() < 1 || request.getLevel() > levels)) {
      throw Refusal.badInput("level is %d; give 1 to %d.".formatted(request.getLevel(), levels));
    }
    Report.Builder report =
        Courier.report(
            "follow-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
    Follow.Builder choice = report.addFollowBuilder();
    if (request.hasLevel()) {
      choice.setLevel(request.getLevel());
    }
    if (request.hasScenario()) {
      choice.setScenario(request.getScenario());
    }
    return FollowResponse.newBuilder()
        .setRevision(courier.deliver(request.getOperation(), standing, report.build()))
        .build();
  }

  DispatchMovementResponse dispatch(DispatchMovementRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    return turns.take(
        operation,
        () -> {
          Standing standing = standings.of(operation);
          Update first =
              request.getId().isEmpty()
                  ? null
                  : situations.findReport(operation, reportId(request.getId())).orElse(null);
          Optional<Departure> twin = Departures.find(standing.known(), request.getId());
          if (first != null
              && twin.filter(one -> one.movement().equals(request.getMovement())).isPresent()) {
            return answer(operation, first.getRevision(), request.getId());
          }
          if (first != null || twin.isPresent()) {
            throw new Refusal(
                Status.Code.ALREADY_EXISTS,
                "There has been another dispatch '%s'. Give this one a new id."
                    .formatted(request.getId()));
          }
          Movement load = load(request, standing);
          String id =
              request.getId().isEmpty()
                  ? "D" + (standing.revision() + 1) + "-" + load.id().substring(1, 7)
                  : request.getId();
          Report.Builder report =
              Courier.report(reportId(id), request.getObservedTime(), request.getSource());
          report
              .addDispatchesBuilder()
              .setId(id)
              .setFrom(load.from())
              .setTo(load.to())
              .setVehicle(load.vehicle())
              .setTrips(load.trips())
              .putAllCargo(load.cargo())
              .setMovement(load.id())
              .setHours(busyHours(load, standing));
          return answer(operation, courier.deliver(operation, standing, report.build()), id);
        });
  }

  CancelDispatchResponse cancel(CancelDispatchRequest request) {
    Standing standing = standings.of(request.getOperation());
    Departure departure = find(standing, request.getDispatch());
    if (departure.state() == Departure.State.RECEIVED) {
      throw refused("Dispatch '%s' has been received, so it did leave.".formatted(departure.id()));
    }
    Report.Builder report =
        Courier.report(
            "cancel-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
    report.addDispatchesBuilder().setId(departure.id()).setCancelled(true);
    boolean repeat = departure.state() == Departure.State.CANCELLED;
    return CancelDispatchResponse.newBuilder()
        .setRevision(
            repeat
                ? standing.revision()
                : courier.deliver(request.getOperation(), standing, report.build()))
        .build();
  }

  ConfirmReceiptResponse receive(ConfirmReceiptRequest request) {
    Standing standing = standings.of(request.getOperation());
    Departure departure = find(standing, request.getDispatch());
    Map<String, Double> arrived = new TreeMap<>(departure.cargo());
    arrived.putAll(request.getCargoMap());
    Report.Builder report =
        Courier.report(
            "receipt-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
    report.addReceiptsBuilder().setDispatch(departure.id()).putAllCargo(arrived);
    boolean repeat =
        departure.state() == Departure.State.RECEIVED && departure.received().equals(arrived);
    long revision =
        repeat
            ? standing.revision()
            : courier.deliver(request.getOperation(), standing, report.build());
    return ConfirmReceiptResponse.newBuilder()
        .setRevision(revision)
        .setDispatch(answer(request.getOperation(), revision, departure.id()).getDispatch())
        .build();
  }

  /** The trips that are asked for, if they can still go as they were planned. */
  private Movement load(DispatchMovementRequest request, Standing standing) {
    int level = request.hasLevel() ? request.getLevel() : standing.level();
    Movement planned =
        standing.movements(level).stream()
            .filter(movement -> movement.id().equals(request.getMovement()))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.notFound(
                        "Level %d of the newest front has no movement '%s'. It may have left, or been planned away."
                            .formatted(level, request.getMovement())));
    standing
        .obstacle(planned)
        .ifPresent(
            obstacle -> {
              throw refused("Do not send it: %s. A new front is on its way.".formatted(obstacle));
            });
    int gone = standing.tripsGone().getOrDefault(planned.id(), 0);
    int left = Math.max(0, planned.trips() - gone);
    int trips = request.hasTrips() ? request.getTrips() : left;
    if (request.hasTrips() && trips < 1) {
      throw Refusal.badInput("trips is %d; give 1 or more.".formatted(trips));
    }
    if (trips > left || left == 0) {
      throw refused(
          "Of the movement's %d trips, %d have yet to leave.".formatted(planned.trips(), left));
    }
    Movement load = planned.part(gone, trips);
    Movement seen = new Movement("", "", "", "", trips, request.getExpectedCargoMap(), List.of());
    if (request.getExpectedCargoCount() > 0 && new FrontDiff.Change(seen, load).isReloaded()) {
      throw new Refusal(
          Status.Code.ABORTED,
          "The plan has changed since you looked. Look at the movement again before you send it.");
    }
    load.cargo()
        .forEach(
            (commodity, quantity) -> {
              double there = standing.settlement().onHand(load.from(), commodity);
              if (Tolerance.exceeds(quantity, there)) {
                throw refused(
                    "'%s' has %s of '%s' in store, and the load needs %s. If it has left all the same, report it as a dispatch off the plan."
                        .formatted(
                            load.from(), Amounts.of(there), commodity, Amounts.of(quantity)));
              }
            });
    return load;
  }

  private static double busyHours(Movement load, Standing standing) {
    Situation now = standing.tables().toSituation();
    int vehicle = now.vehicleIndex(load.vehicle());
    double travel =
        new Routes(now)
            .travelHours(
                now.roadScenarioIndex(load.scenario()),
                vehicle,
                now.centreIndex(load.from()),
                now.centreIndex(load.to()));
    return load.trips() * now.vehicles().get(vehicle).busyHours(travel);
  }

  private DispatchMovementResponse answer(String operation, long revision, String id) {
    return DispatchMovementResponse.newBuilder()
        .setRevision(revision)
        .setDispatch(DepartureMessages.toMessage(find(standings.of(operation), id), List.of()))
        .build();
  }

  private static Departure find(Standing standing, String id) {
    return Departures.find(standing.known(), id)
        .orElseThrow(() -> Refusal.notFound("There is no dispatch '%s'.".formatted(id)));
  }

  private static String reportId(String dispatch) {
    return Ids.ofReport("dispatch-" + dispatch);
  }

  private static Refusal refused(String reason) {
    return new Refusal(Status.Code.FAILED_PRECONDITION, reason);
  }
}
