package org.fairlift.model.tables;

/** Makes users' text safe to show in a terminal, a log or a header. */
public final class PlainText {
  private PlainText() {}

  /**
   * The text on one line. Whatever could move the cursor, start an escape sequence or turn the
   * direction of writing is spelt out as its code.
   */
  public static String line(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (acts(c)) {
                plain.append("\\u%04x".formatted(c));
              } else {
                plain.appendCodePoint(c);
              }
            });
    return plain.toString();
  }

  private static boolean acts(int c) {
    boolean separatesOrRedirects = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c)
        || separatesOrRedirects
        || Character.getType(c) == Character.SURROGATE;
  }
}
