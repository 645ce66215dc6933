package org.fairlift.cli.operation;

import java.util.Optional;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.DiffPrinter;
import org.fairlift.v1.GetDiffRequest;
import org.fairlift.v1.GetDiffResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift diff}. */
@Command(
    name = "diff",
    description = {
      "Shows what changed between two revisions.",
      "It also lists the reports in between."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift diff yushu 1 4 --level 3")
public final class DiffCommand extends OperationCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FROM",
      description = "Default: that of the front before.")
  private @Nullable Long from;

  @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "Default: the newest.")
  private @Nullable Long to;

  @Option(
      names = "--level",
      paramLabel = "N",
      description = "Whose movements to list. Default: the followed one.")
  private @Nullable Integer level;

  @Override
  Answer ask(Connection connection) {
    GetDiffRequest.Builder request = GetDiffRequest.newBuilder().setOperation(operation);
    Optional.ofNullable(from).ifPresent(request::setFrom);
    Optional.ofNullable(to).ifPresent(request::setTo);
    Optional.ofNullable(level).ifPresent(request::setLevel);
    GetDiffResponse answer = connection.operations().getDiff(request.build());
    return new Answer(
        answer,
        "From the front of revision %d to that of %d\n"
                .formatted(answer.getFromFront(), answer.getToFront())
            + DiffPrinter.print(answer.getDiff())
            + (answer.hasTimetable() ? TourChangePrinter.print(answer.getTimetable()) : "")
            + "\nReports in between\n"
            + OperationTables.reports(answer.getReportsList(), answer.getTimeZone())
            + (answer.getNextPageToken().isEmpty()
                ? ""
                : "`fairlift history` has the earlier ones.\n"));
  }
}
