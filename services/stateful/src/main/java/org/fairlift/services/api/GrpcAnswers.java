package org.fairlift.services.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.StatusRuntimeException;
import io.grpc.stub.StreamObserver;
import java.util.function.Supplier;

/** Turns results and failures into gRPC's answers. */
public final class GrpcAnswers {
  /** A status travels in a header, and clients drop the call where headers pass 8 KiB. */
  private static final int LONGEST_STATUS_BYTES = 6000;

  private GrpcAnswers() {}

  public static <T> void answer(StreamObserver<T> caller, Supplier<T> call) {
    T response;
    try {
      response = call.get();
    } catch (RuntimeException failure) {
      caller.onError(status(failure));
      return;
    }
    caller.onNext(response);
    caller.onCompleted();
  }

  public static StatusRuntimeException status(Throwable failure) {
    Refusal refusal = Refusal.of(failure);
    return refusal.code().toStatus().withDescription(fit(refusal.reason())).asRuntimeException();
  }

  /** Counts as if every byte but a letter or digit were percent-encoded, as some servers do. */
  private static String fit(String reason) {
    int bytes = 0;
    for (int at = 0; at < reason.length(); at = reason.offsetByCodePoints(at, 1)) {
      int c = reason.codePointAt(at);
      boolean plain = c < 128 && Character.isLetterOrDigit(c);
      bytes += plain ? 1 : 3 * Character.toString(c).getBytes(UTF_8).length;
      if (bytes > LONGEST_STATUS_BYTES) {
        int lineEnd = reason.lastIndexOf('\n', at);
        return reason.substring(0, lineEnd > 0 ? lineEnd : at)
            + "\nThe rest is too long for gRPC. The same call over HTTP gives it all.";
      }
    }
    return reason;
  }
}
