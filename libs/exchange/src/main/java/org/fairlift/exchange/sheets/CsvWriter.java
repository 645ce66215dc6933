package org.fairlift.exchange.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes sheets as CSV: commas, decimal points, and UTF-8 with the mark that Excel needs. */
public final class CsvWriter {
  /** Text is always quoted, as some spreadsheets would start a new cell at a semicolon or tab. */
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

  private CsvWriter() {}

  public static String fileName(Sheet sheet) {
    return sheet.name() + ".csv";
  }

  /** Leaves the stream open. */
  public static void write(Sheet sheet, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.write(0xfeff);
    CSVPrinter printer = new CSVPrinter(text, FORMAT);
    printer.printRecord(sheet.headings().stream().map(heading -> cell(heading.title())));
    for (List<Object> row : sheet.rows()) {
      printer.printRecord(row.stream().map(CsvWriter::cell));
    }
    printer.flush();
  }

  /** One file for each sheet. Leaves the stream open. */
  public static void writeZip(List<Sheet> sheets, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Sheet sheet : sheets) {
      zip.putNextEntry(new ZipEntry(fileName(sheet)));
      write(sheet, zip);
    }
    zip.finish();
  }

  private static @Nullable Object cell(Object value) {
    if (value instanceof Number number) {
      return new BigDecimal(digits(number.doubleValue()));
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value.equals("") ? null : Literal.guard(value.toString());
  }

  /** With a decimal point. Three decimals get a fourth, so that 1.125 is never read as 1125. */
  public static String digits(double number) {
    String plain =
        BigDecimal.valueOf(FloatingPointNoise.removedFrom(number))
            .stripTrailingZeros()
            .toPlainString();
    return plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain;
  }
}
