package org.fairlift.cli.client;

import io.grpc.StatusRuntimeException;
import java.nio.file.Path;
import java.util.function.Function;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.fronts.FrontOutput;
import org.fairlift.model.tables.Problem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options and steps that {@code submit} and {@code report} share: send, print the answer,
 * perhaps await its front.
 */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SubmissionOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private ServerOptions server;

  @Option(
      names = "--wait",
      description = "Wait for the new front, and print it. The options that show a front wait too.")
  private boolean await;

  @Mixin private FrontOutput output;

  /** The call sends what was read from the file. */
  int send(String operation, Path file, Function<Connection, SubmissionAnswer> call) {
    output.requireUsable(file);
    LiveFronts fronts = new LiveFronts(server, operation, output, spec.commandLine());
    Connection connection = server.connect();
    try (connection) {
      SubmissionAnswer answer = call.apply(connection);
      String accepted =
          "Accepted as revision " + answer.revision() + " of " + Problem.show(operation) + ".";
      fronts.remarks().println(answer.isNew() ? accepted : SubmissionAnswer.NO_CHANGE);
      fronts.remarks().print(answer.notes());
      fronts.remarks().flush();
      if (await || output.isAskedFor()) {
        fronts.showOnceComplete(connection, answer.revision());
      }
      return ExitCode.DONE;
    } catch (StatusRuntimeException e) {
      throw connection.explain(e);
    }
  }
}
