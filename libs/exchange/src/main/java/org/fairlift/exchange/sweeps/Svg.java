package org.fairlift.exchange.sweeps;

import java.io.StringWriter;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.fairlift.model.tables.PlainText;

/** Writes SVG elements. All text and attributes are escaped. */
final class Svg {
  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter xml;

  Svg(int width, int height) throws XMLStreamException {
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    attributes(
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "font-family",
        "sans-serif",
        "font-size",
        12,
        "fill",
        "#222");
    shape("rect", "width", width, "height", height, "fill", "#fff");
  }

  /** Attributes are names and values in turn. */
  void shape(String name, Object... attributes) throws XMLStreamException {
    xml.writeEmptyElement(name);
    attributes(attributes);
  }

  /** What is longer than so many characters is cut, and shows in full under the pointer. */
  void text(String words, int longest, double x, double y, Object... attributes)
      throws XMLStreamException {
    String plain = PlainText.line(words).replace((char) 0xfffe, '?').replace((char) 0xffff, '?');
    xml.writeStartElement("text");
    attributes("x", x, "y", y);
    attributes(attributes);
    if (plain.codePointCount(0, plain.length()) > longest) {
      xml.writeStartElement("title");
      xml.writeCharacters(plain);
      xml.writeEndElement();
      plain = plain.substring(0, plain.offsetByCodePoints(0, longest - 1)) + "…";
    }
    xml.writeCharacters(plain);
    xml.writeEndElement();
  }

  String finish() throws XMLStreamException {
    xml.writeEndDocument();
    xml.close();
    return text + "\n";
  }

  static String number(double number) {
    return String.format(Locale.ROOT, "%.1f", number);
  }

  private void attributes(Object... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      xml.writeAttribute(
          attributes[i].toString(), value instanceof Double real ? number(real) : value.toString());
    }
  }
}
