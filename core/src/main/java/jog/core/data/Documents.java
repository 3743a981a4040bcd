package jog.core.data;

import java.nio.file.Path;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/** Reads a file as YAML or JSON, according to its extension. */
public final class Documents {
  private Documents() {}

  public static Node read(Host host, Path file) {
    return parse(host.readText(file), file);
  }

  public static Node parse(String text, Path file) {
    String name = FilePaths.name(file);
    return name.endsWith(".json") || name.endsWith(".jsonc")
        ? JsonReader.parse(text, file, /* lenient= */ true)
        : YamlReader.parse(text, file);
  }
}
