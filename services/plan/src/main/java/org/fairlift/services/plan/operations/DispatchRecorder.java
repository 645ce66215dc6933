package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import io.grpc.Status;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.FrontDiff;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Waybill;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.v1.Basis;
import org.fairlift.v1.CancelDispatchRequest;
import org.fairlift.v1.CancelDispatchResponse;
import org.fairlift.v1.Dispatch;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.DispatchMovementResponse;
import org.fairlift.v1.Follow;
import org.fairlift.v1.FollowRequest;
import org.fairlift.v1.FollowResponse;
import org.fairlift.v1.Report;
import org.fairlift.v1.Update;
import org.jspecify.annotations.Nullable;

/** Records the plan that is followed, and what leaves or does not. */
@Singleton
class DispatchRecorder {
  private final Standings standings;
  private final Situations situations;
  private final FeedSubmitter feed;

  DispatchRecorder(Standings standings, Situations situations, FeedSubmitter feed) {
    this.standings = standings;
    this.situations = situations;
    this.feed = feed;
  }

  FollowResponse follow(FollowRequest request) {
    if (!request.hasLevel() && !request.hasScenario()) {
      throw Refusal.badInput("Give a level, a scenario, or both.");
    }
    Standing standing = standings.of(request.getOperation());
    var settings = standing.known().settings();
    int levels = settings.epsilons().isEmpty() ? settings.levels() : settings.epsilons().size();
    if (request.hasLevel() && (request.getLevel() < 1 || request.getLevel() > levels)) {
      throw Refusal.badField(
          "level", "level is %d; give 1 to %d.".formatted(request.getLevel(), levels));
    }
    Report.Builder report =
        FeedSubmitter.report(
            "follow-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
    Follow.Builder choice = report.addFollowBuilder();
    if (request.hasLevel()) {
      choice.setLevel(request.getLevel());
    }
    if (request.hasScenario()) {
      choice.setScenario(request.getScenario());
    }
    return FollowResponse.newBuilder()
        .setRevision(feed.submit(request.getOperation(), standing, report.build()).getRevision())
        .build();
  }

  DispatchMovementResponse dispatch(DispatchMovementRequest request) {
    if (request.getCargoCount() > 0
        && request.getCargoMap().values().stream().allMatch(quantity -> quantity == 0)) {
      throw Refusal.badField(
          "cargo", "cargo holds nothing. If nothing was loaded, void the waybill.");
    }
    return feed.decide(
        request.getOperation(),
        standing -> {
          Departure known = Departures.find(standing.known(), request.getId()).orElse(null);
          if (request.getMovement().isEmpty() && request.getId().isEmpty()) {
            throw Refusal.notFound("Give the id of a waybill, or a movement.").at("id");
          }
          boolean byNumber =
              request.getMovement().isEmpty()
                  || (known != null
                      && known.waybill() != null
                      && known.movement().equals(request.getMovement()));
          return byNumber
              ? dispatchWaybill(
                  request, standing, CommonReplies.requireLoad(standing, "id", request.getId()))
              : dispatchMovement(request, standing, known);
        });
  }

  CancelDispatchResponse cancel(CancelDispatchRequest request) {
    return feed.decide(
        request.getOperation(),
        standing -> {
          Departure load = CommonReplies.requireLoad(standing, "dispatch", request.getDispatch());
          if (!load.instalments().isEmpty()) {
            throw CommonReplies.refused(
                "Dispatch '%s' has been received, so it did leave.".formatted(load.id()));
          }
          if (load.state() == Departure.State.CANCELLED) {
            return CancelDispatchResponse.newBuilder()
                .setRevision(standing.revision())
                .addNotices(CommonReplies.repeat("'%s' was cancelled before.".formatted(load.id())))
                .build();
          }
          Report.Builder report =
              FeedSubmitter.report(
                  "cancel-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
          report.addDispatchesBuilder().setId(load.id()).setCancelled(true);
          Update stored =
              feed.submit(
                  request.getOperation(),
                  standing,
                  report.build(),
                  Basis.newBuilder().addLoads(load.id()));
          return CancelDispatchResponse.newBuilder()
              .setRevision(stored.getRevision())
              .addAllNotices(stored.getNoticesList())
              .build();
        });
  }

  private DispatchMovementResponse dispatchWaybill(
      DispatchMovementRequest request, Standing standing, Departure load) {
    if (load.state() == Departure.State.CANCELLED) {
      throw CommonReplies.refused(
          "'%s' is void, and must not travel. If it has left all the same, report that as a row of dispatches."
              .formatted(load.id()));
    }
    Waybill waybill = load.waybill();
    if (waybill == null || load.state() != Departure.State.ISSUED) {
      boolean otherCargo =
          request.getCargoCount() > 0 && !request.getCargoMap().equals(load.cargo());
      String done =
          "'%s' has left already%s."
              .formatted(
                  load.id(),
                  otherCargo
                      ? ", with another cargo. To correct that, report a row of dispatches"
                      : "");
      return answer(
          request.getOperation(),
          standing.revision(),
          load.id(),
          List.of(CommonReplies.repeat(done)));
    }
    List<Departure> others =
        standing.settlement().tours().loadedWith(load).stream()
            .filter(
                other -> other.state() == Departure.State.ISSUED && !other.id().equals(load.id()))
            .toList();
    List<String> roads = new ArrayList<>();
    for (Departure leaving : Stream.concat(Stream.of(load), others.stream()).toList()) {
      Waybill paper = requireNonNull(leaving.waybill());
      paper
          .obstacle(standing.known())
          .ifPresent(
              obstacle -> {
                throw CommonReplies.refused(
                    "Do not send waybill '%s': %s. Reissue it, or void it."
                        .formatted(leaving.id(), obstacle));
              });
      roads.addAll(paper.route());
    }
    Report.Builder report =
        FeedSubmitter.report(
            "left-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
    Basis.Builder basis = standing.basisOn(roads);
    for (Departure other : others) {
      report.addDispatches(withDriver(Dispatch.newBuilder().setId(other.id()), request));
      basis.addLoads(other.id());
    }
    return submit(request, standing, report, Dispatch.newBuilder().setId(load.id()), basis);
  }

  private static Dispatch.Builder withDriver(
      Dispatch.Builder row, DispatchMovementRequest request) {
    if (!request.getDriver().isEmpty()) {
      row.setDriver(request.getDriver());
    }
    if (!request.getPlate().isEmpty()) {
      row.setPlate(request.getPlate());
    }
    return row;
  }

  private DispatchMovementResponse dispatchMovement(
      DispatchMovementRequest request, Standing standing, @Nullable Departure twin) {
    String operation = request.getOperation();
    Update first =
        request.getId().isEmpty()
            ? null
            : situations.findReport(operation, reportId(request.getId())).orElse(null);
    if (first != null && twin != null && twin.movement().equals(request.getMovement())) {
      var repeat = CommonReplies.repeat("Dispatch '%s' was recorded before.".formatted(twin.id()));
      return answer(operation, first.getRevision(), twin.id(), List.of(repeat));
    }
    if (first != null || twin != null) {
      throw new Refusal(
          Status.Code.ALREADY_EXISTS,
          "There has been another dispatch '%s'. Give this one a new id."
              .formatted(request.getId()));
    }
    Movement load = load(request, standing);
    Situation now = standing.situation();
    Route route = WaybillBatch.route(now, new Routes(now), load.scenario(), load).orElseThrow();
    String id =
        request.getId().isEmpty()
            ? "D" + (standing.revision() + 1) + "-" + load.id().substring(1, 7)
            : request.getId();
    Dispatch.Builder row =
        Dispatch.newBuilder()
            .setId(id)
            .setFrom(load.from())
            .setTo(load.to())
            .setVehicle(load.vehicle())
            .setTrips(load.trips())
            .putAllCargo(load.cargo())
            .setMovement(load.id())
            .setHours(
                load.trips()
                    * route.busyHours(now.vehicles().get(now.vehicleIndex(load.vehicle()))));
    return submit(
        request,
        standing,
        FeedSubmitter.report(reportId(id), request.getObservedTime(), request.getSource()),
        row,
        standing.basisOn(route.roads().stream().map(road -> road.id()).toList()).setBookings(true));
  }

  private DispatchMovementResponse submit(
      DispatchMovementRequest request,
      Standing standing,
      Report.Builder report,
      Dispatch.Builder row,
      Basis.Builder basis) {
    if (request.getCargoCount() > 0) {
      row.clearCargo().putAllCargo(request.getCargoMap());
    }
    Update stored =
        feed.submit(
            request.getOperation(),
            standing,
            report.addDispatches(withDriver(row, request)).build(),
            basis.addLoads(row.getId()));
    return answer(
        request.getOperation(), stored.getRevision(), row.getId(), stored.getNoticesList());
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
                            "Level %d of the newest front has no movement '%s'. It may have left, have got waybills, or been planned away."
                                .formatted(level, request.getMovement()))
                        .at("movement"));
    standing
        .obstacle(planned)
        .ifPresent(
            obstacle -> {
              throw CommonReplies.refused(
                  "Do not send it: %s. A new front is on its way.".formatted(obstacle));
            });
    standing.requireOwnFront();
    Optional<Movement> open = standing.openTrips(level).find(planned.id());
    int left = open.map(Movement::trips).orElse(0);
    int trips = request.hasTrips() ? request.getTrips() : left;
    if (request.hasTrips() && trips < 1) {
      throw Refusal.badField("trips", "trips is %d; give 1 or more.".formatted(trips));
    }
    if (trips > left || left == 0) {
      throw CommonReplies.refused(
          "Of the movement's %d trips, %d have yet to leave and have no waybill."
              .formatted(planned.trips(), left));
    }
    Movement load = open.orElseThrow().part(0, trips);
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
              if (request.getCargoCount() == 0 && Tolerance.exceeds(quantity, there)) {
                throw CommonReplies.refused(
                    "'%s' has %s of '%s' in store, and the load needs %s. If it has left all the same, report it as a dispatch off the plan."
                        .formatted(
                            load.from(), Amounts.of(there), commodity, Amounts.of(quantity)));
              }
            });
    return load;
  }

  private DispatchMovementResponse answer(
      String operation, long revision, String id, List<org.fairlift.v1.Notice> notices) {
    Standing now = standings.of(operation);
    return DispatchMovementResponse.newBuilder()
        .setRevision(revision)
        .setDispatch(DepartureMessages.toMessage(CommonReplies.requireLoad(now, id), now))
        .addAllNotices(notices)
        .build();
  }

  private static String reportId(String dispatch) {
    return Ids.ofReport("dispatch-" + dispatch);
  }
}
