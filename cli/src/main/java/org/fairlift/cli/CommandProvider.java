package org.fairlift.cli;

import picocli.CommandLine;

/**
 * Gives {@link Fairlift} its subcommands. They import this package for their failures and exit
 * codes, so it finds them through {@link java.util.ServiceLoader} and imports none of them.
 */
public interface CommandProvider {
  void addTo(CommandLine fairlift);
}
