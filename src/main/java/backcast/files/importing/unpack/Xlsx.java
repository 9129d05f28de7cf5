package backcast.files.importing.unpack;

import backcast.files.importing.unpack.Workbooks.Epoch;
import backcast.files.text.BadFile;
import backcast.files.text.Limits;
import backcast.files.text.Rows;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/**
 * Streams one sheet of an xlsx workbook. POI's own streaming handler gives cells as displayed,
 * rounded to their format; this gives the stored values. Formulas give their saved values.
 */
final class Xlsx implements Rows {
  private static final XMLInputFactory XML = XMLHelper.newXMLInputFactory();

  private record Book(WorkbookParts parts, SharedStrings strings, BitSet dateStyles, Epoch epoch) {}

  private record Part(String name, PackagePart content) {}

  private final Book book;
  private final InputStream in;
  private final XMLStreamReader xml;
  private long line;
  private long characters;

  private Xlsx(Book book, PackagePart sheet) throws IOException {
    this.book = book;
    try {
      in = sheet.getInputStream();
      xml = XML.createXMLStreamReader(in);
    } catch (IOException | XMLStreamException e) {
      throw book.parts.blame(e);
    }
  }

  static void sheets(ZipFile zip, Workbooks.SheetVisitor visitor) throws IOException {
    WorkbookParts parts = new WorkbookParts(zip);
    OPCPackage opened = null;
    try {
      Book book;
      List<Part> sheets = new ArrayList<>();
      try {
        opened = OPCPackage.open(parts);
        XSSFReader reader = new XSSFReader(opened);
        book =
            new Book(
                parts,
                new ReadOnlySharedStringsTable(opened, false),
                dateStyles(opened),
                epoch(reader));
        for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
          each.next().close();
          sheets.add(new Part(each.getSheetName(), each.getSheetPart()));
        }
      } catch (IOException
          | OpenXML4JException
          | SAXException
          | XMLStreamException
          | RuntimeException e) {
        throw parts.blame(e);
      }
      for (Part sheet : sheets) {
        visitor.accept(sheet.name, () -> new Xlsx(book, sheet.content));
      }
    } finally {
      if (opened != null) {
        opened.revert();
      }
    }
  }

  /** POI's table of styles takes many times the part's size in memory. */
  private static BitSet dateStyles(OPCPackage opened) throws IOException, XMLStreamException {
    BitSet dates = new BitSet();
    for (PackagePart part : opened.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
      try (InputStream in = part.getInputStream()) {
        XMLStreamReader xml = XML.createXMLStreamReader(in);
        Map<String, String> codes = new HashMap<>();
        int style = -1;
        while (xml.hasNext() && !(xml.isEndElement() && xml.getLocalName().equals("cellXfs"))) {
          if (xml.next() != XMLStreamReader.START_ELEMENT) {
            continue;
          }
          String id = Objects.requireNonNullElse(xml.getAttributeValue(null, "numFmtId"), "0");
          if (xml.getLocalName().equals("numFmt")) {
            codes.put(id, xml.getAttributeValue(null, "formatCode"));
          } else if (xml.getLocalName().equals("cellXfs")) {
            style = 0;
          } else if (xml.getLocalName().equals("xf") && style >= 0) {
            int format = Integer.parseInt(id);
            String code = codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(format));
            dates.set(style++, DateUtil.isADateFormat(format, code));
          }
        }
      }
    }
    return dates;
  }

  private static Epoch epoch(XSSFReader reader)
      throws IOException, OpenXML4JException, XMLStreamException {
    try (InputStream in = reader.getWorkbookData()) {
      XMLStreamReader xml = XML.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT
            && xml.getLocalName().equals("workbookPr")) {
          String mac = xml.getAttributeValue(null, "date1904");
          return "1".equals(mac) || "true".equals(mac) ? Epoch.OF_1904 : Epoch.OF_1900;
        }
      }
      return Epoch.OF_1900;
    }
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    try {
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("row")) {
          return row();
        }
      }
      return null;
    } catch (XMLStreamException | RuntimeException e) {
      throw book.parts.blame(e);
    }
  }

  private @Nullable Object[] row() throws XMLStreamException, BadFile {
    String number = xml.getAttributeValue(null, "r");
    line = number == null ? line + 1 : Long.parseLong(number);
    characters = 0;
    List<@Nullable Object> cells = new ArrayList<>();
    while (!ends("row")) {
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        String at = xml.getAttributeValue(null, "r");
        int column = at == null ? cells.size() : new CellReference(at).getCol();
        if (column < cells.size() || column >= Limits.COLUMNS) {
          throw new XMLStreamException("cell " + at + " is out of place");
        }
        while (cells.size() < column) {
          cells.add(null);
        }
        cells.add(cell());
      }
    }
    return cells.toArray();
  }

  private @Nullable Object cell() throws XMLStreamException, BadFile {
    String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    int style = Integer.parseInt(Objects.requireNonNullElse(xml.getAttributeValue(null, "s"), "0"));
    StringBuilder text = new StringBuilder();
    boolean formula = false;
    String inside = "";
    while (!ends("c")) {
      if (xml.isStartElement()) {
        inside = xml.getLocalName();
        formula |= inside.equals("f");
      } else if (xml.isEndElement()) {
        inside = "";
      } else if (xml.isCharacters() && (inside.equals("v") || inside.equals("t"))) {
        characters += xml.getTextLength();
        if (characters > Limits.LINE_LENGTH) {
          String limit = String.format(Locale.US, "%,d", Limits.LINE_LENGTH);
          throw new BadFile("a row has more than the limit of " + limit + " characters", line);
        }
        text.append(xml.getText());
      }
    }
    if (text.isEmpty()) {
      return formula && type.equals("n") ? "#FORMULA WITH NO SAVED VALUE" : null;
    }
    String value = text.toString();
    return switch (type) {
      case "s" -> book.strings.getItemAt(Integer.parseInt(value)).getString();
      case "b" -> value.equals("1");
      case "n" ->
          book.dateStyles.get(style)
              ? Workbooks.moment(Double.parseDouble(value), book.epoch)
              : (Object) Double.parseDouble(value);
      default -> value;
    };
  }

  private boolean ends(String element) throws XMLStreamException {
    return xml.next() == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals(element);
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
