package org.fairlift.services.api;

import io.grpc.Status;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.grids.Archive;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.services.messaging.Unavailable;

/** Reads a body in any of the forms that a situation or report may take. */
public final class Uploads {
  /** The heap in which the worst file within the limits can be read. */
  private static final long HEAP_FOR_ONE = 384L << 20;

  private static final int SMALL = 64 << 10;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

  /** Those being read take at most half of the heap, which is the whole process's. */
  private static final Semaphore READERS =
      new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / 2 / HEAP_FOR_ONE), true);

  private Uploads() {}

  /**
   * Runs the reading of a body, of which only so many may be large at once. A zip or a workbook
   * counts as large whatever its size, since it is unpacked, and so does a form, which may hold
   * one.
   */
  public static <T> T inTurn(byte[] body, Supplier<T> reading) {
    if (body.length <= SMALL && !Archive.isOne(body) && !FormFile.isForm(body)) {
      return reading.get();
    }
    try {
      if (!READERS.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
        throw new Refusal(
            Status.Code.RESOURCE_EXHAUSTED,
            "Too many large files wait to be read. Nothing of this one was kept. Send it again shortly.");
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
    try {
      return reading.get();
    } finally {
      READERS.release();
    }
  }

  /**
   * As {@link #read}, for a situation, which may also come with its maps as the files of a form.
   */
  public static Bundle withMaps(byte[] body, UriInfo uri, String... ownParameters) {
    if (!FormFile.isForm(body)) {
      return read(body, uri, ownParameters);
    }
    List<FormFile> files = FormFile.allOf(body);
    List<FormFile> situations =
        files.stream().filter(file -> file.field().equals("situation")).toList();
    List<FormFile> maps = files.stream().filter(file -> file.field().equals("roads")).toList();
    if (situations.size() != 1 || maps.size() != files.size() - 1) {
      throw Refusal.badInput(
          "A form takes one file as situation, and maps as roads. Or send the file as the whole body: curl --data-binary @FILE.");
    }
    if (maps.stream().map(FormFile::name).distinct().count() < maps.size()) {
      throw Refusal.badInput("Two maps have the same file name. Rename one.");
    }
    Bundle bundle = read(situations.get(0).bytes(), uri, ownParameters);
    maps.forEach(map -> bundle.withMap(map.name(), map.bytes()));
    return bundle;
  }

  /** The query holds the options of reading, and may hold the call's own parameters. */
  public static Bundle read(byte[] body, UriInfo uri, String... ownParameters) {
    if (FormFile.isForm(body)) {
      throw Refusal.badInput(
          "Send the file as the whole body, not as a form: curl --data-binary @FILE.");
    }
    Map<String, String> options = new HashMap<>();
    uri.getQueryParameters()
        .forEach((name, values) -> options.put(name, QueryFields.single(name, values)));
    List.of(ownParameters).forEach(options::remove);
    return Bundle.ofFile("", body, ReadingOptions.of(options));
  }
}
