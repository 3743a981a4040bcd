package jog.core.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Groups entries under the headings that their files give them. */
public final class Sections {
  private Sections() {}

  /** The entries of each heading, in order of appearance. Those with none come first, under "". */
  public static <T> Map<String, List<T>> group(List<T> entries, Function<T, String> sectionOf) {
    Map<String, List<T>> sections = new LinkedHashMap<>();
    sections.put("", new ArrayList<>());
    for (T entry : entries) {
      sections.computeIfAbsent(sectionOf.apply(entry), unused -> new ArrayList<>()).add(entry);
    }
    sections.remove("", List.of());
    return sections;
  }
}
