package jog.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.store.Config;
import jog.core.text.Line;
import jog.core.text.Style;

/** Names, with a text beside each in one column. */
public final class Table {
  private static final int WIDEST = 34;

  private Table() {}

  public static List<Line> of(Map<String, ?> rows) {
    int column =
        rows.keySet().stream()
            .mapToInt(name -> Line.of(name).width())
            .filter(width -> width <= WIDEST)
            .max()
            .orElse(0);
    List<Line> lines = new ArrayList<>();
    rows.forEach(
        (name, text) -> {
          Line line = Line.of(name, Style.ACCENT);
          Line beside = text instanceof Line styled ? styled : Line.of(text.toString());
          lines.add(beside.spans().isEmpty() ? line : line.padded(column).add("  ").add(beside));
        });
    return lines;
  }

  public static List<Line> ofProjects(Config config, Host host) {
    Map<String, Line> rows = new LinkedHashMap<>();
    config
        .projects()
        .forEach(
            (name, folder) ->
                rows.put(
                    name,
                    Line.of(folder.toString())
                        .add(host.isFolder(folder) ? "" : "  (gone)", Style.ERROR)));
    return of(rows);
  }
}
