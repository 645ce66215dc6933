package org.fairlift.services.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.stub.ServerCallStreamObserver;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class GrpcStreamTest {
  private final List<Integer> sent = new ArrayList<>();
  private boolean ready;
  private Runnable onReady;

  @Test
  void nothingPilesUpForACallerThatDoesNotRead() {
    AtomicInteger made = new AtomicInteger();
    GrpcStream.send(
        new Caller(),
        Multi.createBy()
            .repeating()
            .uni(() -> Uni.createFrom().item(made::incrementAndGet))
            .atMost(1000));
    assertThat(sent).isEmpty();
    assertThat(made.get()).isLessThan(3);

    ready = true;
    onReady.run();
    assertThat(sent).hasSize(1000).isSorted();
  }

  private final class Caller extends ServerCallStreamObserver<Integer> {
    @Override
    public boolean isReady() {
      return ready;
    }

    @Override
    public void setOnReadyHandler(Runnable handler) {
      onReady = handler;
    }

    @Override
    public void onNext(Integer item) {
      sent.add(item);
    }

    @Override
    public boolean isCancelled() {
      return false;
    }

    @Override
    public void setOnCancelHandler(Runnable handler) {}

    @Override
    public void setCompression(String compression) {}

    @Override
    public void disableAutoInboundFlowControl() {}

    @Override
    public void request(int count) {}

    @Override
    public void setMessageCompression(boolean enable) {}

    @Override
    public void onError(Throwable failure) {}

    @Override
    public void onCompleted() {}
  }
}
