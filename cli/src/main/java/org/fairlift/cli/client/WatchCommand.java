package org.fairlift.cli.client;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Outputs;
import org.fairlift.cli.fronts.FrontOutput;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.ListMovementsRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift watch}. */
@Command(
    name = "watch",
    description = {
      "Prints each new front of an operation as it comes.",
      "It resumes after a lost connection."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift watch yushu --json front.json")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class WatchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "OPERATION", description = "As it was given to submit.")
  private String operation;

  @Mixin private ServerOptions server;

  @Option(names = "--once", description = "Print the first complete front in full, and end.")
  private boolean once;

  @Mixin private FrontOutput output;

  @Override
  public Integer call() {
    output.requireUsable();
    LiveFronts fronts = new LiveFronts(server, operation, output, spec.commandLine());
    try (Connection connection = server.connect()) {
      greet(connection);
      if (once) {
        fronts.showOnceComplete(connection, 0);
      } else {
        new FrontStream(server, operation, spec.commandLine().getErr())
            .follow(connection, (summary, open) -> tell(fronts, summary, open));
      }
    }
    return ExitCode.DONE;
  }

  /** The stream would wait in silence for a wrong address or name, so a small call goes first. */
  private void greet(Connection connection) {
    try {
      var unused =
          connection
              .plans()
              .listMovements(
                  ListMovementsRequest.newBuilder().setOperation(operation).setPageSize(1).build());
    } catch (StatusRuntimeException e) {
      if (e.getStatus().getCode() != Status.Code.NOT_FOUND) {
        throw connection.explain(e);
      }
      PrintWriter err = spec.commandLine().getErr();
      err.println(Problem.show(operation) + " has no plan yet. Waiting...");
      err.flush();
    }
  }

  private boolean tell(LiveFronts fronts, FrontSummary summary, Connection connection) {
    if (summary.getComplete() && summary.getPlansCount() > 0 && output.isAskedFor()) {
      fronts.show(summary, connection);
    } else {
      fronts.remarks().print(SummaryPrinter.print(summary));
    }
    Outputs.requireDelivered(fronts.remarks());
    return false;
  }
}
