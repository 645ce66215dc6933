package org.fairlift.cli.client;

import io.grpc.Server;
import io.grpc.Status;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.DispatchMovementResponse;
import org.fairlift.v1.Front;
import org.fairlift.v1.GetBalanceRequest;
import org.fairlift.v1.GetBalanceResponse;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetFrontResponse;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetSituationResponse;
import org.fairlift.v1.GetStatusRequest;
import org.fairlift.v1.GetStatusResponse;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.GetWaybillsResponse;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.IssueWaybillsRequest;
import org.fairlift.v1.IssueWaybillsResponse;
import org.fairlift.v1.ListDispatchesRequest;
import org.fairlift.v1.ListDispatchesResponse;
import org.fairlift.v1.ListMovementsRequest;
import org.fairlift.v1.ListMovementsResponse;
import org.fairlift.v1.OperationServiceGrpc;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.Situation;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;
import org.fairlift.v1.UpdateSituationRequest;
import org.fairlift.v1.UpdateSituationResponse;
import org.fairlift.v1.WatchFrontRequest;
import org.fairlift.v1.WatchFrontResponse;

/** A gRPC server on loopback that answers as a test tells it, and keeps what it was asked. */
final class ScriptedServer implements AutoCloseable {
  static final long REVISION = 7;

  final List<Object> requests = new CopyOnWriteArrayList<>();

  /** One for each call of WatchFront, in turn. */
  final Queue<Consumer<StreamObserver<WatchFrontResponse>>> watches = new ConcurrentLinkedQueue<>();

  /** Each is the answer to every call that has answers of its type. */
  final List<Object> answers = new CopyOnWriteArrayList<>();

  volatile Situation situation = Situation.getDefaultInstance();
  volatile Front front = Front.getDefaultInstance();
  volatile Status refusal = Status.OK;

  private final Server server;

  ScriptedServer() throws IOException {
    server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .addService(new Ingestion())
            .addService(new Plans())
            .addService(new Operations())
            .build();
    server.start();
  }

  String address() {
    return "127.0.0.1:" + server.getPort();
  }

  <T> List<T> received(Class<T> type) {
    return requests.stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Override
  public void close() {
    server.shutdownNow();
  }

  private <T> void answer(Object request, T otherwise, StreamObserver<T> to) {
    requests.add(request);
    if (refusal.isOk()) {
      @SuppressWarnings("unchecked") // It is of the same class.
      T answer =
          (T)
              answers.stream()
                  .filter(otherwise.getClass()::isInstance)
                  .findFirst()
                  .orElse(otherwise);
      to.onNext(answer);
      to.onCompleted();
    } else {
      to.onError(refusal.asException());
    }
  }

  private final class Ingestion extends IngestionServiceGrpc.IngestionServiceImplBase {
    @Override
    public void putSituation(PutSituationRequest request, StreamObserver<PutSituationResponse> to) {
      answer(request, PutSituationResponse.newBuilder().setRevision(REVISION).build(), to);
    }

    @Override
    public void updateSituation(
        UpdateSituationRequest request, StreamObserver<UpdateSituationResponse> to) {
      answer(request, UpdateSituationResponse.newBuilder().setRevision(REVISION).build(), to);
    }

    @Override
    public void submitReport(SubmitReportRequest request, StreamObserver<SubmitReportResponse> to) {
      answer(request, SubmitReportResponse.newBuilder().setRevision(REVISION).build(), to);
    }
  }

  private final class Operations extends OperationServiceGrpc.OperationServiceImplBase {
    @Override
    public void issueWaybills(
        IssueWaybillsRequest request, StreamObserver<IssueWaybillsResponse> to) {
      answer(request, IssueWaybillsResponse.getDefaultInstance(), to);
    }

    @Override
    public void getWaybills(GetWaybillsRequest request, StreamObserver<GetWaybillsResponse> to) {
      answer(request, GetWaybillsResponse.getDefaultInstance(), to);
    }

    @Override
    public void dispatchMovement(
        DispatchMovementRequest request, StreamObserver<DispatchMovementResponse> to) {
      answer(request, DispatchMovementResponse.getDefaultInstance(), to);
    }

    @Override
    public void listDispatches(
        ListDispatchesRequest request, StreamObserver<ListDispatchesResponse> to) {
      answer(request, ListDispatchesResponse.getDefaultInstance(), to);
    }

    @Override
    public void getStatus(GetStatusRequest request, StreamObserver<GetStatusResponse> to) {
      answer(request, GetStatusResponse.getDefaultInstance(), to);
    }

    @Override
    public void getBalance(GetBalanceRequest request, StreamObserver<GetBalanceResponse> to) {
      answer(request, GetBalanceResponse.getDefaultInstance(), to);
    }
  }

  private final class Plans extends PlanServiceGrpc.PlanServiceImplBase {
    @Override
    public void getSituation(GetSituationRequest request, StreamObserver<GetSituationResponse> to) {
      answer(request, GetSituationResponse.newBuilder().setSituation(situation).build(), to);
    }

    @Override
    public void getFront(GetFrontRequest request, StreamObserver<GetFrontResponse> to) {
      answer(request, GetFrontResponse.newBuilder().setFront(front).build(), to);
    }

    @Override
    public void listMovements(
        ListMovementsRequest request, StreamObserver<ListMovementsResponse> to) {
      answer(request, ListMovementsResponse.getDefaultInstance(), to);
    }

    @Override
    public void watchFront(WatchFrontRequest request, StreamObserver<WatchFrontResponse> to) {
      requests.add(request);
      watches.remove().accept(to);
    }
  }
}
