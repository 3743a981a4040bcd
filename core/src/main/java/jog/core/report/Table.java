package jog.core.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.store.Config;
import jog.core.text.Line;
import jog.core.text.Style;

/** Renders two columns: names, and a text for each. */
public final class Table {
  /** A wider name does not widen the column, but pushes only its own text to the right. */
  private static final int MAX_NAME_WIDTH = 34;

  private Table() {}

  /** Renders rows whose values are each a {@link Line} or plain text. */
  public static List<Line> of(Map<String, ?> rows) {
    int nameWidth =
        rows.keySet().stream()
            .mapToInt(name -> Line.of(name).width())
            .filter(width -> width <= MAX_NAME_WIDTH)
            .max()
            .orElse(0);
    List<Line> lines = new ArrayList<>();
    rows.forEach(
        (name, text) -> {
          Line line = Line.of(name, Style.ACCENT);
          Line cell = text instanceof Line styled ? styled : Line.of(text.toString());
          lines.add(cell.spans().isEmpty() ? line : line.padded(nameWidth).add("  ").add(cell));
        });
    return lines;
  }

  /** The registered projects and their folders. */
  public static List<Line> ofProjects(Config config, Host host) {
    Map<String, Line> rows = new LinkedHashMap<>();
    for (Map.Entry<String, Path> project : config.projects().entrySet()) {
      Path folder = project.getValue();
      rows.put(
          project.getKey(),
          Line.of(folder.toString()).add(host.isFolder(folder) ? "" : "  (gone)", Style.ERROR));
    }
    return of(rows);
  }
}
