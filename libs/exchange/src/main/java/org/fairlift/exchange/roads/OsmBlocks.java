package org.fairlift.exchange.roads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.fairlift.exchange.grids.UnreadableFile;

/**
 * The blocks of an {@code .osm.pbf} file. The library decodes them, but its own stream takes a file
 * that is cut short for a whole one, so their lengths are checked here.
 */
final class OsmBlocks {
  /** The format's own limit. */
  private static final int LARGEST_BLOCK = 32 << 20;

  private static final long MOST_UNPACKED = 1L << 30;
  private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes");

  private final List<Fileformat.Blob> blobs = new ArrayList<>();

  OsmBlocks(byte[] file) {
    if (!isOne(file)) {
      throw new UnreadableFile("is no .osm.pbf file, or is cut short; download it again");
    }
    ByteBuffer rest = ByteBuffer.wrap(file);
    long unpacked = 0;
    try {
      while (rest.hasRemaining()) {
        var header = Fileformat.BlobHeader.parseFrom(take(rest, take(rest, 4).getInt()));
        var blob = Fileformat.Blob.parseFrom(take(rest, header.getDatasize()));
        unpacked += Math.max(0, blob.getRawSize());
        if (unpacked > MOST_UNPACKED) {
          throw new UnreadableFile("unpacks to more than 1 GiB; cut out the region that you need");
        }
        if (header.getType().equals("OSMData")) {
          blobs.add(blob);
        } else if (header.getType().equals("OSMHeader")
            && !FEATURES.containsAll(
                Osmformat.HeaderBlock.parseFrom(unpack(blob)).getRequiredFeaturesList())) {
          throw new UnreadableFile("holds history or other additions; give a plain extract");
        }
      }
    } catch (IOException e) {
      throw damaged();
    }
  }

  static boolean isOne(byte[] file) {
    return file.length > 15
        && file[0] == 0
        && new String(file, 6, 9, ISO_8859_1).equals("OSMHeader");
  }

  int size() {
    return blobs.size();
  }

  Osmformat.PrimitiveBlock get(int index) {
    try {
      return Osmformat.PrimitiveBlock.parseFrom(unpack(blobs.get(index)));
    } catch (IOException e) {
      throw damaged();
    }
  }

  static UnreadableFile damaged() {
    return new UnreadableFile("is damaged or cut short; download it again");
  }

  private static ByteBuffer take(ByteBuffer rest, int length) {
    if (length < 0 || length > rest.remaining()) {
      throw damaged();
    }
    ByteBuffer part = rest.slice(rest.position(), length);
    rest.position(rest.position() + length);
    return part;
  }

  private static byte[] unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw new UnreadableFile("has an unusual compression; save it with zlib");
    }
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] bytes = in.readNBytes(LARGEST_BLOCK);
      if (bytes.length != blob.getRawSize()) {
        throw damaged();
      }
      return bytes;
    }
  }
}
