package org.fairlift.cli.backup;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;
import org.fairlift.services.storage.Migrations;

/** A backup that is whole, and that this Fairlift can restore. */
final class BackupFile implements AutoCloseable {
  private static final int LONGEST_MANIFEST = 1 << 20;

  private final ZipFile zip;
  private final Manifest manifest;

  private BackupFile(ZipFile zip) throws IOException {
    this.zip = zip;
    this.manifest = readManifest();
    for (Manifest.Schema schema : manifest.schemas()) {
      if (!Manifest.OUR_SCHEMAS.contains(schema.name())) {
        throw refusal(
            "It has the schema %s, which this Fairlift does not know. Use a newer Fairlift."
                .formatted(PlainText.line(schema.name())));
      }
      Optional<String> objection = Migrations.objection(schema.name(), schema.migrations());
      if (objection.isPresent()) {
        throw refusal(objection.get());
      }
      for (Manifest.Relation table : schema.tables()) {
        verify(schema.entry(table));
      }
    }
  }

  /** Reads all of it once, so that damage shows before anything is made. */
  static BackupFile open(Path file) {
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        return new BackupFile(zip);
      } catch (IOException | RuntimeException unusable) {
        zip.close();
        throw unusable;
      }
    } catch (ZipException | java.io.EOFException | JsonProcessingException damaged) {
      String cause =
          damaged instanceof JsonProcessingException
              ? Manifest.ENTRY + " cannot be read"
              : damaged.getMessage();
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line("%s is no backup, or is damaged: %s.".formatted(file, cause)),
          damaged);
    } catch (IOException unreadable) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line("Cannot read %s: %s.".formatted(file, FileErrors.cause(unreadable))),
          unreadable);
    }
  }

  Manifest manifest() {
    return manifest;
  }

  InputStream read(String entry) throws IOException {
    ZipEntry found = zip.getEntry(entry);
    if (found == null) {
      throw new ZipException("it has no " + entry);
    }
    return zip.getInputStream(found);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private Manifest readManifest() throws IOException {
    verify(Manifest.ENTRY);
    ObjectMapper json =
        new ObjectMapper().setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));
    try (InputStream in = read(Manifest.ENTRY)) {
      JsonNode tree = json.readTree(in.readNBytes(LONGEST_MANIFEST));
      long version = tree.path("formatVersion").asLong();
      if (version < 1) {
        throw new ZipException("it has no format version");
      }
      if (version > Manifest.FORMAT_VERSION) {
        throw refusal(
            "It has format version %d, and this Fairlift reads up to %d. Use a newer Fairlift."
                .formatted(version, Manifest.FORMAT_VERSION));
      }
      return json.treeToValue(tree, Manifest.class);
    }
  }

  /** {@link ZipFile} does not compare checksums itself. */
  private void verify(String entry) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(read(entry), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      if (in.getChecksum().getValue() != zip.getEntry(entry).getCrc()) {
        throw new ZipException(entry + " fails its checksum");
      }
    }
  }

  private CommandFailure refusal(String cause) {
    return new CommandFailure(
        ExitCode.BAD_INPUT, "Cannot restore " + PlainText.line(zip.getName()) + ". " + cause);
  }
}
