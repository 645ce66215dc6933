package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.v1.GetOrdersRequest;
import org.fairlift.v1.GetOrdersResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fairlift orders}. */
@Command(
    name = "orders",
    description = {
      "Lists what is to be moved, or what one centre sends and gets.",
      "The movements are those of the followed level."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift orders yushu --centre jiegu")
public final class OrdersCommand extends OperationCommand {
  @Option(names = "--centre", paramLabel = "ID", description = "Default: all.")
  private String centre = "";

  @Option(
      names = "--scenario",
      paramLabel = "ID",
      description = "Default: the one that came true, else the likeliest.")
  private String scenario = "";

  @Override
  Answer ask(Connection connection) {
    GetOrdersResponse orders =
        connection
            .operations()
            .getOrders(
                GetOrdersRequest.newBuilder()
                    .setOperation(operation)
                    .setCentre(centre)
                    .setScenario(scenario)
                    .build());
    String heading =
        orders.getLevel() == 0
            ? "There is no plan yet."
            : "Level %d of revision %d%s."
                .formatted(
                    orders.getLevel(),
                    orders.getRevision(),
                    orders.getOutdated() ? ", which is out of date" : "");
    return new Answer(
        orders,
        heading
            + "\n\nTo send\n"
            + OperationTables.movements(orders.getToSendList())
            + (centre.isEmpty()
                ? ""
                : "\nTo expect\n" + OperationTables.movements(orders.getToExpectList()))
            + "\nWaybills that have not left\n"
            + LoadTables.waybills(orders.getIssuedList())
            + "\nUnder way\n"
            + LoadTables.dispatches(orders.getUnderWayList()));
  }
}
