package org.fairlift.cli.tokens;

import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.RevokeTokenRequest;
import org.fairlift.v1.RevokeTokenResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fairlift token revoke}. */
@Command(
    name = "revoke",
    description = "Ends a token and its open streams, for good.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift token revoke 3f9c1a2b77")
final class RevokeTokenCommand extends TokenCall {
  @Parameters(paramLabel = "ID", description = "As the list and the history show it.")
  private String id = "";

  @Override
  Answer ask(AccessServiceGrpc.AccessServiceBlockingStub access) {
    RevokeTokenResponse answer =
        access.revokeToken(RevokeTokenRequest.newBuilder().setId(id).build());
    return new Answer(
        answer,
        Paragraph.of(
            "Revoked the token %s of %s.".formatted(id, Problem.show(answer.getToken().getName()))),
        "");
  }
}
