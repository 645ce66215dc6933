package org.fairlift.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What came of running a command in this JVM. */
public record Run(int exitCode, String out, String err) {
  /** Each argument is taken as its text. */
  public static Run fairlift(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Fairlift.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }
}
