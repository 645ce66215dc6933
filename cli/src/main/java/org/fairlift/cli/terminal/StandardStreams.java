package org.fairlift.cli.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/** Standard output and error, in the locale's encoding, or in UTF-8 where that is only ASCII. */
public final class StandardStreams {
  private StandardStreams() {}

  public static PrintWriter out() {
    return writer(System.out, "stdout.encoding");
  }

  public static PrintWriter err() {
    return writer(System.err, "stderr.encoding");
  }

  /** Before Java 19 the property begins with "sun.", and only a terminal has it. */
  private static PrintWriter writer(PrintStream stream, String property) {
    String ofLocale = System.getProperty("native.encoding");
    String name = System.getProperty(property, System.getProperty("sun." + property, ofLocale));
    return new PrintWriter(stream, true, encoding(name));
  }

  private static Charset encoding(String name) {
    try {
      Charset charset = Charset.forName(name);
      return charset.equals(US_ASCII) ? UTF_8 : charset;
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }
}
