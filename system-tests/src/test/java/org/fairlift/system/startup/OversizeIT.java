package org.fairlift.system.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.system.support.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files that would unfold to far more than the memory that there is. */
class OversizeIT {
  private static final String SHEET = "xl/worksheets/sheet2.xml";

  @TempDir private Path folder;

  @ParameterizedTest(name = "{0}: {1} x {3}")
  @CsvSource(
      delimiter = '|',
      value = {
        "flood.zip | stock.csv | centre,commodity,quantity/ | a,b,1/ | 40000000 | unpacks to more than 48 MiB",
        "flood.zip | stock.csv | centre,commodity,quantity/ | a/ | 20000000 | limit of 500000 rows",
        "flood.zip | stock.csv | centre | , | 40000000 | limit of 2500000 cells",
        "flood.xlsx | xl/styles.xml | <styleSheet> | <xf></xf> | 10000000 | unpacks to more than 4 MiB",
        "flood.xlsx | "
            + SHEET
            + " | <worksheet><row> | <c><v>1</v></c> | 9000000 | limit of 2500000 cells",
        "flood.json | | {\"centres\": | [ | 1000000 | nested more than 32 deep",
        "flood.json | | {\"centres\": [ | {}, | 10000000 | more than 6000000 names",
      })
  void areRefusedUnderACapOnMemory(
      String name, String part, String start, String filler, int times, String refusal)
      throws Exception {
    Path file = folder.resolve(name);
    boolean isCsv = name.endsWith(".zip");
    String text =
        isCsv
            ? start.replace('/', '\n') + filler.replace('/', '\n').repeat(times)
            : start + filler.repeat(times);
    if (part == null) {
      Files.writeString(file, text);
    } else {
      Run.fairlift("init", file);
      try (FileSystem zip = FileSystems.newFileSystem(file)) {
        Files.writeString(zip.getPath(part), text);
      }
    }
    try (Program validate =
        new Program(
            "cli", folder.resolve("out"), List.of("-Xmx384m"), "validate", file.toString())) {
      assertThat(validate.awaitExit()).as(validate.output()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(validate.output()).contains(refusal);
    }
  }
}
