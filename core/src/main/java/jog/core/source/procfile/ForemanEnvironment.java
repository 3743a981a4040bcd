package jog.core.source.procfile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.task.EnvVar;

/**
 * The variables that foreman gives a process. Its {@code .env} differs from jog's: it overrides the
 * environment, and has no {@code export}, expansion or comment after a value.
 */
final class ForemanEnvironment {
  private static final String PORT = "PORT";
  private static final String DEFAULT_PORT = "5000";
  private static final int PORTS_FOR_EACH_PROCESS = 100;
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(\\w+)=([^\\x00]*)");
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*(\\d{1,9})");

  private ForemanEnvironment() {}

  static List<EnvVar> of(Host host, ProcfileEntry entry) {
    Path folder = FilePaths.parent(entry.location().file());
    ForemanOptions options = ForemanOptions.in(host, folder);
    List<String> files =
        options
            .envFiles()
            .orElseGet(() -> host.isFile(folder.resolve(".env")) ? List.of(".env") : List.of());
    Map<String, EnvVar> variables = new LinkedHashMap<>();
    for (String file : files) {
      read(host, host.resolve(folder, file), variables);
    }
    String base =
        options
            .port()
            .or(() -> Optional.ofNullable(variables.get(PORT)).map(EnvVar::value))
            .or(() -> Optional.ofNullable(host.env(PORT)))
            .orElse(DEFAULT_PORT);
    Matcher number = LEADING_NUMBER.matcher(base);
    int port =
        (number.lookingAt() ? Integer.parseInt(number.group(1)) : 0)
            + entry.index() * PORTS_FOR_EACH_PROCESS;
    variables.put(PORT, new EnvVar(PORT, Integer.toString(port), "Procfile", EnvVar.Kind.EXPLICIT));
    variables.put("PS", EnvVar.implicit("PS", entry.name() + ".1", "Procfile"));
    return List.copyOf(variables.values());
  }

  private static void read(Host host, Path file, Map<String, EnvVar> variables) {
    String[] lines = host.readText(file).split("\r?\n", -1);
    for (int i = 0; i < lines.length; i++) {
      Matcher line = ASSIGNMENT.matcher(lines[i]);
      if (line.matches()) {
        String origin = host.displayPath(file) + ":" + (i + 1);
        variables.put(
            line.group(1),
            new EnvVar(line.group(1), unquote(line.group(2)), origin, EnvVar.Kind.SECRET));
      }
    }
  }

  private static String unquote(String value) {
    if (value.length() < 2 || value.charAt(0) != value.charAt(value.length() - 1)) {
      return value;
    }
    String inner = value.substring(1, value.length() - 1);
    return switch (value.charAt(0)) {
      case '\'' -> inner;
      case '"' -> inner.replace("\\n", "\n").replaceAll("\\\\(.)", "$1");
      default -> value;
    };
  }
}
