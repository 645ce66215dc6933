package org.fairlift.cli.operation;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import com.google.protobuf.util.Timestamps;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.files.Outputs;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.model.tables.PlainText;
import org.fairlift.v1.DeadLetter;
import org.fairlift.v1.ListDeadLettersRequest;
import org.fairlift.v1.ListDeadLettersResponse;
import org.fairlift.v1.ResendDeadLetterRequest;
import org.fairlift.v1.ResendDeadLetterResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fairlift dead-letters}. */
@Command(
    name = "dead-letters",
    description = "Lists messages that could not be handled, or sends them again.",
    sortOptions = false,
    footer = "%nExamples:%n  fairlift dead-letters%n  fairlift dead-letters --resend 3-17")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class DeadLettersCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--all", description = "Also list those that have been sent again.")
  private boolean all;

  @Option(
      names = "--resend",
      arity = "1..*",
      paramLabel = "ID",
      description = "Send these again. For a solver's work, that plans its operation again.")
  private List<String> ids = new ArrayList<>();

  @Option(names = "--resend-all", description = "Send again all that have not been.")
  private boolean resendAll;

  @Mixin private ServerOptions server;

  @Option(names = "--json", description = "Print the letters as JSON.")
  private boolean json;

  @Override
  public Integer call() throws InvalidProtocolBufferException {
    if (Stream.of(all, resendAll, !ids.isEmpty()).filter(given -> given).count() > 1) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "Give only one of --all, --resend and --resend-all.");
    }
    PrintWriter out = spec.commandLine().getOut();
    Connection connection = server.connect();
    try (connection) {
      List<DeadLetter> letters = new ArrayList<>();
      if (resendAll || !ids.isEmpty()) {
        for (String id :
            resendAll ? list(connection).stream().map(DeadLetter::getId).toList() : ids) {
          letters.add(resend(connection, id, out));
        }
      } else {
        letters.addAll(list(connection));
        out.print(json || letters.isEmpty() ? "" : table(letters));
      }
      if (json) {
        var answer = ListDeadLettersResponse.newBuilder().addAllLetters(letters);
        Outputs.printJson(JsonFormat.printer().print(answer) + "\n", out);
      } else if (letters.isEmpty()) {
        out.println("There are no dead letters.");
      }
    } catch (StatusRuntimeException e) {
      out.flush();
      throw connection.explain(e);
    }
    Outputs.requireDelivered(out);
    return ExitCode.DONE;
  }

  /** The oldest first. */
  private List<DeadLetter> list(Connection connection) {
    List<DeadLetter> letters = new ArrayList<>();
    var request = ListDeadLettersRequest.newBuilder().setAll(all).setPageSize(1000);
    do {
      ListDeadLettersResponse page = connection.deadLetters().listDeadLetters(request.build());
      letters.addAll(page.getLettersList());
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    letters.sort(Comparator.comparing(DeadLetter::getTime, Timestamps.comparator()));
    return letters;
  }

  private DeadLetter resend(Connection connection, String id, PrintWriter out) {
    ResendDeadLetterResponse answer =
        connection
            .deadLetters()
            .resendDeadLetter(ResendDeadLetterRequest.newBuilder().setId(id).build());
    DeadLetter letter = answer.getLetter();
    if (!json) {
      out.println(
          PlainText.line(
              answer.getPlanning()
                  ? "%s: %s is being planned again.".formatted(id, letter.getOperation())
                  : "%s: sent again to %s.".formatted(id, letter.getTopic())));
    }
    return letter;
  }

  private static String table(List<DeadLetter> letters) {
    TextTable table = new TextTable().text("Id", "Set aside", "Topic", "Operation", "Reason");
    for (DeadLetter letter : letters) {
      table.row(
          letter.getId(),
          OperationTables.time(letter.getTime(), "UTC"),
          letter.getTopic(),
          letter.getOperation(),
          (letter.getResent() ? "(sent again) " : "") + letter.getReason());
    }
    return table.render();
  }
}
