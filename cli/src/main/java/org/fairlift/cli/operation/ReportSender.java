package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.cli.client.Connection;
import org.fairlift.exchange.messages.Times;
import org.fairlift.v1.HistoryEntry;
import org.fairlift.v1.ListReportsRequest;
import org.fairlift.v1.ListReportsResponse;
import org.fairlift.v1.Report;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;

/** Sends the reports that commands make from their options. */
record ReportSender(Connection connection, String operation) {
  /**
   * A report that has no time is observed now. The same command again then makes a report of the
   * same id and another time, which the server refuses. That one is sent with the time of the
   * first, so that the server can tell a repeat from other content.
   */
  SubmitReportResponse send(Report.Builder report, ObservationOptions observation) {
    Timestamp given = observation.time();
    boolean isNow = given.equals(Timestamp.getDefaultInstance());
    report.setSource(observation.source);
    try {
      return submit(report, isNow ? Times.toMessage(Instant.now()) : given);
    } catch (StatusRuntimeException refusal) {
      if (!isNow || refusal.getStatus().getCode() != Status.Code.ALREADY_EXISTS) {
        throw refusal;
      }
      return submit(
          report, findReport(report.getId()).orElseThrow(() -> refusal).getObservedTime());
    }
  }

  private SubmitReportResponse submit(Report.Builder report, Timestamp time) {
    return connection
        .ingestion()
        .submitReport(
            SubmitReportRequest.newBuilder()
                .setOperation(operation)
                .setReport(report.setObservedTime(time))
                .build());
  }

  private Optional<Report> findReport(String id) {
    return history().filter(report -> report.getId().equals(id)).findFirst();
  }

  /** The operation's reports, the newest first. A page is fetched when it is reached. */
  Stream<Report> history() {
    return Stream.iterate(
            page(""),
            Objects::nonNull,
            page -> page.getNextPageToken().isEmpty() ? null : page(page.getNextPageToken()))
        .flatMap(page -> page.getReportsList().stream())
        .map(HistoryEntry::getReport);
  }

  private ListReportsResponse page(String token) {
    return connection
        .operations()
        .listReports(
            ListReportsRequest.newBuilder().setOperation(operation).setPageToken(token).build());
  }
}
