package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.v1.ListFrontsRequest;
import org.fairlift.v1.ListFrontsResponse;
import org.fairlift.v1.ListReportsRequest;
import org.fairlift.v1.ListReportsResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fairlift history}. */
@Command(
    name = "history",
    description = "Lists an operation's reports or fronts, the newest first.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift history yushu --fronts")
public final class HistoryCommand extends OperationCommand {
  @Option(names = "--fronts", description = "List the fronts, not the reports.")
  private boolean fronts;

  @Option(names = "--limit", paramLabel = "N", description = "Default: 30.")
  private int limit = 30;

  @Option(names = "--page", paramLabel = "TOKEN", description = "As the page before gave it.")
  private String page = "";

  @Override
  Answer ask(Connection connection) {
    if (!fronts) {
      ListReportsResponse answer =
          connection
              .operations()
              .listReports(
                  ListReportsRequest.newBuilder()
                      .setOperation(operation)
                      .setPageSize(limit)
                      .setPageToken(page)
                      .build());
      return new Answer(
          answer,
          OperationTables.reports(answer.getReportsList(), answer.getTimeZone())
              + OperationTables.more(answer.getNextPageToken()));
    }
    ListFrontsResponse answer =
        connection
            .operations()
            .listFronts(
                ListFrontsRequest.newBuilder()
                    .setOperation(operation)
                    .setPageSize(limit)
                    .setPageToken(page)
                    .build());
    TextTable table =
        new TextTable()
            .figures("Revision")
            .text("Planned", "Outcome", "Complete", "Fairness")
            .figures("Plans");
    answer
        .getFrontsList()
        .forEach(
            front ->
                table.row(
                    Long.toString(front.getRevision()),
                    OperationTables.time(front.getPlannedTime(), answer.getTimeZone()),
                    front.getOutcome(),
                    front.getComplete() ? "yes" : "no",
                    front.getFairness(),
                    Integer.toString(front.getPlansCount())));
    return new Answer(answer, table.render() + OperationTables.more(answer.getNextPageToken()));
  }
}
