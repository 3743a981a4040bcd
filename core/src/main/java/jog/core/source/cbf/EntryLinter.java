package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.shell.Placeholders;

/** Warns of probable mistakes that do not stop a run. Only {@code --check} uses it. */
record EntryLinter(Host host, NodeValidator validator) {
  private static final List<String> KEYS_WITH_PLACEHOLDERS =
      List.of("command", "message", "confirm", "directory", "env", "finally", "service");

  /** Other names, such as Docker's {@code {{.Names}}}, are meant for another program. */
  private static final String VARIABLE_LIKE_NAME = "[\\p{L}_][\\w-]*";

  void lintTask(Node entry, InheritedSettings settings, Path baseFolder) {
    for (String key : KEYS_WITH_PLACEHOLDERS) {
      checkPlaceholders(entry.get(key), settings);
    }
    checkVariablesAreUsed(entry);
    checkDirectory(entry.get("directory"), baseFolder);
  }

  void lintSubmenu(Node entry, Path baseFolder) {
    checkVariablesAreUsed(entry);
    checkDirectory(entry.get("directory"), baseFolder);
  }

  /** Warns of each placeholder, at any depth, that names no declared variable. */
  void checkPlaceholders(Node node, InheritedSettings settings) {
    List<String> declared = new ArrayList<>();
    settings.variables().forEach(variable -> declared.add(variable.name()));
    declared.add(Placeholders.ARGS);
    for (Node.Scalar scalar : scalarsIn(node).toList()) {
      for (String name : Placeholders.bracedNames(scalar.value())) {
        if (name.matches(VARIABLE_LIKE_NAME) && !declared.contains(name)) {
          validator.warn(scalar.location(), new CbfProblem.UndeclaredPlaceholder(name, declared));
        }
      }
    }
  }

  private void checkVariablesAreUsed(Node entry) {
    // The included file may use them.
    if (entry.has("include")) {
      return;
    }
    for (Node.Field variable : entry.get("variables").fields()) {
      if (!usesVariable(entry, variable.key())) {
        validator.warn(variable.location(), new CbfProblem.UnusedVariable(variable.key()));
      }
    }
  }

  /** In the entry's own command a bare name counts too, as it does in cbf. */
  private static boolean usesVariable(Node entry, String name) {
    return scalarsIn(entry.get("command")).anyMatch(scalar -> scalar.value().contains(name))
        || scalarsIn(entry)
            .anyMatch(scalar -> Placeholders.bracedNames(scalar.value()).contains(name));
  }

  private void checkDirectory(Node directory, Path baseFolder) {
    if (directory instanceof Node.Scalar path
        && !path.value().contains("{{")
        && !host.isFolder(host.resolve(baseFolder, path.value()))) {
      validator.warn(path.location(), new CbfProblem.MissingDirectory(path.value()));
    }
  }

  private static Stream<Node.Scalar> scalarsIn(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return Stream.of(scalar);
    } else if (node instanceof Node.Sequence list) {
      return list.items().stream().flatMap(EntryLinter::scalarsIn);
    }
    return node.fields().stream().flatMap(field -> scalarsIn(field.value()));
  }
}
