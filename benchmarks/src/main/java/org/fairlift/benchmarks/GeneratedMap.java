package org.fairlift.benchmarks;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;

/** A made-up {@code .osm.pbf}: a square grid of crooked roads, with no dead end to drop. */
final class GeneratedMap {
  /** From one junction to the next. */
  private static final int STEPS = 6;

  /** In ten-millionths of a degree: about 110 m. */
  private static final long STEP = 10_000;

  private static final List<String> WORDS =
      List.of("", "highway", "primary", "tertiary", "unclassified");

  private final int side;

  GeneratedMap(int nodes) {
    side = STEPS * (int) Math.ceil(Math.sqrt(nodes / (2.0 * STEPS - 1))) + 1;
  }

  /** Its width and height, from latitude and longitude 0. */
  double degrees() {
    return (side - 1) * (STEP / 1e7);
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream file = new DataOutputStream(bytes);
    write("OSMHeader", ByteString.EMPTY, file);
    Random random = new Random(1);
    for (int row = 0; row < side; row++) {
      var nodes = Osmformat.DenseNodes.newBuilder();
      long id = 0;
      long lat = 0;
      long lon = 0;
      for (int column = 0; column < side; column += row % STEPS == 0 ? 1 : STEPS) {
        long nextLat = row * STEP + random.nextInt(4000);
        long nextLon = column * STEP + random.nextInt(4000);
        nodes.addId(id(row, column) - id).addLat(nextLat - lat).addLon(nextLon - lon);
        id = id(row, column);
        lat = nextLat;
        lon = nextLon;
      }
      write(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes), file);
    }
    for (int line = 0; line < side; line += STEPS) {
      var ways = Osmformat.PrimitiveGroup.newBuilder();
      int roadClass = line % (40 * STEPS) == 0 ? 2 : line % (8 * STEPS) == 0 ? 3 : 4;
      for (int from = 0; from + STEPS < side; from += STEPS) {
        ways.addWays(way(2 * id(line, from), roadClass, id(line, from), 1));
        ways.addWays(way(2 * id(from, line) + 1, roadClass, id(from, line), side));
      }
      write(ways, file);
    }
    return bytes.toByteArray();
  }

  private long id(int row, int column) {
    return (long) row * side + column + 1;
  }

  private static Osmformat.Way way(long id, int roadClass, long firstNode, long stride) {
    var way = Osmformat.Way.newBuilder().setId(id).addKeys(1).addVals(roadClass).addRefs(firstNode);
    for (int step = 0; step < STEPS; step++) {
      way.addRefs(stride);
    }
    return way.build();
  }

  private static void write(Osmformat.PrimitiveGroup.Builder group, DataOutputStream file)
      throws IOException {
    var strings = Osmformat.StringTable.newBuilder();
    WORDS.forEach(word -> strings.addS(ByteString.copyFromUtf8(word)));
    var block =
        Osmformat.PrimitiveBlock.newBuilder().setStringtable(strings).addPrimitivegroup(group);
    write("OSMData", block.build().toByteString(), file);
  }

  private static void write(String type, ByteString content, DataOutputStream file)
      throws IOException {
    ByteString.Output packed = ByteString.newOutput();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      content.writeTo(out);
    }
    var blob =
        Fileformat.Blob.newBuilder()
            .setRawSize(content.size())
            .setZlibData(packed.toByteString())
            .build();
    var header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build();
    file.writeInt(header.getSerializedSize());
    header.writeTo(file);
    blob.writeTo(file);
  }
}
