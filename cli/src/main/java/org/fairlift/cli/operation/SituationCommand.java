package org.fairlift.cli.operation;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.files.Outputs;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.v1.GetSituationRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fairlift situation}. */
@Command(
    name = "situation",
    description = "Prints an operation's situation as it is planned, in JSON.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift situation yushu --revision 4")
public final class SituationCommand extends OperationCommand {
  @Option(names = "--revision", paramLabel = "N", description = "Default: the newest.")
  private @Nullable Long revision;

  @Override
  Answer ask(Connection connection) {
    GetSituationRequest.Builder request = GetSituationRequest.newBuilder().setOperation(operation);
    Optional.ofNullable(revision).ifPresent(request::setRevision);
    var situation = connection.plans().getSituation(request.build()).getSituation();
    StringWriter text = new StringWriter();
    Outputs.printJson(
        SituationJson.write(SituationMessages.fromAccepted(situation)), new PrintWriter(text));
    return new Answer(situation, text.toString());
  }
}
