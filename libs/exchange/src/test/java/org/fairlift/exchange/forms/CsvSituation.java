package org.fairlift.exchange.forms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.tables.Tables;

/** A small situation as CSV files, any of which a test may save differently. */
final class CsvSituation {
  private final Map<String, byte[]> files = new TreeMap<>();
  private final Map<String, String> options = new HashMap<>();

  CsvSituation() {
    with(
        "centres.csv",
        "id,name,lat,lon,hub\n0017,Hôpital,27.717,85.324,yes\nport,Port,27.1,85.1,no\n");
    with(
        "commodities.csv",
        "id,name,unit,weightKg,volumeM3,personsPerUnit\nrice,Rice,sacks,25,1,5\ntarp,Tarpaulins,sheets,4,1,\n");
    with("packs.csv", "commodity,pack,units\ntarp,bales,10\n");
    with("stock.csv", "centre,commodity,quantity\nport,rice,1500\nport,tarp,30\n");
    with("demand.csv", "centre,commodity,quantity\n0017,rice,12.5\n");
  }

  CsvSituation with(String name, String text) {
    return with(name, text.getBytes(UTF_8));
  }

  CsvSituation with(String name, byte[] bytes) {
    files.put(name, bytes);
    return this;
  }

  CsvSituation without(String name) {
    files.remove(name);
    return this;
  }

  CsvSituation option(String name, String value) {
    options.put(name, value);
    return this;
  }

  Reading<Tables> read() {
    return bundle().situation();
  }

  CsvSituation empty() {
    files.clear();
    return this;
  }

  Bundle bundle() {
    return Bundle.ofFile("saved.zip", zipped(), ReadingOptions.of(options));
  }

  byte[] zipped() {
    return bytes(
        out -> {
          ZipOutputStream zip = new ZipOutputStream(out);
          for (var file : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            zip.write(file.getValue());
          }
          zip.finish();
        });
  }

  /**
   * A workbook with the centres {@code a} and {@code b}, the commodity {@code rice}, and this
   * sheet.
   */
  static Bundle workbook(String name, Consumer<Worksheet> fill) {
    byte[] xlsx =
        bytes(
            out -> {
              Workbook book = new Workbook(out, "Test", null);
              rows(book.newWorksheet("Centres"), "id", "a", "b", "0017");
              rows(
                  book.newWorksheet("Commodities"),
                  "id,weight kg,volume m3",
                  "rice,25,1",
                  "oil,5,1");
              fill.accept(book.newWorksheet(name));
              book.finish();
            });
    return Bundle.ofFile("saved.xlsx", xlsx, ReadingOptions.NONE);
  }

  static void rows(Worksheet sheet, String... rows) {
    for (int r = 0; r < rows.length; r++) {
      String[] cells = rows[r].split(",", -1);
      for (int c = 0; c < cells.length; c++) {
        sheet.value(r, c, cells[c]);
      }
    }
  }

  static byte[] bytes(WholeFile.Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
