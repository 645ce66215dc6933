package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.messages.Times;
import org.fairlift.exchange.notation.Moments;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Unreadable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when something happened, and who saw it. */
final class Witness {
  @Option(
      names = "--observed-time",
      paramLabel = "TIME",
      description = "When it happened, with its zone. Default: now.")
  private @Nullable String time;

  @Option(names = "--source", paramLabel = "TEXT", description = "Who saw it.")
  String source = "";

  /** The default value leaves it to the server's clock. */
  Timestamp time() {
    Object read = time == null ? null : new Moments(null, null).read(time);
    if (read instanceof Unreadable) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--observed-time: %s must be a time such as \"2026-04-14 09:30 +05:45\""
              .formatted(Problem.show(String.valueOf(time))));
    }
    return read instanceof Instant instant
        ? Times.toMessage(instant)
        : Timestamp.getDefaultInstance();
  }
}
