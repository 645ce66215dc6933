package org.fairlift.services.plan;

import io.grpc.Status;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.plan.fronts.FrontArchive;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetFrontResponse;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetSituationResponse;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.ListMovementsResponse;
import org.fairlift.v1.WatchFrontRequest;

/** Answers clients, whether they ask over gRPC or HTTP. All but {@link #watchFront} block. */
@Singleton
class PlanDesk {
  private final Situations situations;
  private final FrontArchive fronts;

  PlanDesk(Situations situations, FrontArchive fronts) {
    this.situations = situations;
    this.fronts = fronts;
  }

  GetSituationResponse getSituation(GetSituationRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    long newest = newestRevision(operation);
    long revision = request.hasRevision() ? request.getRevision() : newest;
    if (!situations.has(operation, revision)) {
      throw Refusal.notFound(
          "Operation '%s' has no revision %d. Its newest is %d."
              .formatted(operation, revision, newest));
    }
    return GetSituationResponse.newBuilder()
        .setSituation(SituationMessages.toMessage(situations.at(operation, revision)))
        .setRevision(revision)
        .build();
  }

  GetFrontResponse getFront(GetFrontRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    ServedFront served =
        request.hasRevision() ? frontOf(operation, request.getRevision()) : newestFront(operation);
    return GetFrontResponse.newBuilder().setFront(served.front()).build();
  }

  Multi<FrontSummary> watchFront(WatchFrontRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    if (request.getAfterSequence() < 0) {
      throw Refusal.badInput(
          "afterSequence is %d; give 0 or more.".formatted(request.getAfterSequence()));
    }
    return fronts.watch(operation, request.hasAfterSequence() ? request.getAfterSequence() : null);
  }

  ListMovementsResponse listMovements(ListMovementsRequest request) {
    String operation = Ids.ofOperation(request.getOperation());
    MovementPages pages = new MovementPages(request);
    return pages.pageOf(
        pages.isFirstPage()
            ? newestFront(operation)
            : fronts
                .findBySequence(operation, pages.sequence())
                .orElseThrow(
                    () ->
                        new Refusal(
                            Status.Code.ABORTED,
                            "The front has been improved since the first page. Start again.")));
  }

  private ServedFront frontOf(String operation, long revision) {
    return fronts
        .findByRevision(operation, revision)
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "Operation '%s' has no front for revision %d. Its newest revision is %d."
                        .formatted(operation, revision, newestRevision(operation))));
  }

  private ServedFront newestFront(String operation) {
    return fronts
        .findNewest(operation)
        .orElseThrow(
            () ->
                Refusal.notFound(
                    "Operation '%s' is at revision %d, and its first front is being planned."
                        .formatted(operation, newestRevision(operation))));
  }

  private long newestRevision(String operation) {
    long newest = situations.newestRevision(operation);
    if (newest == 0) {
      throw Refusal.notFound("There is no operation '%s' yet.".formatted(operation));
    }
    return newest;
  }
}
