package org.fairlift.services.plan.advice;

import static org.fairlift.services.api.GrpcAnswers.answer;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.v1.AdviceServiceGrpc;
import org.fairlift.v1.SweepRequest;
import org.fairlift.v1.SweepResponse;
import org.fairlift.v1.WhatIfRequest;
import org.fairlift.v1.WhatIfResponse;
import org.fairlift.v1.WhyRequest;
import org.fairlift.v1.WhyResponse;

/** {@code fairlift.v1.AdviceService}. */
@GrpcService
public class AdviceGrpc extends AdviceServiceGrpc.AdviceServiceImplBase {
  private final AdviceQueries queries;

  AdviceGrpc(AdviceQueries queries) {
    this.queries = queries;
  }

  @Override
  @Blocking
  public void why(WhyRequest request, StreamObserver<WhyResponse> caller) {
    answer(caller, () -> queries.why(request));
  }

  @Override
  @Blocking
  public void whatIf(WhatIfRequest request, StreamObserver<WhatIfResponse> caller) {
    answer(
        caller,
        () ->
            queries.whatIf(
                request.getOperation(), ReportMessages.fromMessage(request.getReport())));
  }

  @Override
  @Blocking
  public void sweep(SweepRequest request, StreamObserver<SweepResponse> caller) {
    answer(caller, () -> queries.sweep(request));
  }
}
