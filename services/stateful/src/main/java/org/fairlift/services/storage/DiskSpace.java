package org.fairlift.services.storage;

import jakarta.inject.Singleton;
import java.io.File;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairlift.services.messaging.Unavailable;

/**
 * Refuses new data while the disk is nearly full. Kafka and PostgreSQL both stop on a disk that is
 * full, so the rest is kept for them to finish what was accepted.
 */
@Singleton
public class DiskSpace {
  private static final int MIB = 1 << 20;

  private final Optional<File> folder;
  private final long reserveMib;

  DiskSpace(
      @ConfigProperty(name = "fairlift.disk.folder") Optional<String> folder,
      @ConfigProperty(name = "fairlift.disk.reserve-mib", defaultValue = "256") long reserveMib) {
    this.folder = folder.map(File::new);
    this.reserveMib = reserveMib;
  }

  /** Throws {@link Unavailable} unless there is room. A folder that is not there has none. */
  public void requireRoom() {
    long freeMib = folder.map(File::getUsableSpace).orElse(Long.MAX_VALUE) / MIB;
    if (freeMib < reserveMib) {
      throw new Unavailable(
          "The server's disk has %d MiB free, and nothing is accepted until it has %d"
              .formatted(freeMib, reserveMib),
          null);
    }
  }
}
