package org.fairlift.cli.tokens;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.CreateTokenResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift token create}. */
@Command(
    name = "create",
    description = "Makes a token and prints it, this once only.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift token create amina --role report --expires 30d > amina.token")
final class CreateTokenCommand extends TokenCall {
  private static final Pattern LIFE = Pattern.compile("([1-9]\\d{0,5})([smhd])");

  @Parameters(paramLabel = "NAME", description = "Who holds it, as the history will show.")
  private String name = "";

  @Option(
      names = "--role",
      required = true,
      paramLabel = "ROLE",
      description = "read, report, coordinate or admin.")
  private String role = "";

  @Option(
      names = "--operation",
      paramLabel = "ID",
      description = "Tie it to this one. Default: all.")
  private @Nullable String operation;

  @Option(
      names = "--expires",
      paramLabel = "SPAN",
      description = "Such as 90m, 12h or 30d. Default: never.")
  private @Nullable String expires;

  @Override
  Answer ask(AccessServiceGrpc.AccessServiceBlockingStub access) {
    var request = CreateTokenRequest.newBuilder().setName(name).setRole(role);
    if (operation != null) {
      request.setOperation(operation);
    }
    if (expires != null) {
      request.setExpireTime(Times.toMessage(Instant.now().plus(life(expires))));
    }
    CreateTokenResponse made = access.createToken(request.build());
    return new Answer(
        made,
        made.getSecret() + "\n",
        Paragraph.of(
            "Made the token %s for %s. It cannot be shown again."
                .formatted(made.getToken().getId(), Problem.show(name))));
  }

  private static Duration life(String text) {
    Matcher span = LIFE.matcher(text);
    if (!span.matches()) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--expires is %s; give a span such as 90m, 12h or 30d.".formatted(Problem.show(text)));
    }
    ChronoUnit unit =
        switch (span.group(2)) {
          case "s" -> ChronoUnit.SECONDS;
          case "m" -> ChronoUnit.MINUTES;
          case "h" -> ChronoUnit.HOURS;
          default -> ChronoUnit.DAYS;
        };
    return Duration.of(Long.parseLong(span.group(1)), unit);
  }
}
