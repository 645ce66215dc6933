package org.fairlift.cli.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.plan.Front;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Tables;

/** Reads the files that a command is given; {@code -} is standard input. */
public final class Inputs {
  private Inputs() {}

  public static Tables situation(Path file) {
    return read(file, SituationJson::read);
  }

  public static Report report(Path file) {
    return read(file, json -> ReportJson.read(json).requireSound());
  }

  public static Front front(Path file) {
    return read(file, FrontJson::read);
  }

  public static boolean isStandardStream(Path file) {
    return file.toString().equals("-");
  }

  private static <T> T read(Path file, Function<byte[], T> reader) {
    String name = isStandardStream(file) ? "standard input" : PlainText.line(file.toString());
    try {
      return reader.apply(
          isStandardStream(file) ? System.in.readAllBytes() : Files.readAllBytes(file));
    } catch (IOException e) {
      String cause = Files.isDirectory(file) ? "it is a folder" : cause(e);
      throw new CommandFailure(ExitCode.BAD_INPUT, "Cannot read " + name + ": " + cause + ".", e);
    } catch (BadInputException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, name + ": " + e.getMessage(), e);
    }
  }

  /** Why a file could not be used, without its name. */
  static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return PlainText.line(reason == null ? e.getClass().getSimpleName() : reason);
  }
}
