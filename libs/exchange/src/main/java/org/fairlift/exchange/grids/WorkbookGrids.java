package org.fairlift.exchange.grids;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.fairlift.model.tables.Problem;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the sheets of an .xlsx, .ods or .xls workbook, each as a stream. */
public final class WorkbookGrids {
  private WorkbookGrids() {}

  /**
   * Every sheet, in order.
   *
   * @param wanted the names of the sheets whose cells are needed; the others come without lines
   * @throws UnreadableFile where it is no workbook
   */
  public static List<Grid> read(Archive archive, Predicate<String> wanted) {
    if (archive.isOpenDocument()) {
      return OpenDocumentSheets.read(archive, wanted);
    }
    try {
      OPCPackage workbook = OPCPackage.open(new ZipFileZipEntrySource(archive.zip()));
      if (workbook.getPartsByContentType(XSSFRelation.STYLES.getContentType()).stream()
          .anyMatch(part -> Archive.isStreamed(part.getPartName().getName().substring(1)))) {
        throw new SAXException("The styles pass for a sheet");
      }
      Room room = new Room();
      XSSFReader reader = new XSSFReader(workbook, true);
      SharedStrings strings = new ReadOnlySharedStringsTable(workbook, false);
      NumberFormats formats = new NumberFormats(reader.getStylesTable(), countsFrom1904(reader));
      List<Grid> grids = new ArrayList<>();
      XSSFReader.SheetIterator sheets = reader.getSheetIterator();
      while (sheets.hasNext()) {
        try (InputStream xml = sheets.next()) {
          String name = sheets.getSheetName();
          SheetCells cells = new SheetCells(strings, formats, room);
          if (wanted.test(name)) {
            parse(xml, cells);
          }
          grids.add(new Grid(name, "sheet " + Problem.show(name), true, cells.lines()));
        }
      }
      return grids;
    } catch (UnreadableFile e) {
      throw e;
    } catch (IOException
        | OpenXML4JException
        | SAXException
        | ParserConfigurationException
        | RuntimeException e) {
      // POI tells of a damaged part through many kinds of unchecked exception.
      throw new UnreadableFile(
          "cannot be read as a workbook; save it again as Excel Workbook (.xlsx)");
    }
  }

  /** Whether the bytes start as those of an .xls workbook do. */
  public static boolean isXls(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).equals("d0cf11e0");
  }

  /** As {@link #read}, for an .xls workbook. */
  public static List<Grid> readXls(byte[] bytes, Predicate<String> wanted) {
    return XlsSheets.read(bytes, wanted);
  }

  private static boolean countsFrom1904(XSSFReader reader)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    boolean[] found = {false};
    try (InputStream xml = reader.getWorkbookData()) {
      parse(
          xml,
          new DefaultHandler() {
            @Override
            public void startElement(String uri, String name, String prefixed, Attributes given) {
              found[0] |= name.equals("workbookPr") && SheetCells.isSet(given, "date1904");
            }
          });
    }
    return found[0];
  }

  /** POI's parser follows no entity and no document type. */
  static void parse(InputStream xml, ContentHandler handler)
      throws IOException, SAXException, ParserConfigurationException {
    XMLReader parser = XMLHelper.newXMLReader();
    parser.setContentHandler(handler);
    parser.setErrorHandler(new DefaultHandler());
    parser.parse(new InputSource(xml));
  }
}
