package org.fairlift.services.plan.letters;

import static org.fairlift.services.api.GrpcAnswers.answer;

import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.common.annotation.Blocking;
import org.fairlift.v1.DeadLetterServiceGrpc;
import org.fairlift.v1.ListDeadLettersRequest;
import org.fairlift.v1.ListDeadLettersResponse;
import org.fairlift.v1.ResendDeadLetterRequest;
import org.fairlift.v1.ResendDeadLetterResponse;

/** {@code fairlift.v1.DeadLetterService}. */
@GrpcService
public class DeadLetterGrpc extends DeadLetterServiceGrpc.DeadLetterServiceImplBase {
  private final DeadLetterManager deadLetters;

  DeadLetterGrpc(DeadLetterManager deadLetters) {
    this.deadLetters = deadLetters;
  }

  @Override
  @Blocking
  public void listDeadLetters(
      ListDeadLettersRequest request, StreamObserver<ListDeadLettersResponse> caller) {
    answer(caller, () -> deadLetters.list(request));
  }

  @Override
  @Blocking
  public void resendDeadLetter(
      ResendDeadLetterRequest request, StreamObserver<ResendDeadLetterResponse> caller) {
    answer(caller, () -> deadLetters.resend(request));
  }
}
