/** The list of subcommands, in {@link org.fairlift.cli.commands.AllCommands}. */
package org.fairlift.cli.commands;
