package org.fairlift.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.tables.Tables;
import picocli.CommandLine.Command;

/** Shows whether reading an extract of OpenStreetMap grows in step with its size. */
@Command(name = "map", description = "Reads generated maps of 1 and 5 million nodes.")
final class MapBenchmark implements Callable<Integer> {
  private static final int NODES_A_CENTRE = 10_000;

  @Override
  public Integer call() throws IOException {
    Rows rows = new Rows("nodes", "centres", "file, MiB", "roads kept", "seconds");
    for (int nodes : new int[] {1_000_000, 5_000_000}) {
      GeneratedMap map = new GeneratedMap(nodes);
      byte[] extract = map.bytes();
      byte[] situation = situation(nodes / NODES_A_CENTRE, map.degrees());
      long start = System.nanoTime();
      Tables tables =
          Bundle.ofFile("", situation, ReadingOptions.NONE)
              .withMap("generated.osm.pbf", extract)
              .situation()
              .value();
      double seconds = (System.nanoTime() - start) / 1e9;
      rows.add(
          Rows.number(nodes, 0),
          Integer.toString(nodes / NODES_A_CENTRE),
          Integer.toString(extract.length >> 20),
          Rows.number(tables.toSituation().roads().size(), 0),
          Rows.number(seconds, 1));
    }
    return 0;
  }

  private static byte[] situation(int count, double degrees) {
    Random random = new Random(1);
    StringJoiner centres = new StringJoiner(",");
    for (int c = 0; c < count; c++) {
      centres.add(
          "{\"id\": \"c%s\", \"lat\": %s, \"lon\": %s}"
              .formatted(c, random.nextDouble(degrees), random.nextDouble(degrees)));
    }
    return """
        {"centres": [%s],
         "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0.001}],
         "vehicles": [{"id": "truck", "mode": "road", "payloadKg": 5000, "volumeM3": 20,
                       "speedKmh": 50, "handlingHours": 1}]}
        """
        .formatted(centres)
        .getBytes(UTF_8);
  }
}
