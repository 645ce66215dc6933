package org.fairlift.services.plan.operations;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.v1.ConfirmReceiptRequest;
import org.fairlift.v1.ConfirmReceiptResponse;
import org.fairlift.v1.Receipt;
import org.fairlift.v1.Report;
import org.fairlift.v1.Update;

/** Records what has arrived. */
@Singleton
class ReceiptRecorder {
  private final Standings standings;
  private final FeedSubmitter feed;

  ReceiptRecorder(Standings standings, FeedSubmitter feed) {
    this.standings = standings;
    this.feed = feed;
  }

  ConfirmReceiptResponse receive(ConfirmReceiptRequest request) {
    String operation = request.getOperation();
    Standing standing = standings.of(operation);
    Departure load = CommonReplies.requireLoad(standing, "dispatch", request.getDispatch());
    Report.Builder report =
        FeedSubmitter.report(
            "receipt-" + UUID.randomUUID(), request.getObservedTime(), request.getSource());
    Receipt.Builder receipt =
        report.addReceiptsBuilder().setDispatch(load.id()).putAllCargo(arrived(request, load));
    if (!request.getPart().isEmpty()) {
      receipt.setPart(request.getPart());
    }
    if (request.hasLast()) {
      receipt.setLast(request.getLast());
    }
    if (!request.getCentre().isEmpty()) {
      receipt.setCentre(request.getCentre());
    }
    if (request.hasTime()) {
      receipt.setTime(request.getTime());
    }
    var answer = ConfirmReceiptResponse.newBuilder();
    Observations after = standing.known().with(ReportMessages.fromMessage(report.build()));
    if (Departures.find(after, load.id()).equals(Optional.of(load))) {
      answer
          .setRevision(standing.revision())
          .addNotices(
              CommonReplies.repeat(
                  "This receipt of '%s' was recorded before.".formatted(load.id())));
    } else {
      Update stored = feed.submit(operation, standing, report.build());
      answer.setRevision(stored.getRevision()).addAllNotices(stored.getNoticesList());
    }
    Standing now = standings.of(operation);
    return answer
        .setDispatch(DepartureMessages.toMessage(CommonReplies.requireLoad(now, load.id()), now))
        .build();
  }

  private static Map<String, Double> arrived(ConfirmReceiptRequest request, Departure load) {
    boolean instalment = !request.getPart().isEmpty();
    Optional<Departure.Instalment> before =
        load.instalments().stream()
            .filter(part -> part.part().equals(request.getPart()))
            .findFirst();
    if (request.getCargoCount() == 0 && instalment) {
      return before.map(Departure.Instalment::cargo).orElseGet(load::outstanding);
    }
    // A call that only corrects the time or the place must not make a short receipt a full one.
    if (request.getCargoCount() == 0
        && before.isPresent()
        && (request.hasTime() || !request.getCentre().isEmpty())) {
      return load.received();
    }
    Map<String, Double> cargo = new TreeMap<>(instalment ? Map.of() : load.cargo());
    cargo.putAll(request.getCargoMap());
    return cargo;
  }
}
