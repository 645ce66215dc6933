package org.fairlift.cli.tokens;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.CreateTokenResponse;
import org.fairlift.v1.FieldLink;
import org.fairlift.v1.RevokeTokenRequest;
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
  private static final Pattern LOOPBACK =
      Pattern.compile("https?://(?:localhost|127(?:\\.\\d+){3}|\\[::1])[:/]");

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
      names = "--centre",
      paramLabel = "ID",
      description = "Limit it to this centre of the operation. Repeat it for more. Default: all.")
  private List<String> centres = new ArrayList<>();

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description =
          "Where phones reach the server, for a centre's link. Default: as this command does.")
  private String baseUrl = "";

  @Option(
      names = "--expires",
      paramLabel = "SPAN",
      description = "Such as 90m, 12h or 30d. Default: never.")
  private @Nullable String expires;

  @Override
  Answer ask(AccessServiceGrpc.AccessServiceBlockingStub access) {
    var request =
        CreateTokenRequest.newBuilder()
            .setName(name)
            .setRole(role)
            .addAllCentres(centres)
            .setBaseUrl(baseUrl);
    if (operation != null) {
      request.setOperation(operation);
    }
    if (expires != null) {
      request.setExpireTime(Times.toMessage(Instant.now().plus(life(expires))));
    }
    CreateTokenResponse made = access.createToken(request.build());
    if (!centres.isEmpty() && made.getToken().getCentresCount() == 0) {
      var unused =
          access.revokeToken(
              RevokeTokenRequest.newBuilder().setId(made.getToken().getId()).build());
      throw new CommandFailure(
          ExitCode.OUR_FAULT,
          "The server is of an older release, and cannot limit a token to centres. The token that it made has been revoked.");
    }
    return new Answer(
        made,
        made.getSecret() + "\n",
        Paragraph.of(
                "Made the token %s for %s. It cannot be shown again."
                    .formatted(made.getToken().getId(), Problem.show(name)))
            + links(made)
            + made.getNoticesList().stream()
                .map(notice -> Paragraph.of("Warning: " + notice.getMessage()))
                .collect(Collectors.joining()));
  }

  /** Each stands on a line of its own, unbroken, so that it can be copied. */
  private static String links(CreateTokenResponse made) {
    StringBuilder text = new StringBuilder();
    for (FieldLink link : made.getLinksList()) {
      text.append(
          "The field page of %s:\n  %s\n"
              .formatted(Problem.show(link.getCentre()), PlainText.line(link.getUrl())));
    }
    if (made.getLinksList().stream()
        .anyMatch(link -> LOOPBACK.matcher(link.getUrl()).lookingAt())) {
      text.append(
          Paragraph.of("Only this machine can open that address. For a phone, give --base-url."));
    }
    return text.toString();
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
