package org.fairlift.cli.client;

import java.io.PrintWriter;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.fronts.FrontOutput;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.situation.Situation;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetSituationRequest;
import picocli.CommandLine;

/** Fetches and shows the fronts of one operation. */
record LiveFronts(ServerOptions server, String operation, FrontOutput output, CommandLine command) {
  /** Waits for a complete front of this revision or a later one, and shows it. */
  void showOnceComplete(Connection connection, long revision) {
    FrontSummary last =
        new FrontStream(server, operation, command.getErr())
            .follow(
                connection,
                (summary, open) -> {
                  boolean wanted = summary.getComplete() && summary.getRevision() >= revision;
                  if (wanted && summary.getPlansCount() > 0) {
                    show(summary, open);
                  }
                  return wanted;
                });
    if (last.getPlansCount() == 0) {
      int exitCode =
          switch (last.getOutcome()) {
            case "impossible" -> ExitCode.NO_PLAN;
            case "out-of-time" -> ExitCode.OUT_OF_TIME;
            default -> ExitCode.OUR_FAULT;
          };
      throw new CommandFailure(exitCode, SummaryPrinter.print(last).stripTrailing());
    }
  }

  /** Where words for people go, which is not among the JSON. */
  PrintWriter remarks() {
    return output.isJsonOnly() ? command.getErr() : command.getOut();
  }

  void show(FrontSummary summary, Connection connection) {
    Front front = fetch(summary, connection);
    GetSituationRequest request =
        GetSituationRequest.newBuilder()
            .setOperation(operation)
            .setRevision(summary.getRevision())
            .build();
    Situation situation =
        SituationMessages.fromAccepted(connection.plans().getSituation(request).getSituation())
            .toSituation();
    output.requireScenarioOf(situation);
    remarks().println(SummaryPrinter.headline(summary));
    remarks().flush();
    output.show(situation, front, command.getOut());
  }

  private Front fetch(FrontSummary summary, Connection connection) {
    return connection
        .plans()
        .getFront(
            GetFrontRequest.newBuilder()
                .setOperation(operation)
                .setRevision(summary.getRevision())
                .build())
        .getFront();
  }
}
