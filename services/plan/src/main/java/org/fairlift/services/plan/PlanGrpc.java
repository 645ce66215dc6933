package org.fairlift.services.plan;

import static org.fairlift.services.api.GrpcAnswers.answer;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import org.fairlift.services.api.GrpcStream;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetFrontResponse;
import org.fairlift.v1.GetOverviewRequest;
import org.fairlift.v1.GetOverviewResponse;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetSituationResponse;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.ListMovementsResponse;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.WatchFrontRequest;
import org.fairlift.v1.WatchFrontResponse;

/** {@code fairlift.v1.PlanService}. */
@GrpcService
public class PlanGrpc extends PlanServiceGrpc.PlanServiceImplBase {
  private final PlanQueries queries;

  PlanGrpc(PlanQueries queries) {
    this.queries = queries;
  }

  @Override
  @Blocking
  public void getSituation(
      GetSituationRequest request, StreamObserver<GetSituationResponse> caller) {
    answer(caller, () -> queries.getSituation(request));
  }

  @Override
  @Blocking
  public void getFront(GetFrontRequest request, StreamObserver<GetFrontResponse> caller) {
    answer(caller, () -> queries.getFront(request));
  }

  @Override
  public void watchFront(WatchFrontRequest request, StreamObserver<WatchFrontResponse> caller) {
    GrpcStream.send(
        caller,
        Multi.createFrom()
            .deferred(() -> queries.watchFront(request))
            .map(summary -> WatchFrontResponse.newBuilder().setSummary(summary).build()));
  }

  @Override
  @Blocking
  public void listMovements(
      ListMovementsRequest request, StreamObserver<ListMovementsResponse> caller) {
    answer(caller, () -> queries.listMovements(request));
  }

  @Override
  @Blocking
  public void getOverview(GetOverviewRequest request, StreamObserver<GetOverviewResponse> caller) {
    answer(caller, () -> queries.getOverview(request));
  }
}
