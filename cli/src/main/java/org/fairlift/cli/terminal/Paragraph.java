package org.fairlift.cli.terminal;

import java.util.regex.Pattern;
import org.fairlift.model.tables.PlainText;

/** Prose for a terminal: made plain text, and broken between words. */
public final class Paragraph {
  private static final int WIDTH = 96;
  private static final Pattern SPACES = Pattern.compile(" +");

  private Paragraph() {}

  public static String of(String text) {
    return of("", text);
  }

  /** The first line starts with the lead, and the others are indented as far. */
  public static String of(String lead, String text) {
    StringBuilder lines = new StringBuilder();
    StringBuilder line = new StringBuilder();
    for (String word : SPACES.split(PlainText.line(text), -1)) {
      if (!line.isEmpty() && lead.length() + line.length() + word.length() >= WIDTH) {
        lines.append(line).append('\n').append(" ".repeat(lead.length()));
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    return lead + lines + line + "\n";
  }
}
