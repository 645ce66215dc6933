package org.fairlift.system.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.ListReportsRequest;
import org.fairlift.v1.Situation;

/**
 * What the cluster says of an operation at the end.
 *
 * @param history the oldest first
 * @param situation at the last revision of the history
 */
record ClusterRecord(List<HistoryEntry> history, Situation situation, FrontSummary lastFront) {
  static ClusterRecord of(String operation, Callers callers) {
    List<HistoryEntry> history = new ArrayList<>();
    var request = ListReportsRequest.newBuilder().setOperation(operation).setPageSize(1000);
    do {
      var page = callers.operations(plan -> plan.listReports(request.build()));
      history.addAll(page.getReportsList());
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    var last =
        GetSituationRequest.newBuilder()
            .setOperation(operation)
            .setRevision(history.get(0).getRevision())
            .build();
    Collections.reverse(history);

    return new ClusterRecord(
        history,
        callers.plans(plan -> plan.getSituation(last)).getSituation(),
        callers.lastFront(operation));
  }

  long lastRevision() {
    return history.get(history.size() - 1).getRevision();
  }
}
