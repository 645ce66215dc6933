package org.fairlift.services.plan.operations;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.Timestamp;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Waybill;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Referent;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.services.plan.timetables.Timetables;
import org.fairlift.services.storage.Overtaken;
import org.fairlift.v1.Basis;
import org.fairlift.v1.IssueWaybillsRequest;
import org.fairlift.v1.IssueWaybillsResponse;
import org.fairlift.v1.Notice;
import org.fairlift.v1.ReissueWaybillRequest;
import org.fairlift.v1.ReissueWaybillResponse;
import org.fairlift.v1.Report;
import org.fairlift.v1.Timetable;
import org.fairlift.v1.Update;

/** Issues and reissues waybills. */
@Singleton
class WaybillIssuer {
  /** In one call, so that its report stays a record of a few megabytes at most. */
  static final int MOST_WAYBILLS = 5000;

  private static final int MOST_NOTICES = 20;
  private static final int LONGEST_REQUEST_ID = 150;

  private final Standings standings;
  private final Situations situations;
  private final Timetables timetables;
  private final FeedSubmitter feed;

  WaybillIssuer(
      Standings standings, Situations situations, Timetables timetables, FeedSubmitter feed) {
    this.timetables = timetables;
    this.standings = standings;
    this.situations = situations;
    this.feed = feed;
  }

  IssueWaybillsResponse issue(IssueWaybillsRequest request) {
    if (request.hasTrips() && request.getTrips() < 1) {
      throw Refusal.badField("trips", "trips is %d; give 1 or more.".formatted(request.getTrips()));
    }
    String requestId = request.getRequestId();
    if (requestId.length() > LONGEST_REQUEST_ID
        || requestId.chars().anyMatch(Character::isISOControl)) {
      throw Refusal.badField(
          "requestId",
          "requestId must be one line of at most %d characters.".formatted(LONGEST_REQUEST_ID));
    }
    String operation = request.getOperation();
    String reportId =
        WaybillNumbers.REPORT_PREFIX
            + (requestId.isEmpty() ? UUID.randomUUID().toString() : requestId);
    return feed.decide(
        operation,
        standing ->
            situations
                .findReport(operation, reportId)
                .map(
                    first ->
                        answer(
                            first,
                            List.of(
                                CommonReplies.repeat(
                                    "Request '%s' was answered before, with these waybills."
                                        .formatted(requestId)))))
                .orElseGet(() -> issue(request, reportId, standing)));
  }

  ReissueWaybillResponse reissue(ReissueWaybillRequest request) {
    String operation = request.getOperation();
    return feed.decide(
        operation,
        standing -> {
          Departure load = CommonReplies.requireLoad(standing, "id", request.getId());
          Waybill paper = load.waybill();
          if (paper == null || !load.isOpen()) {
            throw CommonReplies.refused(
                "'%s' cannot be reissued: %s."
                    .formatted(
                        load.id(),
                        paper == null
                            ? "it left without a waybill"
                            : "it is " + load.state().id()));
          }
          var answer = ReissueWaybillResponse.newBuilder().setRevision(standing.revision());
          if (request.hasEdition()
              && (request.getEdition() < 1 || request.getEdition() > paper.edition())) {
            throw Refusal.badField(
                "edition",
                "edition is %d, but '%s' is at %d."
                    .formatted(request.getEdition(), load.id(), paper.edition()));
          } else if (request.hasEdition() && request.getEdition() < paper.edition()) {
            answer.addNotices(
                CommonReplies.repeat(
                    "Edition %d has been replaced already.".formatted(request.getEdition())));
          } else {
            Report report = nextEdition(request, load, paper, standing);
            List<String> ids = report.getWaybillsList().stream().map(row -> row.getId()).toList();
            Basis.Builder basis =
                standing
                    .basisOn(
                        report.getWaybillsList().stream()
                            .flatMap(row -> row.getRouteList().stream())
                            .toList())
                    .addAllLoads(ids);
            if (ids.size() > 1) {
              answer.addNotices(
                  CommonReplies.notice(
                      "also-reissued",
                      "The way of other waybills of its tour changed too, so print them again: %s."
                          .formatted(String.join(", ", ids.subList(1, ids.size())))));
            }
            answer.setRevision(feed.submit(operation, standing, report, basis).getRevision());
          }
          Standing now = standings.of(operation);
          return answer
              .setDispatch(
                  DepartureMessages.toMessage(CommonReplies.requireLoad(now, load.id()), now))
              .build();
        });
  }

  private IssueWaybillsResponse issue(
      IssueWaybillsRequest request, String reportId, Standing standing) {
    String operation = request.getOperation();
    CommonReplies.requireKnown(standing, Referent.CENTRE, request.getCentre());
    if (TourIssue.isAskedFor(request, standing)) {
      return issueTours(request, reportId, standing);
    }
    standing.requireOwnFront();
    Map<Movement, String> heldBack = new LinkedHashMap<>();
    List<Movement> ready = ready(request, standing, heldBack);
    int most = request.hasTrips() ? Math.min(request.getTrips(), MOST_WAYBILLS) : MOST_WAYBILLS;
    WaybillBatch batch = new WaybillBatch(standing.settlement(), standing.situation(), most);
    batch.add(ready);
    ready.forEach(
        movement ->
            Optional.ofNullable(batch.heldBack().get(movement.id()))
                .ifPresent(why -> heldBack.put(movement, why)));
    List<Notice> notices = notices(request, standing, batch, heldBack);
    if (!batch.waybills().isEmpty()) {
      WaybillNumbers numbers = new WaybillNumbers(operation, standing, situations);
      batch.waybills().forEach(waybill -> waybill.setId(numbers.next()));
    }
    return book(request, reportId, standing, batch.waybills(), List.of(), notices);
  }

  private IssueWaybillsResponse issueTours(
      IssueWaybillsRequest request, String reportId, Standing standing) {
    String operation = request.getOperation();
    Timetable timetable =
        timetables
            .newest(operation)
            .orElseThrow(
                () ->
                    CommonReplies.refused(
                        "The first timetable of this fleet is being planned. Ask again in a moment."));
    if (timetable.getRevision() > standing.revision()) {
      throw new Overtaken(new IllegalStateException("The timetable is of a later revision"));
    }
    TourIssue issue =
        new TourIssue(
            request,
            standing,
            timetable,
            situations.observations(operation, timetable.getRevision()),
            new WaybillNumbers(operation, standing, situations));
    issue.requireInTime();
    return book(request, reportId, standing, issue.waybills(), issue.restsOn(), issue.notices());
  }

  /** Takes waybills with their numbers, and the earlier loads that the decision rests on. */
  private IssueWaybillsResponse book(
      IssueWaybillsRequest request,
      String reportId,
      Standing standing,
      List<org.fairlift.v1.Waybill.Builder> waybills,
      List<String> restsOn,
      List<Notice> notices) {
    if (waybills.isEmpty() && !(request.getMovement() + request.getAsset()).isEmpty()) {
      throw CommonReplies.refused(notices.get(0).getMessage());
    }
    // A request that has an id is stored even if it issues nothing, so that its repeat does not
    // either.
    if (waybills.isEmpty() && request.getRequestId().isEmpty()) {
      return IssueWaybillsResponse.newBuilder()
          .setRevision(standing.revision())
          .addAllNotices(notices)
          .build();
    }
    Report.Builder report =
        FeedSubmitter.report(reportId, Timestamp.getDefaultInstance(), request.getSource());
    List<String> roads =
        waybills.stream()
            .flatMap(
                one -> Stream.concat(one.getApproachList().stream(), one.getRouteList().stream()))
            .toList();
    Basis.Builder basis = standing.basisOn(roads).setBookings(true).addAllLoads(restsOn);
    for (var waybill : waybills) {
      if (!request.getDriver().isEmpty()) {
        waybill.setDriver(request.getDriver());
      }
      if (!request.getPlate().isEmpty()) {
        waybill.setPlate(request.getPlate());
      }
      report.addWaybills(waybill);
      basis.addLoads(waybill.getId());
    }
    return answer(feed.submit(request.getOperation(), standing, report.build(), basis), notices);
  }

  /**
   * The open trips that are asked for, by origin. Those that the news has overtaken are held back.
   */
  private static List<Movement> ready(
      IssueWaybillsRequest request, Standing standing, Map<Movement, String> heldBack) {
    OpenTrips open = standing.openTrips(standing.level());
    String scenario = standing.scenario();
    String wanted = request.getMovement();
    if (!wanted.isEmpty()
        && open.find(wanted)
            .filter(movement -> !movement.scenario().equals(scenario))
            .isPresent()) {
      throw CommonReplies.refused(
          "Movement '%s' is not of the road scenario '%s', which is acted on. Follow its scenario first."
              .formatted(wanted, scenario));
    }
    if (!wanted.isEmpty() && open.find(wanted).isEmpty() && !standing.hasBooked(wanted)) {
      throw Refusal.notFound(
              "The followed plan has no movement '%s'. It may have been planned away."
                  .formatted(wanted))
          .at("movement");
    }
    List<Movement> ready = new ArrayList<>();
    for (Movement movement : open.in(scenario)) {
      if ((wanted.isEmpty() || movement.id().equals(wanted))
          && (request.getCentre().isEmpty() || movement.from().equals(request.getCentre()))) {
        standing
            .obstacle(movement)
            .or(
                () ->
                    Optional.of("another load has been sent there since it was planned")
                        .filter(why -> open.isServedOtherwise(movement.to())))
            .ifPresentOrElse(
                why -> heldBack.put(movement, why + ". A new front is on its way"),
                () -> ready.add(movement));
      }
    }
    ready.sort(
        Comparator.comparing(Movement::from)
            .thenComparing(Movement::to)
            .thenComparing(Movement::vehicle));
    return ready;
  }

  private static List<Notice> notices(
      IssueWaybillsRequest request,
      Standing standing,
      WaybillBatch batch,
      Map<Movement, String> heldBack) {
    List<Notice> notices =
        heldBack(
            heldBack.entrySet().stream()
                .map(
                    held ->
                        "No waybill for %s from %s to %s: %s."
                            .formatted(
                                Problem.show(held.getKey().vehicle()),
                                Problem.show(held.getKey().from()),
                                Problem.show(held.getKey().to()),
                                held.getValue()))
                .toList());
    int issued = batch.waybills().size();
    if (issued == 0 && heldBack.isEmpty()) {
      notices.add(
          CommonReplies.notice(
              "nothing-to-issue",
              "No waybill was issued: the followed plan has no such trip without one. Another caller may have been first."
                  + (standing.isOutdated() ? " A new front is on its way." : "")));
    } else if (issued == MOST_WAYBILLS) {
      notices.add(moreToIssue());
    } else if (issued > 0 && request.hasTrips() && issued < request.getTrips()) {
      notices.add(
          CommonReplies.notice(
              "fewer-issued",
              "%d trips were asked for, but only %d could be issued."
                  .formatted(request.getTrips(), issued)));
    }
    return notices;
  }

  /** The first few, in a list that may be added to. */
  static List<Notice> heldBack(List<String> messages) {
    int more = messages.size() - MOST_NOTICES;
    return Stream.concat(
            messages.stream().limit(MOST_NOTICES),
            more > 0 ? Stream.of("And %d more of this kind.".formatted(more)) : Stream.empty())
        .map(message -> CommonReplies.notice("held-back", message))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static Notice moreToIssue() {
    return CommonReplies.notice(
        "more-to-issue",
        "One call issues at most %d. Ask again for the rest.".formatted(MOST_WAYBILLS));
  }

  private static Report nextEdition(
      ReissueWaybillRequest request, Departure load, Waybill paper, Standing standing) {
    Report.Builder report = FeedSubmitter.report("reissue", request.getSource());
    for (var edition :
        paper.drop() == null
            ? List.of(tripEdition(load, paper, standing))
            : TourEditions.next(load, standing)) {
      // The edition before may have come through a replica whose clock is ahead of this one's.
      Waybill before =
          requireNonNull(CommonReplies.requireLoad(standing, edition.getId()).waybill());
      Instant soonest = before.issued().observedTime().plusMillis(1);
      if (soonest.isAfter(Times.fromMessage(report.getObservedTime()))) {
        report.setObservedTime(Times.toMessage(soonest));
      }
      if (request.hasDriver()) {
        edition.setDriver(request.getDriver());
      }
      if (request.hasPlate()) {
        edition.setPlate(request.getPlate());
      }
      report.addWaybills(edition);
    }
    return report.build();
  }

  private static org.fairlift.v1.Waybill.Builder tripEdition(
      Departure load, Waybill paper, Standing standing) {
    Situation now = standing.situation();
    String scenario = paper.scenarioNow(standing.known());
    Movement trip =
        new Movement(
            scenario, paper.from(), paper.to(), paper.vehicle(), 1, paper.cargo(), List.of());
    Route route =
        WaybillBatch.route(now, new Routes(now), scenario, trip)
            .filter(Route::hasWayBack)
            .orElseThrow(
                () ->
                    CommonReplies.refused(
                        "'%s' has no open way from '%s' to '%s'. Void '%s', or wait until a road opens."
                            .formatted(paper.vehicle(), paper.from(), paper.to(), load.id())));
    return org.fairlift.v1.Waybill.newBuilder()
        .setId(load.id())
        .putAllCargo(paper.cargo())
        .setEdition(paper.edition() + 1)
        .addAllRoute(route.roads().stream().map(road -> road.id()).toList())
        .setScenario(scenario)
        .setHours(route.busyHours(now.vehicles().get(now.vehicleIndex(paper.vehicle()))));
  }

  /** The waybills of a report as they stand now. A fresh start may have ended them. */
  private IssueWaybillsResponse answer(Update issued, List<Notice> notices) {
    Standing now = standings.of(issued.getOperation());
    var answer =
        IssueWaybillsResponse.newBuilder().setRevision(issued.getRevision()).addAllNotices(notices);
    issued.getReport().getWaybillsList().stream()
        .flatMap(waybill -> Departures.find(now.known(), waybill.getId()).stream())
        .forEach(load -> answer.addDispatches(DepartureMessages.toMessage(load, now)));
    return answer.build();
  }
}
