/**
 * Lays out tables, paragraphs and numbers for a terminal. Start at {@link
 * org.fairlift.cli.terminal.TextTable}.
 */
package org.fairlift.cli.terminal;
