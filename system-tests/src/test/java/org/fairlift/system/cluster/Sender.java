package org.fairlift.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.GetOrdersRequest;
import org.fairlift.v1.Report;
import org.fairlift.v1.SubmitReportRequest;

/** Someone in the field, who sends reports in every way there is, each until it is answered. */
final class Sender {
  /** The plan may have moved on since the movement was read. */
  private static final Set<Status.Code> OUTDATED =
      Set.of(Status.Code.NOT_FOUND, Status.Code.FAILED_PRECONDITION);

  private final String name;
  private final Random random;
  private final ClientRecord clients;
  private final Callers callers;
  private final List<Report> answered = new ArrayList<>();
  private int count;

  Sender(String name, long seed, ClientRecord clients, Callers callers) {
    this.name = name;
    this.random = new Random(seed);
    this.clients = clients;
    this.callers = callers;
  }

  /** A new report, or now and then one that was answered long ago. */
  void call() {
    if (!answered.isEmpty() && random.nextInt(6) == 0) {
      submit(answered.get(random.nextInt(answered.size())));
      clients.repeats.incrementAndGet();
    } else {
      Report report = news();
      clients.see("the revision of " + name + "'s reports", submit(report));
      answered.add(report);
    }
  }

  /** A report over Kafka, now and then twice. */
  void feed(Producer<String, byte[]> kafka) {
    Report report = news();
    int times = random.nextInt(6) == 0 ? 2 : 1;
    clients.repeats.addAndGet(times - 1);
    while (times > 0) {
      var record = new ProducerRecord<>("fairlift.feed", clients.operation, report.toByteArray());
      record.headers().add("content-type", "application/protobuf".getBytes(UTF_8));
      try {
        kafka.send(record).get();
        clients.accept(report.getId(), ClientRecord.QUEUED);
        times--;
      } catch (ExecutionException unanswered) {
        Waiting.sleep(300);
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  /** One trip of a planned movement, which passes through plan, Kafka, ingestion and back. */
  void dispatch() {
    String id = name + "-" + ++count;
    String reportId = "dispatch-" + id;
    try {
      var orders = GetOrdersRequest.newBuilder().setOperation(clients.operation).build();
      var movements = callers.operations(plan -> plan.getOrders(orders)).getToSendList();
      if (!movements.isEmpty()) {
        var request =
            DispatchMovementRequest.newBuilder()
                .setOperation(clients.operation)
                .setMovement(movements.get(random.nextInt(movements.size())).getId())
                .setId(id)
                .setTrips(1)
                .build();
        clients.sent.put(reportId, Report.getDefaultInstance());
        clients.accept(
            reportId, callers.operations(plan -> plan.dispatchMovement(request)).getRevision());
      }
    } catch (StatusRuntimeException refusal) {
      if (!OUTDATED.contains(refusal.getStatus().getCode())) {
        throw refusal;
      }
    }
  }

  private Report news() {
    Report report = Flood.news(name + "-" + ++count, random);
    clients.sent.put(report.getId(), report);
    return report;
  }

  private long submit(Report report) {
    var request =
        SubmitReportRequest.newBuilder().setOperation(clients.operation).setReport(report).build();
    long revision = callers.ingestion(ingestion -> ingestion.submitReport(request)).getRevision();
    clients.accept(report.getId(), revision);
    return revision;
  }
}
