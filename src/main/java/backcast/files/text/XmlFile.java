package backcast.files.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads the children of an XML file's root, one at a time. It never opens another file or address.
 */
public final class XmlFile implements Closeable {
  /** In one child of the root, which is held in memory. */
  public static final int CHARACTERS = 8_000_000;

  public static final int DEPTH = 20;

  private final Metered text;
  private final XMLStreamReader xml;
  private final String root;

  public XmlFile(Bytes content) throws IOException {
    text = new Metered(DecodedText.of(content, () -> {}));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      // The parser allows nothing before the declaration, not even a byte-order mark.
      text.unread(firstMark(text));
      xml = factory.createXMLStreamReader(text);
      while (xml.next() != XMLStreamReader.START_ELEMENT) {
        if (xml.getEventType() == XMLStreamReader.DTD) {
          throw new BadFile(
              "it has a DOCTYPE, which ERCOT's files do not, and none is read", line());
        }
      }
      root = xml.getLocalName();
    } catch (XMLStreamException e) {
      text.close();
      throw failure(e);
    } catch (IOException e) {
      text.close();
      throw e;
    }
  }

  /** Whether the text opens with a tag, and is not a web page. */
  public static boolean isXml(Bytes content) throws IOException {
    try (Reader text = DecodedText.of(content, () -> {})) {
      char[] start = new char[256];
      return new String(start, 0, IOUtils.read(text, start))
          .matches("(?is)\\s*<(?!html|!doctype html)[?!a-z].*");
    }
  }

  private static int firstMark(Reader text) throws IOException {
    int first;
    do {
      first = text.read();
    } while (Character.isWhitespace(first) || first == '\ufeff');
    return first;
  }

  public String root() {
    return root;
  }

  /** Null once the whole file has been read and found well formed. */
  public @Nullable XmlElement next() throws IOException {
    text.count = 0;
    try {
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          return element(2);
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  private XmlElement element(int depth) throws XMLStreamException, BadFile {
    long line = line();
    if (depth > DEPTH) {
      throw new BadFile("its elements are nested deeper than the limit of " + DEPTH, line);
    }
    String name = xml.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(
          xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT),
          Cells.trim(xml.getAttributeValue(i)));
    }
    StringBuilder own = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (xml.next() != XMLStreamReader.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(depth + 1));
      } else if (xml.isCharacters()) {
        own.append(xml.getText());
      }
    }
    return new XmlElement(
        name, line, Map.copyOf(attributes), Cells.trim(own.toString()), List.copyOf(children));
  }

  private long line() {
    return xml.getLocation().getLineNumber();
  }

  /** The parser wraps what the storage and the limit throw. */
  private static IOException failure(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException cause) {
      return cause;
    }
    String reason =
        String.valueOf(e.getMessage())
            .replaceFirst("(?s).*?Message: ", "")
            .replaceFirst("\\.$", "");
    return new BadFile(
        "it is not well-formed XML: "
            + StringUtils.abbreviate(reason, 200).replaceAll("\\p{Cc}", "?"),
        e.getLocation() == null ? 0 : e.getLocation().getLineNumber());
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Counts beneath the parser, which holds a whole comment or attribute before it reports one. */
  private static final class Metered extends PushbackReader {
    private long count;

    Metered(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int read = super.read(into, offset, length);
      count += read;
      if (count > CHARACTERS) {
        throw new BadFile(
            String.format(Locale.US, "one element is over the limit of %,d characters", CHARACTERS),
            0);
      }
      return read;
    }
  }
}
