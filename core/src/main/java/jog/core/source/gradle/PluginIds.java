package jog.core.source.gradle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** Reads the ids of the plugins that a script applies. */
final class PluginIds {
  private static final int MAX_STATEMENT_TOKENS = 60;

  private final Host host;
  private final Path buildRoot;
  private final Map<String, Map<String, String>> idsByCatalog = new HashMap<>();

  PluginIds(Host host, Path buildRoot) {
    this.host = host;
    this.buildRoot = buildRoot;
  }

  /** The plugin that the statement at an index applies, if it is such a statement. */
  Optional<String> appliedAt(GradleScript script, int index) {
    if (!script.get(index).isWord()) {
      return Optional.empty();
    }
    int argument = script.firstArgument(index);
    if (script.get(index).is("apply") && script.get(argument).is("plugin")) {
      return idAt(script, argument + 2);
    } else if (script.matches(index, "pluginManager", ".", "apply")
        || script.matches(index, "plugins", ".", "apply")) {
      return idAt(script, script.firstArgument(index + 2));
    } else if (script.get(index).is("plugin") && script.blockName(index).equals("apply")) {
      return idAt(script, argument);
    } else if (!script.blockName(index).equals("plugins")
        || !startsStatement(script, index)
        || hasApplyFalse(script, index)) {
      return Optional.empty();
    }
    return switch (script.get(index).text()) {
      case "id", "alias" -> idAt(script, argument);
      case "kotlin" -> idAt(script, argument).map(name -> "org.jetbrains.kotlin." + name);
      default -> Optional.of(script.get(index).text());
    };
  }

  private static boolean startsStatement(GradleScript script, int index) {
    GradleToken before = script.get(index - 1);
    return before.is("{")
        || before.is(";")
        || (before.line() < script.get(index).line() && !before.is("."));
  }

  private static boolean hasApplyFalse(GradleScript script, int start) {
    for (int i = start + 1; i < start + MAX_STATEMENT_TOKENS && i < script.size(); i++) {
      if (script.get(i).is("apply")) {
        return script.get(script.firstArgument(i)).is("false");
      } else if (script.get(i).is("}") || (script.get(i).isWord() && startsStatement(script, i))) {
        break;
      }
    }
    return false;
  }

  /** A string, or an alias such as {@code libs.plugins.spring.boot}. */
  private Optional<String> idAt(GradleScript script, int index) {
    if (script.get(index).isString()) {
      String id = script.get(index).text();
      return Optional.of(id.startsWith("org.gradle.") ? id.substring("org.gradle.".length()) : id);
    } else if (!script.get(index).isWord() || !script.matches(index + 1, ".", "plugins")) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    for (int dot = index + 3; script.get(dot).is(".") && !script.get(dot + 2).is("("); dot += 2) {
      parts.add(script.get(dot + 1).text());
    }
    return Optional.ofNullable(
        idsByCatalog
            .computeIfAbsent(script.get(index).text(), this::readCatalog)
            .get(String.join(".", parts)));
  }

  private Map<String, String> readCatalog(String name) {
    Map<String, String> ids = new HashMap<>();
    Optional<Path> file =
        GradleScript.resolve(buildRoot, "gradle/" + name + ".versions.toml").filter(host::isFile);
    try {
      for (Node.Field plugin :
          file.isPresent()
              ? TomlReader.read(host, file.get()).get("plugins").fields()
              : List.<Node.Field>of()) {
        String id =
            plugin
                .value()
                .text()
                .map(text -> text.split(":", -1)[0])
                .orElse(plugin.value().text("id"));
        ids.put(plugin.key().replace('-', '.').replace('_', '.'), id);
      }
    } catch (RefusalException ignored) {
      // Gradle reports a broken catalog, and the tasks that jog cannot see still run by name.
    }
    return ids;
  }
}
