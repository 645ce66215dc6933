package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.v1.ListDispatchesRequest;
import org.fairlift.v1.ListDispatchesResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fairlift dispatches}. */
@Command(
    name = "dispatches",
    description = "Lists waybills and the loads that have left, the latest first.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift dispatches yushu --state under-way")
public final class DispatchesCommand extends OperationCommand {
  @Option(
      names = "--centre",
      paramLabel = "ID",
      description = "Only what leaves or reaches this centre.")
  private String centre = "";

  @Option(
      names = "--state",
      paramLabel = "STATE",
      description = "issued, under-way, received or cancelled.")
  private String state = "";

  @Option(names = "--page", paramLabel = "TOKEN", description = "As the page before gave it.")
  private String page = "";

  @Override
  Answer ask(Connection connection) {
    ListDispatchesResponse answer =
        connection
            .operations()
            .listDispatches(
                ListDispatchesRequest.newBuilder()
                    .setOperation(operation)
                    .setCentre(centre)
                    .setState(state)
                    .setPageToken(page)
                    .build());
    return new Answer(
        answer,
        LoadTables.dispatches(answer.getDispatchesList())
            + OperationTables.more(answer.getNextPageToken()));
  }
}
