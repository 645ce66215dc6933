package org.fairlift.cli.tokens;

import picocli.CommandLine.Command;

/** {@code fairlift token}. */
@Command(
    name = "token",
    description = "Makes, lists and revokes the tokens that calls need.",
    subcommands = {CreateTokenCommand.class, ListTokensCommand.class, RevokeTokenCommand.class},
    footer = "%nExample:%n  fairlift token create amina --role report --operation yushu")
public final class TokenCommand {}
