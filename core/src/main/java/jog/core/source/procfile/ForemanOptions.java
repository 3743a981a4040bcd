package jog.core.source.procfile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.data.YamlReader;
import jog.core.host.Host;
import jog.core.problem.Location;

/** The defaults in a {@code .foreman} file, which may be absent. */
record ForemanOptions(Node options) {
  static ForemanOptions in(Host host, Path folder) {
    Path file = folder.resolve(".foreman");
    return new ForemanOptions(
        host.isFile(file)
            ? YamlReader.parse(host.readText(file), file)
            : new Node.Empty(Location.of(file)));
  }

  Optional<String> port() {
    return options.get("port").text();
  }

  /** The files that replace {@code .env}. */
  Optional<List<String>> envFiles() {
    return options.get("env").text().map(files -> List.of(files.split(",")));
  }

  /** Whether a formation such as {@code all=1,worker=0} starts a process. */
  boolean starts(String process) {
    Map<String, String> counts = new HashMap<>();
    for (String pair : options.get("formation").text().orElse("all=1").split(",", -1)) {
      String[] parts = pair.split("=", 2);
      counts.put(parts[0].strip(), parts.length < 2 ? "0" : parts[1].strip());
    }
    return !counts.getOrDefault(process, counts.getOrDefault("all", "0")).equals("0");
  }
}
