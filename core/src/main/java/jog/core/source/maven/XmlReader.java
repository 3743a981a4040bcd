package jog.core.source.maven;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import jog.core.data.DataProblem;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Parses XML with the JDK's parser. No DTD is read, and no declared entity is expanded. */
final class XmlReader {
  private static final String MESSAGE_LABEL = "Message: ";

  private final XMLStreamReader parser;
  private final Path file;
  private int elementCount;

  private XmlReader(XMLStreamReader parser, Path file) {
    this.parser = parser;
    this.file = file;
  }

  /** Returns the top element. What follows it is ignored, as older Mavens do. */
  static XmlElement parse(String text, Path file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Maven accepts HTML's entities, such as &oslash;, and prefixes that nothing declares.
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader parser = factory.createXMLStreamReader(new StringReader(text));
      while (!parser.isStartElement()) {
        parser.next();
      }
      return new XmlReader(parser, file).readElement(0);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      throw new RefusalException(
          new Location(file, line, 0), new MavenProblem.InvalidXml(reason(e)));
    } catch (MissingResourceException e) {
      // The JDK lacks the message for a control character in a DOCTYPE.
      throw new RefusalException(Location.of(file), new MavenProblem.InvalidXml(e.getKey()));
    }
  }

  private XmlElement readElement(int depth) throws XMLStreamException {
    Location location = new Location(file, parser.getLocation().getLineNumber(), 0);
    if (depth > Limits.MAX_NESTING) {
      throw new RefusalException(location, new DataProblem.NestedTooDeeply());
    } else if (++elementCount > Limits.MAX_VALUES) {
      throw new RefusalException(location, new MavenProblem.TooManyElements());
    }
    String name = parser.getLocalName();
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (parser.next() != XMLStreamConstants.END_ELEMENT) {
      switch (parser.getEventType()) {
        case XMLStreamConstants.START_ELEMENT -> children.add(readElement(depth + 1));
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            text.append(parser.getText());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            text.append('&').append(parser.getLocalName()).append(';');
        default -> {}
      }
    }
    return new XmlElement(name, text.toString().strip(), children, location);
  }

  /** The parser's message without the position before it and the full stop after it. */
  private static String reason(XMLStreamException failure) {
    String message = String.valueOf(failure.getMessage()).strip();
    int label = message.indexOf(MESSAGE_LABEL);
    int start = label < 0 ? 0 : label + MESSAGE_LABEL.length();
    return message.substring(start, message.length() - (message.endsWith(".") ? 1 : 0));
  }
}
