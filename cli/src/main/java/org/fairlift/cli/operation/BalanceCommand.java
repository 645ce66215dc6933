package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.exchange.results.BalanceSheets;
import org.fairlift.v1.GetBalanceRequest;
import org.fairlift.v1.GetBalanceResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairlift balance}. */
@Command(
    name = "balance",
    description = "Shows where all goods are, and a centre's stock cards.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift balance yushu --centre jiegu --workbook jiegu.xlsx")
public final class BalanceCommand extends OperationCommand {
  @Option(names = "--centre", paramLabel = "ID", description = "Add this centre's stock cards.")
  private String centre = "";

  @Option(names = "--commodity", paramLabel = "ID", description = "Only this commodity.")
  private String commodity = "";

  @Option(
      names = "--lines",
      paramLabel = "N",
      description = "The most lines on a card, the latest. Default: 1000.")
  private int lines;

  @Mixin private BalanceFiles files = new BalanceFiles();

  @Override
  Answer ask(Connection connection) {
    GetBalanceResponse answer =
        connection
            .operations()
            .getBalance(
                GetBalanceRequest.newBuilder()
                    .setOperation(operation)
                    .setCentre(centre)
                    .setCommodity(commodity)
                    .setLines(lines)
                    .build());
    String written = files.write(BalanceSheets.of(answer));
    return new Answer(answer, BalancePrinter.print(answer, centre), () -> written);
  }
}
