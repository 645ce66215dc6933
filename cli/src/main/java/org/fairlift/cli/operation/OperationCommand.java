package org.fairlift.cli.operation;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.files.Outputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * What the commands about a running operation share: where it is, and printing for people or as
 * JSON.
 */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class OperationCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OPERATION", description = "As it was given to submit.")
  String operation;

  @Mixin private ServerOptions server;

  @Option(names = "--json", description = "Print the server's answer as JSON.")
  private boolean json;

  /**
   * The server's answer, and the same for people.
   *
   * @param files writes any, and says which. It runs once the answer is printed, so that a failure
   *     to write never hides what the server has done.
   */
  record Answer(Message message, String text, Supplier<String> files) {
    Answer(Message message, String text) {
      this(message, text, () -> "");
    }
  }

  abstract Answer ask(Connection connection);

  @Override
  public final Integer call() throws InvalidProtocolBufferException {
    PrintWriter out = spec.commandLine().getOut();
    Connection connection = server.connect();
    try (connection) {
      Answer answer = ask(connection);
      if (json) {
        Outputs.printJson(
            JsonFormat.printer().sortingMapKeys().print(answer.message()) + "\n", out);
      } else {
        out.print(answer.text());
      }
      out.flush();
      PrintWriter remarks = json ? spec.commandLine().getErr() : out;
      remarks.print(answer.files().get());
      remarks.flush();
    } catch (StatusRuntimeException e) {
      throw connection.explain(e);
    }
    Outputs.requireDelivered(out);
    return ExitCode.DONE;
  }
}
