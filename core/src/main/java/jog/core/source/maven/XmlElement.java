package jog.core.source.maven;

import java.util.List;
import java.util.Optional;
import jog.core.problem.Location;

/** An XML element without its attributes. Its text is stripped. */
record XmlElement(String name, String text, List<XmlElement> children, Location location) {
  /** The first element at a path of names; an empty one if there is none. */
  XmlElement at(String... path) {
    XmlElement element = this;
    for (String step : path) {
      element = element.child(step).orElse(new XmlElement(step, "", List.of(), location));
    }
    return element;
  }

  Optional<XmlElement> child(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).findFirst();
  }

  String textAt(String... path) {
    return at(path).text;
  }
}
