package org.fairlift.services.plan;

import io.grpc.Status;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.util.List;
import org.fairlift.console.Overviews;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.reports.Following;
import org.fairlift.services.access.Caller;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.plan.operations.Standing;
import org.fairlift.services.plan.operations.Standings;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetFrontResponse;
import org.fairlift.v1.GetOverviewRequest;
import org.fairlift.v1.GetOverviewResponse;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetSituationResponse;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.ListMovementsResponse;
import org.fairlift.v1.WatchFrontRequest;

/** Answers clients, whether they ask over gRPC or HTTP. All but {@link #watchFront} block. */
@Singleton
class PlanQueries {
  private final Situations situations;
  private final FrontArchive fronts;
  private final Standings standings;

  PlanQueries(Situations situations, FrontArchive fronts, Standings standings) {
    this.standings = standings;
    this.situations = situations;
    this.fronts = fronts;
  }

  GetSituationResponse getSituation(GetSituationRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    long newest = standings.newestRevision(operation);
    long revision = request.hasRevision() ? request.getRevision() : newest;
    if (!situations.has(operation, revision)) {
      throw Refusal.notFound(
              "Operation '%s' has no revision %d. Its newest is %d."
                  .formatted(operation, revision, newest))
          .at("revision");
    }
    return GetSituationResponse.newBuilder()
        .setSituation(SituationMessages.toMessage(situations.at(operation, revision)))
        .setRevision(revision)
        .build();
  }

  GetFrontResponse getFront(GetFrontRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    ServedFront served =
        request.hasRevision()
            ? standings.withFrontOf(operation, request.getRevision()).live()
            : withFront(operation).live();
    return GetFrontResponse.newBuilder().setFront(served.front()).build();
  }

  GetOverviewResponse getOverview(GetOverviewRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    Standing standing = withFront(operation);
    var front = standing.live().front();
    List<Integer> levels = front.getPlansList().stream().map(plan -> plan.getLevel()).toList();
    int wanted =
        request.hasLevel() && !levels.isEmpty()
            ? new Following(request.getLevel(), "").among(levels)
            : standing.level();
    return GetOverviewResponse.newBuilder()
        .setOverview(
            Overviews.of(
                situations.at(operation, front.getRevision()).toSituation(),
                front,
                level -> level == wanted))
        .build();
  }

  Multi<FrontSummary> watchFront(WatchFrontRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    if (request.getAfterSequence() < 0) {
      throw Refusal.badField(
          "afterSequence",
          "afterSequence is %d; give 0 or more.".formatted(request.getAfterSequence()));
    }
    return fronts.watch(operation, request.hasAfterSequence() ? request.getAfterSequence() : null);
  }

  ListMovementsResponse listMovements(ListMovementsRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    Caller.current().requireCentre(request.getCentre());
    MovementPages pages = new MovementPages(request);
    Standing standing =
        pages.isFirstPage()
            ? withFront(operation)
            : standings.of(
                operation,
                fronts
                    .findBySequence(operation, pages.sequence())
                    .orElseThrow(
                        () ->
                            new Refusal(
                                Status.Code.ABORTED,
                                "The front has been improved since the first page. Start again.")));
    return pages.pageOf(standing.live(), standing.level());
  }

  private Standing withFront(String operation) {
    Standing standing = standings.of(operation);
    if (standing.sequence() == 0) {
      throw Standings.noFrontYet(operation, standing);
    }
    return standing;
  }
}
