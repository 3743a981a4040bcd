package jog.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads released-surface.txt: one item a line, under headings in square brackets. */
public final class ReleasedSurface {
  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  public ReleasedSurface() {
    List<String> items = new ArrayList<>();
    for (String line : readResource().lines().toList()) {
      if (line.startsWith("[")) {
        items =
            sections.computeIfAbsent(
                line.substring(1, line.length() - 1), heading -> new ArrayList<>());
      } else if (!line.isBlank() && !line.startsWith("#")) {
        items.add(line);
      }
    }
  }

  /** Returns a section's items. Fails if there is none, since a loop over none checks nothing. */
  public List<String> items(String heading) {
    List<String> items = sections.getOrDefault(heading, List.of());
    assertThat(items).as("the section [%s]", heading).isNotEmpty();
    return List.copyOf(items);
  }

  /** Returns the rest of each heading that starts with the prefix. */
  public List<String> headingsAfter(String prefix) {
    return sections.keySet().stream()
        .filter(heading -> heading.startsWith(prefix))
        .map(heading -> heading.substring(prefix.length()))
        .toList();
  }

  private static String readResource() {
    try (InputStream in =
        requireNonNull(ReleasedSurface.class.getResourceAsStream("/released-surface.txt"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
