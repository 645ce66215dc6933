package org.fairlift.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is refused before any database is started. */
class BackupRefusalsTest {
  private static final String MANIFEST =
      """
      {"formatVersion": 1, "time": "2020-01-01T00:00:00Z", "schemas": [
        {"name": "ingestion", "migrations": ["V1__journal_and_outbox.sql"], "sequences": {},
         "tables": [{"name": "journal", "columns": ["operation"], "rows": 1}]}]}
      """;

  @TempDir Path folder;

  @Test
  void aBackupOfANewerFairlift() throws IOException {
    assertNotRestored(
        backup("{\"formatVersion\": 99, \"parts\": []}"),
        "format version 99, and this Fairlift reads up to 2");
    assertNotRestored(
        backup(MANIFEST.replace("V1__", "V999__")), "schema ingestion is of a newer Fairlift");
    assertNotRestored(
        backup(MANIFEST.replace("ingestion", "boats")),
        "the schema boats, which this Fairlift does not know");
  }

  @Test
  void aDamagedBackup() throws IOException {
    Path file = backup(MANIFEST);
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, bytes.replace("valley", "volley"), StandardCharsets.ISO_8859_1);
    assertNotRestored(file, "ingestion/journal.tsv fails its checksum");
    Files.writeString(file, bytes.substring(0, bytes.length() - 30), StandardCharsets.ISO_8859_1);
    assertNotRestored(file, "is no backup, or is damaged");
    assertNotRestored(
        backup(MANIFEST.replace("\"journal\"", "\"outbox\"")), "it has no ingestion/outbox.tsv");
    assertNotRestored(backup("{\"formatVersion\": 1}"), "manifest.json cannot be read");
    assertNotRestored(backup(""), "it has no format version");
    assertNotRestored(folder.resolve("absent.zip"), "no such file");
  }

  @Test
  void overwritingAnything() throws IOException {
    Path file = backup(MANIFEST);
    assertRefused("exists already", "backup", file);
    Files.createDirectories(folder.resolve("used/kafka"));
    assertRefused("holds data already", "restore", file, "--data", folder.resolve("used"));
  }

  @Test
  void aDatabaseThatIsNotClearlyNamed() {
    Path file = folder.resolve("new.zip");
    assertRefused("is no data folder", "backup", file, "--data", folder);
    assertRefused("not both", "backup", file, "--data", folder, "--database", "x");
    assertThat(
            assertRefused(
                "without user or password",
                "backup",
                file,
                "--database",
                "postgresql://me:hush@127.0.0.1/x"))
        .doesNotContain("hush");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDataFolderOfANewerFairlift() throws IOException {
    Path version = Files.writeString(folder.resolve("format-version"), "99\n");
    assertRefused("format version 99, and this Fairlift reads up to 2", "up", "--data", folder);
    Files.writeString(version, "two\n");
    assertRefused("format-version is damaged", "up", "--data", folder);
    assertThat(folder.toFile().list()).containsExactly("format-version");
  }

  private void assertNotRestored(Path file, String reason) {
    assertRefused(reason, "restore", file, "--data", folder.resolve("data"));
    assertThat(folder.resolve("data")).doesNotExist();
  }

  private static String assertRefused(String reason, Object... command) {
    Run run = Run.fairlift(command);
    assertThat(run.err()).contains(reason);
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    return run.err();
  }

  /** Not compressed, so that a test can find a byte to change. */
  private Path backup(String manifest) throws IOException {
    Path file = folder.resolve("backup.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(0);
      zip.putNextEntry(new ZipEntry("manifest.json"));
      zip.write(manifest.getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("ingestion/journal.tsv"));
      zip.write("valley\n".getBytes(UTF_8));
    }
    return file;
  }
}
