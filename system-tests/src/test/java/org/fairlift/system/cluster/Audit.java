package org.fairlift.system.cluster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.reports.Observations;
import org.fairlift.system.cluster.Check.Breach;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.Report;

/** Holds what the cluster says of an operation against what its clients recorded. */
final class Audit {
  private final ClientRecord clients;
  private final ClusterRecord held;
  private final List<Breach> breaches = new ArrayList<>();

  private Audit(ClientRecord clients, ClusterRecord held) {
    this.clients = clients;
    this.held = held;
  }

  /** What waiting may yet mend: reports that are missing, and a front that is behind. */
  static List<Breach> arrears(ClientRecord clients, ClusterRecord held) {
    Audit audit = new Audit(clients, held);
    audit.findEveryAcceptedReport();
    audit.checkTheLastFront();
    return audit.breaches;
  }

  static List<Breach> breaches(ClientRecord clients, ClusterRecord held) {
    Audit audit = new Audit(clients, held);
    audit.breaches.addAll(clients.breaches);
    audit.breaches.addAll(arrears(clients, held));
    audit.checkEveryRevision();
    audit.replay();
    return audit.breaches;
  }

  private void findEveryAcceptedReport() {
    Set<String> ids = new HashSet<>();
    held.history().forEach(entry -> ids.add(entry.getReport().getId()));
    clients.accepted.keySet().stream()
        .filter(id -> !ids.contains(id))
        .forEach(id -> breach(Check.ONCE, id + " was accepted, and is lost"));
  }

  private void checkTheLastFront() {
    FrontSummary front = held.lastFront();
    if (front.getRevision() != held.lastRevision() || !front.getComplete()) {
      breach(
          Check.LAST,
          "revision %d has no complete front; the last is for %d"
              .formatted(held.lastRevision(), front.getRevision()));
    }
  }

  private void checkEveryRevision() {
    Set<String> seen = new HashSet<>();
    long expected = 1;
    for (HistoryEntry entry : held.history()) {
      long revision = entry.getRevision();
      if (revision != expected) {
        breach(Check.FORWARDS, "revision %d follows %d".formatted(revision, expected - 1));
      }
      expected = revision + 1;
      if (!entry.hasReport()) {
        continue;
      }
      String id = entry.getReport().getId();
      Report sent = clients.sent.get(id);
      long promised = clients.accepted.getOrDefault(id, ClientRecord.QUEUED);
      if (!seen.add(id)) {
        breach(Check.ONCE, "%s is there again, as revision %d".formatted(id, revision));
      } else if (sent == null || (!sent.getId().isEmpty() && !sent.equals(entry.getReport()))) {
        breach(Check.ONCE, "%s was not sent as it is stored".formatted(id));
      } else if (promised != ClientRecord.QUEUED && promised != revision) {
        breach(Check.ONCE, "%s was accepted as %d, but is %d".formatted(id, promised, revision));
      }
    }
  }

  /** Folds the history anew, so that no front is judged by the cluster's own situation. */
  private void replay() {
    Map<Long, List<Front>> fronts =
        clients.fronts.stream().collect(Collectors.groupingBy(Front::getRevision));
    Observations known = Observations.of(SituationMessages.fromMessage(Flood.situation()));
    for (HistoryEntry entry : held.history()) {
      if (entry.hasReport()) {
        known = known.withAccepted(ReportMessages.fromMessage(entry.getReport()));
      }
      for (Front front : fronts.getOrDefault(entry.getRevision(), List.of())) {
        judge(front, known);
      }
      fronts.remove(entry.getRevision());
    }
    fronts.keySet().forEach(n -> breach(Check.VALID, "a front is for unknown revision " + n));
    if (!SituationMessages.toMessage(known.tables()).equals(held.situation())) {
      breach(Check.ONCE, "the last situation is not what the reports add up to");
    }
  }

  private void judge(Front front, Observations known) {
    List<String> faults =
        new ArrayList<>(
            PlanChecker.faultsOf(known.tables().toSituation(), FrontMessages.fromMessage(front)));
    front.getNoticesList().stream()
        .filter(notice -> notice.getCode().equals("planner-fault"))
        .forEach(notice -> faults.add(notice.getMessage()));
    if (front.getPlansCount() == 0) {
      faults.add("it has no plan");
    }
    if (!faults.isEmpty()) {
      breach(Check.VALID, "the front of revision " + front.getRevision() + ": " + faults.get(0));
    }
  }

  private void breach(Check check, String detail) {
    breaches.add(new Breach(check, clients.operation, detail));
  }
}
