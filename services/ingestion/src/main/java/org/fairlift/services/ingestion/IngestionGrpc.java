package org.fairlift.services.ingestion;

import static org.fairlift.services.api.GrpcAnswers.answer;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.services.access.Caller;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;
import org.fairlift.v1.UpdateSituationRequest;
import org.fairlift.v1.UpdateSituationResponse;

/** {@code fairlift.v1.IngestionService}. */
@GrpcService
public class IngestionGrpc extends IngestionServiceGrpc.IngestionServiceImplBase {
  private final Intake intake;

  IngestionGrpc(Intake intake) {
    this.intake = intake;
  }

  @Override
  @Blocking
  public void putSituation(
      PutSituationRequest request, StreamObserver<PutSituationResponse> caller) {
    answer(
        caller,
        () ->
            intake
                .put(
                    request.getOperation(),
                    SituationMessages.fromMessage(request.getSituation()),
                    /* asUpdate= */ false,
                    Caller.current().sender())
                .ofSituation());
  }

  /** A call of its own, since an older server would pass over a flag, and start afresh. */
  @Override
  @Blocking
  public void updateSituation(
      UpdateSituationRequest request, StreamObserver<UpdateSituationResponse> caller) {
    answer(
        caller,
        () ->
            intake
                .put(
                    request.getOperation(),
                    SituationMessages.fromMessage(request.getSituation()),
                    /* asUpdate= */ true,
                    Caller.current().sender())
                .ofUpdate());
  }

  @Override
  @Blocking
  public void submitReport(
      SubmitReportRequest request, StreamObserver<SubmitReportResponse> caller) {
    answer(
        caller,
        () ->
            intake
                .submit(
                    request.getOperation(),
                    Caller.current().vet(ReportMessages.fromMessage(request.getReport())),
                    Caller.current().sender())
                .ofReport());
  }
}
