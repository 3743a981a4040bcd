package jog.core.source.mise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/** Reads the {@code #MISE} and {@code #USAGE} comments of a script in a task folder. */
final class MiseScriptHeader {
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?:#|//|::) ?(?:\\[(MISE|USAGE)]|(MISE|USAGE)) (.*)");
  private static final Set<String> SHOWN_KEYS =
      Set.of("description", "alias", "aliases", "hide", "depends", "depends_post", "extends");
  private static final int MAX_VALUE_LINES = 50;
  private static final int MAX_LINE_LENGTH = 4000;

  private MiseScriptHeader() {}

  /**
   * Never refuses, since the file may be any program.
   *
   * @param shownPath the script's path as the task's command
   */
  static MiseDefinition read(Host host, Path script, String shownPath) {
    List<String> settings = new ArrayList<>();
    StringJoiner usage = new StringJoiner("\n");
    String text = textOf(host, script);
    for (String line : text.lines().toList()) {
      Matcher directive = DIRECTIVE.matcher(line);
      if (line.length() <= MAX_LINE_LENGTH && directive.matches()) {
        if ("MISE".equals(directive.group(1)) || "MISE".equals(directive.group(2))) {
          settings.add(directive.group(3));
        } else {
          usage.add(directive.group(3));
        }
      }
    }
    Location location = Location.of(script);
    Map<String, Node> keys = new HashMap<>();
    for (int i = 0; i < settings.size(); i++) {
      String key = settings.get(i).split("=", 2)[0].strip();
      if (SHOWN_KEYS.contains(key) && !keys.containsKey(key)) {
        keys.put(key, parseFirstSetting(settings.subList(i, settings.size()), script).get(key));
      }
    }
    keys.put("file", new Node.Scalar(shownPath, /* isString= */ true, location));
    keys.put(MiseDefinition.SCRIPT_TEXT, new Node.Scalar(text, /* isString= */ true, location));
    keys.put("usage", new Node.Scalar(usage.toString(), /* isString= */ true, location));
    return new MiseDefinition(location, keys, /* isScript= */ true);
  }

  private static String textOf(Host host, Path script) {
    try {
      return host.readStart(script, 512).indexOf('\0') < 0 ? host.readText(script) : "";
    } catch (RefusalException unreadable) {
      return "";
    }
  }

  /** A value may go on over several lines. */
  private static Node parseFirstSetting(List<String> lines, Path script) {
    for (int count = 1; count <= Math.min(lines.size(), MAX_VALUE_LINES); count++) {
      try {
        return TomlReader.parse(String.join("\n", lines.subList(0, count)), script);
      } catch (RefusalException ignored) {
        // The next line may complete it.
      }
    }
    return new Node.Empty(Location.of(script));
  }
}
