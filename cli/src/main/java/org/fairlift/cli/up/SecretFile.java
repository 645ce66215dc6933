package org.fairlift.cli.up;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.services.access.Secrets;

/** A generated secret, in a file that only its owner can read. */
final class SecretFile {
  private SecretFile() {}

  static boolean exists(Path file) throws IOException {
    return Files.exists(file) && !Files.readString(file).isBlank();
  }

  /** Makes one where there is none. */
  static String keep(Path file) throws IOException {
    if (!exists(file)) {
      // The file is closed to others before the secret goes in, which keeps its permissions.
      Files.writeString(file, "");
      closeToOthers(file);
      WholeFile.write(file, Secrets.fresh() + "\n");
    }
    closeToOthers(file);
    return Files.readString(file).strip();
  }

  /** On Windows a file has the rights of its folder. */
  static void closeToOthers(Path path) throws IOException {
    if (Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(
          path,
          PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
    }
  }
}
