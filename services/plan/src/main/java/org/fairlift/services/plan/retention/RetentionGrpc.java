package org.fairlift.services.plan.retention;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import org.fairlift.services.api.GrpcAnswers;
import org.fairlift.v1.PruneFrontsRequest;
import org.fairlift.v1.PruneFrontsResponse;
import org.fairlift.v1.RetentionServiceGrpc;

/** {@code fairlift.v1.RetentionService}. */
@GrpcService
public class RetentionGrpc extends RetentionServiceGrpc.RetentionServiceImplBase {
  private final FrontPruner pruner;

  RetentionGrpc(FrontPruner pruner) {
    this.pruner = pruner;
  }

  @Override
  @Blocking
  public void pruneFronts(PruneFrontsRequest request, StreamObserver<PruneFrontsResponse> caller) {
    GrpcAnswers.answer(caller, () -> pruner.prune(request));
  }
}
