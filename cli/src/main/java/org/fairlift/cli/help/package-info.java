/** Shell completion and the version. Start at {@link org.fairlift.cli.help.CompletionCommand}. */
package org.fairlift.cli.help;
