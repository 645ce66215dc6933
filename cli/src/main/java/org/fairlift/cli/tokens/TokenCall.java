package org.fairlift.cli.tokens;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.files.Outputs;
import org.fairlift.v1.AccessServiceGrpc;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands about tokens share: where Fairlift is, and printing for people or as JSON. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class TokenCall implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ServerOptions server;

  @Option(names = "--json", description = "Print the server's answer as JSON.")
  private boolean json;

  /** The server's answer, the same for people, and a remark that is kept out of a pipe. */
  record Answer(Message message, String text, String remark) {}

  abstract Answer ask(AccessServiceGrpc.AccessServiceBlockingStub access);

  @Override
  public final Integer call() throws InvalidProtocolBufferException {
    PrintWriter out = spec.commandLine().getOut();
    Connection connection = server.connect();
    try (connection) {
      Answer answer = ask(connection.access());
      if (json) {
        Outputs.printJson(JsonFormat.printer().print(answer.message()) + "\n", out);
      } else {
        spec.commandLine().getErr().print(answer.remark());
        spec.commandLine().getErr().flush();
        out.print(answer.text());
      }
    } catch (StatusRuntimeException e) {
      throw connection.explain(e);
    }
    Outputs.requireDelivered(out);
    return ExitCode.DONE;
  }
}
