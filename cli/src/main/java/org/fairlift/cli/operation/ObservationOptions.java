package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.messages.Times;
import org.fairlift.exchange.notation.Moments;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when something happened, and who saw it. */
final class ObservationOptions {
  @Option(
      names = "--observed-time",
      paramLabel = "TIME",
      description = "When it happened, with its zone. Default: now.")
  private @Nullable String time;

  @Option(names = "--source", paramLabel = "TEXT", description = "Who saw it.")
  String source = "";

  /** The default value leaves it to the server's clock. */
  Timestamp time() {
    return time == null ? Timestamp.getDefaultInstance() : read("--observed-time", time);
  }

  /** The value of an option that is a time. */
  static Timestamp read(String option, String text) {
    if (new Moments(null, null).read(text) instanceof Instant instant) {
      return Times.toMessage(instant);
    }
    throw new CommandFailure(
        ExitCode.BAD_INPUT,
        "%s: %s must be a time such as \"2026-04-14 09:30 +05:45\""
            .formatted(option, Problem.show(text)));
  }
}
