package jog.core.source.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Picks a source's files from a folder. Every list and menu does that, so it starts no stream. */
public final class PresentNames {
  private PresentNames() {}

  public static List<String> among(List<String> names, Predicate<String> present) {
    List<String> found = new ArrayList<>();
    for (String name : names) {
      if (present.test(name)) {
        found.add(name);
      }
    }
    return found;
  }
}
