package jog.core.source.taskfile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;

/** A task's description, with plain variables filled in as Task's list has them. */
final class TaskfileDescription implements GoTemplate.Scope {
  private final Map<String, Optional<String>> values = new HashMap<>();

  private TaskfileDescription() {}

  /** The text stays as written if it needs a command, the environment or most functions. */
  static String of(TaskfileEntry entry, MergedTaskfile taskfile) {
    Node definition = entry.definition();
    String written = definition.get("desc").text().orElse(definition.text("summary"));
    if (!GoTemplate.isTemplate(written)) {
      return written;
    }
    TaskfileDescription scope = new TaskfileDescription();
    scope.values.put("TASK", Optional.of(entry.name()));
    // Of two files that set a variable, which one wins depends on the order of Task's merges.
    Set<String> contested = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (Node file : taskfile.files()) {
      for (Node.Field variable : file.get("vars").fields()) {
        if (!seen.add(variable.key())) {
          contested.add(variable.key());
        }
      }
      scope.addAll(file.get("env"), Set.of());
    }
    taskfile.files().forEach(file -> scope.addAll(file.get("vars"), contested));
    entry.includes().forEach(include -> scope.addAll(include.definition().get("vars"), seen));
    scope.addAll(definition.get("vars"), Set.of());
    return GoTemplate.render(written, scope).orElse(written);
  }

  private void addAll(Node variables, Set<String> unknownNames) {
    for (Node.Field variable : variables.fields()) {
      Optional<String> written =
          unknownNames.contains(variable.key()) ? Optional.empty() : variable.value().text();
      values.put(variable.key(), written.flatMap(text -> GoTemplate.render(text, this)));
    }
  }

  @Override
  public Optional<String> variable(String name) {
    return values.getOrDefault(name, Optional.empty());
  }

  @Override
  public Optional<String> call(String function, List<String> arguments) {
    return Optional.empty();
  }
}
