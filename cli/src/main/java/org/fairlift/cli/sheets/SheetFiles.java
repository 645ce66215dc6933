package org.fairlift.cli.sheets;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.Outputs;
import org.fairlift.exchange.files.WholeFolder;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.exchange.sheets.WorkbookWriter;

/** Writes sheets in the form that a name's ending asks for. */
final class SheetFiles {
  private SheetFiles() {}

  static String ending(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.matches("(?s).+\\.\\p{Alpha}{2,7}")
        ? name.substring(name.lastIndexOf('.') + 1)
        : "";
  }

  static void write(List<Sheet> sheets, Path target, Path... inputs) {
    switch (Files.isDirectory(target) ? "" : ending(target)) {
      case "xlsx" -> {
        Outputs.requireWritable(target, inputs);
        Outputs.write(target, out -> WorkbookWriter.write(sheets, out));
      }
      case "zip" -> {
        Outputs.requireWritable(target, inputs);
        Outputs.write(target, out -> CsvWriter.writeZip(sheets, out));
      }
      case "" -> writeFolder(sheets, target);
      default ->
          throw Outputs.cannotWrite(
              target, "give FILE.xlsx, FILE.zip or a folder; convert also writes FILE.json");
    }
  }

  /** The files are one whole, so they appear together, and never among those of another. */
  private static void writeFolder(List<Sheet> sheets, Path folder) {
    try {
      WholeFolder.write(
          folder,
          sheets.stream()
              .collect(
                  Collectors.toMap(
                      CsvWriter::fileName, sheet -> out -> CsvWriter.write(sheet, out))));
    } catch (DirectoryNotEmptyException | FileAlreadyExistsException taken) {
      throw Outputs.cannotWrite(folder, "it must be a new or empty folder");
    } catch (IOException e) {
      throw Outputs.cannotWrite(
          folder, e instanceof NoSuchFileException ? "its folder does not exist" : Inputs.cause(e));
    }
  }
}
