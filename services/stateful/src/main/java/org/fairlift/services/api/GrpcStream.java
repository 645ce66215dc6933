package org.fairlift.services.api;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;

/** Streams to a gRPC caller no faster than it reads, until it hangs up. */
public final class GrpcStream {
  private GrpcStream() {}

  /** Must be called before the service's method returns. */
  public static <T> void send(StreamObserver<T> caller, Multi<T> items) {
    ServerCallStreamObserver<T> call = (ServerCallStreamObserver<T>) caller;
    AtomicReference<CompletableFuture<Void>> room =
        new AtomicReference<>(new CompletableFuture<>());
    CompletableFuture<Cancellable> subscription = new CompletableFuture<>();
    call.setOnReadyHandler(() -> room.getAndSet(new CompletableFuture<>()).complete(null));
    call.setOnCancelHandler(
        () -> {
          // The caller may hang up before the subscription is made.
          var unused = subscription.thenAccept(Cancellable::cancel);
        });
    subscription.complete(
        items
            .call(
                item -> {
                  CompletableFuture<Void> nextRoom = room.get();
                  return call.isReady()
                      ? Uni.createFrom().voidItem()
                      : Uni.createFrom().completionStage(nextRoom);
                })
            .subscribe()
            .with(
                call::onNext,
                failure -> call.onError(GrpcAnswers.status(failure)),
                call::onCompleted));
  }
}
