package org.fairlift.services.access;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Counts the bytes of the large requests that a replica holds, against a limit for them all. */
@Singleton
class UploadBudget {
  /** A request up to this size is not counted, so that reports pass however busy uploads are. */
  static final long SMALL = 64 << 10;

  /** A body is copied as it arrives, and takes several times its size once it is read. */
  private static final int PARTS_OF_HEAP = 16;

  private final long limit;
  private long held;

  UploadBudget(@ConfigProperty(name = "fairlift.uploads.memory-mib") int mib) {
    if (mib < 0) {
      throw new IllegalArgumentException("fairlift.uploads.memory-mib cannot be negative.");
    }
    limit = mib == 0 ? Runtime.getRuntime().maxMemory() / PARTS_OF_HEAP : (long) mib << 20;
  }

  /** What one request holds. */
  final class Share {
    private final boolean mayBeLarge;
    private long bytes;

    private Share(boolean mayBeLarge) {
      this.mayBeLarge = mayBeLarge;
    }

    /** False where there is no room. A request that is alone always has room. */
    boolean growTo(long size) {
      if (size <= SMALL || !mayBeLarge) {
        return size <= SMALL;
      }
      synchronized (UploadBudget.this) {
        if (size > bytes) {
          long others = held - bytes;
          if (others > 0 && others + size > limit) {
            return false;
          }
          held = others + size;
          bytes = size;
        }
        return true;
      }
    }

    void release() {
      synchronized (UploadBudget.this) {
        held -= bytes;
        bytes = 0;
      }
    }
  }

  Share newShare() {
    return new Share(true);
  }

  /** For a call without a token, which must not crowd out the others. */
  Share newSmallShare() {
    return new Share(false);
  }
}
