package org.fairlift.services.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Status;
import org.fairlift.v1.ErrorResponse;
import org.junit.jupiter.api.Test;

class AnswersTest {
  @Test
  void writesApostrophesPlainlyAndKeepsOtherEscapes() {
    var error = ErrorResponse.newBuilder().setMessage("'a' \\" + "u0027 \\' \"$1\"\n").build();
    assertThat(JsonAnswers.of(error))
        .isEqualTo("{\"code\":\"\",\"message\":\"'a' \\\\" + "u0027 \\\\' \\\"$1\\\"\\n\"}");
  }

  @Test
  void cutsALongStatusAtTheEndOfALine() {
    Status status = GrpcAnswers.status(Refusal.badInput("玉树 is wrong\n".repeat(5000))).getStatus();
    assertThat(status.getCode()).isEqualTo(Status.Code.INVALID_ARGUMENT);
    assertThat(status.getDescription())
        .hasSizeLessThan(3000)
        .contains("is wrong\nThe rest is too long for gRPC.");
  }
}
