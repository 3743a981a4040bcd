package jog.core.data;

import java.nio.file.Path;
import jog.core.host.Host;
import jog.core.host.Walk;

/** Reads a file as YAML or JSON, by its name. */
public final class Documents {
  private Documents() {}

  public static Node read(Host host, Path file) {
    return parse(host.read(file), file);
  }

  public static Node parse(String text, Path file) {
    String name = Walk.name(file);
    return name.endsWith(".json") || name.endsWith(".jsonc")
        ? Json.parse(text, file, true)
        : Yaml.parse(text, file);
  }
}
