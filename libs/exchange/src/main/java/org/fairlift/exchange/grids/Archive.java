package org.fairlift.exchange.grids;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.fairlift.model.tables.Problem;

/** A zip file, which a workbook is too. It is opened only if it unpacks to a bearable size. */
public final class Archive {
  public static final long MOST_UNPACKED_BYTES = 160L << 20;

  /** CSV files are held whole, where a workbook's sheets are read as streams. */
  private static final long MOST_TEXT_BYTES = 48L << 20;

  /** A workbook's other parts are held as trees, which take many times their size. */
  private static final long LARGEST_SMALL_PART = 4L << 20;

  private static final Pattern STREAMED =
      Pattern.compile(
          "xl/(worksheets|drawings|media|pivotCache|externalLinks|embeddings)/[^/]+|xl/calcChain.xml");
  private static final int MOST_ENTRIES = 2000;

  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;

  /** Throws {@link UnreadableFile} where it is damaged, locked or too large. */
  public Archive(byte[] bytes) {
    try {
      zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
      entries = Collections.list(zip.getEntries());
      measure();
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  public static boolean isOne(byte[] bytes) {
    return bytes.length >= 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < 8 && bytes[3] < 9;
  }

  public boolean isWorkbook() {
    return zip.getEntry("[Content_Types].xml") != null;
  }

  public boolean isOpenDocument() {
    return zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null;
  }

  /** The files by their paths. */
  public SortedMap<String, byte[]> files() {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (ZipArchiveEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        if (!entry.isDirectory() && files.put(entry.getName(), in.readAllBytes()) != null) {
          throw new UnreadableFile("holds two files named " + Problem.show(entry.getName()));
        }
      } catch (IOException e) {
        throw damaged();
      }
    }
    return files;
  }

  ZipFile zip() {
    return zip;
  }

  /**
   * The sizes that a zip states may be false, so each entry is unpacked, and its checksum tested.
   */
  private void measure() throws IOException {
    if (entries.size() > MOST_ENTRIES) {
      throw new UnreadableFile("holds more than " + MOST_ENTRIES + " files");
    }
    boolean isText = !isWorkbook() && !isOpenDocument();
    long size = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      if (!zip.canReadEntryData(entry)) {
        throw new UnreadableFile("has a password or an unusual compression; save it without");
      }
      CRC32 sum = new CRC32();
      long before = size;
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          sum.update(buffer, 0, read);
          size += read;
          if (size - before > mostOf(entry) || (isText && size > MOST_TEXT_BYTES)) {
            throw new UnreadableFile(
                "unpacks to more than %d MiB, in %s"
                    .formatted(mostOf(entry) >> 20, Problem.show(entry.getName())));
          }
          if (size > MOST_UNPACKED_BYTES) {
            throw new UnreadableFile(
                "unpacks to more than " + (MOST_UNPACKED_BYTES >> 20) + " MiB");
          }
        }
      }
      if (sum.getValue() != entry.getCrc()) {
        throw damaged();
      }
    }
  }

  static boolean isStreamed(String part) {
    return STREAMED.matcher(part).matches();
  }

  private long mostOf(ZipArchiveEntry entry) {
    if (isOpenDocument()) {
      return MOST_UNPACKED_BYTES;
    }
    if (!isWorkbook() || entry.getName().equalsIgnoreCase("xl/sharedStrings.xml")) {
      return isWorkbook() ? MOST_TEXT_BYTES / 2 : MOST_TEXT_BYTES;
    }
    return isStreamed(entry.getName()) ? MOST_UNPACKED_BYTES : LARGEST_SMALL_PART;
  }

  private static UnreadableFile damaged() {
    return new UnreadableFile("is damaged or cut short; save or send it again");
  }
}
