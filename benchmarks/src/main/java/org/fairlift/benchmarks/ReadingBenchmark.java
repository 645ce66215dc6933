package org.fairlift.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fairlift.exchange.forms.Bundle;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.spreadsheets.InputSheets;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows whether reading a workbook grows in step with its size. */
@Command(
    name = "reading",
    description = "Reads a situation as a workbook, at 1, 2, 4 and 8 times its size.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ReadingBenchmark implements Callable<Integer> {
  private static final int RUNS = 3;

  @Parameters(paramLabel = "SITUATION.json")
  private Path file;

  @Override
  public Integer call() throws IOException {
    Tables tables = SituationJson.read(Files.readAllBytes(file));
    Rows rows = new Rows("copies", "rows", "KiB", "seconds", "µs a row", "peak heap, MiB");
    for (int copies = 1; copies <= 8; copies *= 2) {
      ByteArrayOutputStream workbook = new ByteArrayOutputStream();
      WorkbookWriter.write(InputSheets.of(multiplied(tables, copies)), workbook);
      double seconds = Double.POSITIVE_INFINITY;
      long peak = Long.MAX_VALUE;
      int count = tables.rows().size() * copies;
      for (int run = 0; run < RUNS; run++) {
        System.gc();
        heaps().forEach(MemoryPoolMXBean::resetPeakUsage);
        long start = System.nanoTime();
        count =
            Bundle.ofFile("", workbook.toByteArray(), ReadingOptions.NONE)
                .situation()
                .value()
                .rows()
                .size();
        seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
        peak = Math.min(peak, heaps().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum());
      }
      rows.add(
          Integer.toString(copies),
          Rows.number(count, 0),
          Rows.number(workbook.size() / 1024.0, 0),
          Rows.number(seconds, 2),
          Rows.number(seconds * 1e6 / count, 0),
          Long.toString(peak >> 20));
    }
    return 0;
  }

  private static Stream<MemoryPoolMXBean> heaps() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP);
  }

  /** Each copy has ids of its own. */
  private static Tables multiplied(Tables tables, int copies) {
    List<Row> rows = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      String suffix = "." + copy;
      for (Row row : tables.rows()) {
        Map<String, Object> cells = new HashMap<>(row.cells());
        row.table().columns().stream()
            .filter(column -> column.type() == Column.Type.ID)
            .forEach(column -> cells.computeIfPresent(column.name(), (name, id) -> id + suffix));
        rows.add(new Row(row.table(), cells));
      }
    }
    return new Tables(tables.name(), tables.settings(), rows);
  }
}
