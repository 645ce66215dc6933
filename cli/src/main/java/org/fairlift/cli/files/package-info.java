/**
 * Reads the files that a command is given, and guards those that it writes. Start at {@link
 * org.fairlift.cli.files.InputFile} and {@link org.fairlift.cli.files.Destinations}.
 */
package org.fairlift.cli.files;
