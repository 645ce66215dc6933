/**
 * The {@code fairlift} command: its subcommands, their groups in the help, and how failures become
 * exit codes. Start at {@link org.fairlift.cli.Fairlift}.
 */
package org.fairlift.cli;
