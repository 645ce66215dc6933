package org.fairlift.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.util.Timestamps;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.reports.Observations;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import org.fairlift.system.cluster.Check.Breach;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.Report;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each check of the fault run fails on the fault that it is there for. */
class AuditTest {
  private final ClientRecord clients = new ClientRecord("flood");
  private final List<HistoryEntry> history = new ArrayList<>();
  private final FrontSummary.Builder lastFront =
      FrontSummary.newBuilder().setRevision(2).setComplete(true);
  private Observations known = Observations.of(SituationMessages.fromMessage(Flood.situation()));
  private Report closure;

  @BeforeEach
  void closeARoad() {
    Report.Builder report =
        Report.newBuilder().setId("a").setObservedTime(Timestamps.fromSeconds(9));
    report.addRoadConditionsBuilder().setRoad("north").setAvailability(0);
    closure = report.build();
    history.add(HistoryEntry.newBuilder().setRevision(1).build());
    history.add(HistoryEntry.newBuilder().setRevision(2).setReport(closure).build());
    clients.sent.put("a", closure);
    clients.accept("a", 2);
    clients.fronts.add(planned(1));
    known = known.with(ReportMessages.fromMessage(closure));
  }

  @Test
  void passesATrueAccount() {
    clients.fronts.add(planned(2));
    assertThat(breached()).isEmpty();
  }

  @Test
  void findsAReportThatIsLost() {
    clients.accept("b", ClientRecord.QUEUED);
    assertThat(breached()).containsExactly(Check.ONCE);
  }

  @Test
  void findsAReportThatIsThereTwiceAndAFrontThatIsBehind() {
    history.add(HistoryEntry.newBuilder().setRevision(3).setReport(closure).build());
    assertThat(breached()).containsExactlyInAnyOrder(Check.ONCE, Check.LAST);
  }

  @Test
  void findsARevisionThatWentBack() {
    List.of(1L, 2L, 2L, 1L).forEach(revision -> clients.see("status", revision));
    assertThat(breached()).containsExactly(Check.FORWARDS);
  }

  @Test
  void findsAFrontThatUsesAClosedRoad() {
    clients.fronts.add(clients.fronts.iterator().next().toBuilder().setRevision(2).build());
    assertThat(breached()).containsExactly(Check.VALID);
  }

  private Front planned(long revision) {
    var front =
        Planner.replan(
            known.tables().toSituation(),
            known.settings(),
            null,
            Deadline.none(),
            Planner.Progress.NONE,
            1);
    return FrontMessages.toMessage(front).toBuilder().setRevision(revision).build();
  }

  private List<Check> breached() {
    ClusterRecord held =
        new ClusterRecord(history, SituationMessages.toMessage(known.tables()), lastFront.build());
    return Audit.breaches(clients, held).stream().map(Breach::check).toList();
  }
}
