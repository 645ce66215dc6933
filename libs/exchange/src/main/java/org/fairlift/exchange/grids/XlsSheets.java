package org.fairlift.exchange.grids;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.common.POIFSConstants;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.HeaderBlockConstants;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.util.LittleEndian;
import org.fairlift.exchange.sheets.Literal;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;

/** Gathers the sheets of an .xls workbook from its records, which POI hands over one by one. */
final class XlsSheets {
  private static final int SECTOR_SHIFT_OFFSET = 30;

  private final Predicate<String> wanted;
  private final Room room = new Room();
  private final List<Grid> grids = new ArrayList<>();
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private final Map<Integer, String> patterns = new HashMap<>();
  private final Map<Integer, Function<Double, Object>> numberReaders = new HashMap<>();
  private final Map<Integer, String> trimmedTexts = new HashMap<>();
  private final BitSet hiddenRows = new BitSet();
  private SSTRecord texts = new SSTRecord();
  private boolean from1904;

  /** The workbook's own records come first, then each sheet's. A chart's lie within its sheet's. */
  private int depth;

  private boolean inSheets;
  private String name = "";
  private @Nullable SheetLines lines;
  private @Nullable FormulaRecord awaitingText;

  private XlsSheets(Predicate<String> wanted) {
    this.wanted = wanted;
  }

  static List<Grid> read(byte[] bytes, Predicate<String> wanted) {
    if (claimsTooMuch(bytes)) {
      throw unreadable();
    }
    XlsSheets reader = new XlsSheets(wanted);
    HSSFRequest request = new HSSFRequest();
    request.addListenerForAllRecords(reader::take);
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      new HSSFEventFactory().processWorkbookEvents(request, file);
    } catch (UnreadableFile e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // POI tells of a damaged record through many kinds of unchecked exception.
      throw unreadable();
    }
    if (reader.depth != 0 || reader.grids.size() != reader.sheets.size()) {
      throw unreadable();
    }
    return reader.grids;
  }

  /** POI sets aside as much memory as the header's count of allocation tables could describe. */
  private static boolean claimsTooMuch(byte[] bytes) {
    if (bytes.length < POIFSConstants.SMALLER_BIG_BLOCK_SIZE) {
      return false;
    }
    double sector = Math.scalb(1.0, bytes[SECTOR_SHIFT_OFFSET]);
    double tables = LittleEndian.getUInt(bytes, HeaderBlockConstants._bat_count_offset);
    return (tables - 1) * sector * sector / Integer.BYTES > 2.0 * bytes.length;
  }

  private static UnreadableFile unreadable() {
    return new UnreadableFile(
        "is damaged, has a password or is older than Excel 97; save it as Excel Workbook (.xlsx) without a password");
  }

  private void take(Object found) {
    if (found instanceof BOFRecord) {
      if (++depth == 1 && inSheets) {
        name = sheets.get(grids.size()).getSheetname();
        lines = wanted.test(name) ? new SheetLines(room) : null;
        hiddenRows.clear();
      }
    } else if (found instanceof EOFRecord) {
      if (--depth == 0) {
        endPart();
      }
    } else if (!inSheets) {
      takeOfWorkbook(found);
    } else if (depth == 1 && lines != null) {
      takeOfSheet(found, lines);
    }
  }

  private void endPart() {
    if (inSheets) {
      grids.add(
          new Grid(
              name,
              "sheet " + Problem.show(name),
              true,
              lines == null ? List.of() : lines.lines()));
    } else {
      sheets.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
      inSheets = true;
    }
  }

  private void takeOfWorkbook(Object found) {
    if (found instanceof BoundSheetRecord sheet) {
      sheets.add(sheet);
    } else if (found instanceof SSTRecord shared) {
      texts = shared;
    } else if (found instanceof FormatRecord format) {
      patterns.put(format.getIndexCode(), format.getFormatString());
    } else if (found instanceof ExtendedFormatRecord style) {
      formatOfStyle.add((int) style.getFormatIndex());
    } else if (found instanceof DateWindow1904Record window) {
      from1904 = window.getWindowing() == 1;
    }
  }

  private void takeOfSheet(Object found, SheetLines into) {
    if (found instanceof RowRecord row) {
      hiddenRows.set(row.getRowNumber(), row.getZeroHeight());
    } else if (found instanceof MergeCellsRecord merged) {
      for (int i = 0; i < merged.getNumAreas(); i++) {
        into.merge(merged.getAreaAt(i));
      }
    } else if (found instanceof FormulaRecord formula && formula.hasCachedResultString()) {
      awaitingText = formula;
    } else if (found instanceof StringRecord text && awaitingText != null) {
      put(awaitingText, Literal.trim(text.getString()), into);
      awaitingText = null;
    } else if (found instanceof CellValueRecordInterface cell) {
      put(cell, value(cell), into);
    }
  }

  private void put(CellValueRecordInterface at, Object value, SheetLines into) {
    into.put(at.getRow() + 1, hiddenRows.get(at.getRow()), at.getColumn(), value);
  }

  private Object value(CellValueRecordInterface cell) {
    if (cell instanceof LabelSSTRecord text) {
      return trimmedTexts.computeIfAbsent(
          text.getSSTIndex(), index -> Literal.trim(texts.getString(index).getString()));
    } else if (cell instanceof LabelRecord text) {
      return Literal.trim(text.getValue());
    } else if (cell instanceof NumberRecord number) {
      return number(cell, number.getValue());
    } else if (cell instanceof BoolErrRecord flag) {
      return flag.isBoolean() ? flag.getBooleanValue() : failed(flag.getErrorValue());
    } else if (cell instanceof FormulaRecord formula) {
      return switch (formula.getCachedResultTypeEnum()) {
        case NUMERIC -> number(cell, formula.getValue());
        case BOOLEAN -> formula.getCachedBooleanValue();
        case ERROR -> failed(formula.getCachedErrorValue());
        default -> "";
      };
    }
    return "";
  }

  private static Object failed(int code) {
    return CsvGrids.failedFormula(FormulaError.forInt(code).getString());
  }

  private Object number(CellValueRecordInterface cell, double number) {
    return numberReaders
        .computeIfAbsent(
            formatOfStyle.get(cell.getXFIndex()),
            id ->
                NumberFormats.reader(
                    id,
                    patterns.getOrDefault(
                        id, requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General")),
                    from1904))
        .apply(number);
  }
}
