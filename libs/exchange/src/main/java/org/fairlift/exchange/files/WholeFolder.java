package org.fairlift.exchange.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.UUID;

/** Writes a new folder with all its files, or not at all. */
public final class WholeFolder {
  private WholeFolder() {}

  /** An empty folder may be in its place. Anything else there is left, and throws. */
  public static void write(Path folder, Map<String, WholeFile.Content> files) throws IOException {
    Path target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath();
    if (Files.isRegularFile(target)) {
      throw new FileAlreadyExistsException(folder.toString());
    }
    Path draft =
        Files.createDirectory(target.resolveSibling(".fairlift-" + UUID.randomUUID() + ".part"));
    try {
      for (var file : files.entrySet()) {
        WholeFile.write(draft.resolve(file.getKey()), file.getValue());
      }
      Files.deleteIfExists(target);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      for (String name : files.keySet()) {
        Files.deleteIfExists(draft.resolve(name));
      }
      Files.deleteIfExists(draft);
    }
  }
}
