package org.fairlift.cli.files;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.model.tables.PlainText;

/** Writes what a command makes. */
public final class Outputs {
  private Outputs() {}

  /** Refuses a file that could not be written, or that is one of the command's inputs. */
  public static void requireWritable(Path file, Path... inputs) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw cannotWrite(file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw cannotWrite(file, "its folder does not exist");
    }
    boolean exists = Files.exists(file);
    if (!Files.isWritable(exists ? file : folder)) {
      throw cannotWrite(file, "permission is denied");
    }
    try {
      for (Path input : inputs) {
        if (exists && Files.exists(input) && Files.isSameFile(file, input)) {
          throw cannotWrite(file, "it is the input, which would be lost");
        }
      }
    } catch (IOException e) {
      throw cannotWrite(file, Inputs.cause(e));
    }
  }

  /** Whole or not at all. */
  public static void write(Path file, String text) {
    try {
      WholeFile.write(file, text);
    } catch (IOException e) {
      throw cannotWrite(file, Inputs.cause(e));
    }
  }

  /** Whole or not at all. */
  public static void write(Path file, WholeFile.Content content) {
    try {
      WholeFile.write(file, content);
    } catch (IOException e) {
      throw cannotWrite(file, Inputs.cause(e));
    }
  }

  /** Unless it is there already. */
  public static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectory(folder);
      }
    } catch (IOException e) {
      throw cannotWrite(folder, Inputs.cause(e));
    }
  }

  /** In ASCII, so that it is the same JSON in any locale, and harmless to a terminal. */
  public static void printJson(String json, PrintWriter out) {
    StringBuilder ascii = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c < 0x7f) {
        ascii.append(c);
      } else {
        ascii.append("\\u%04x".formatted((int) c));
      }
    }
    out.print(ascii);
  }

  /** Flushes standard output, and fails where its disk is full or its reader has gone. */
  public static void requireDelivered(PrintWriter out) {
    if (out.checkError() || System.out.checkError()) {
      throw new CommandFailure(ExitCode.OUR_FAULT, "Cannot write to standard output.");
    }
  }

  public static CommandFailure cannotWrite(Path file, String cause) {
    return new CommandFailure(
        ExitCode.BAD_INPUT, "Cannot write " + PlainText.line(file.toString()) + ": " + cause + ".");
  }
}
