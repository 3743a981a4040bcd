package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.task.Variable;

/** Finds the variables under a task's {@code requires} that no file may supply. */
final class RequiredVariables {
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "CLI_(ARGS|ARGS_LIST|FORCE|SILENT|VERBOSE|OFFLINE|ASSUME_YES)|ROOT_(DIR|TASKFILE)"
              + "|TASK(_EXE|_DIR|_VERSION|FILE|FILE_DIR)?|USER_WORKING_DIR|ALIAS|MATCH"
              + "|(PATH_LIST|FILE_PATH)_SEPARATOR");

  private final Host host;
  private final Path rootFolder;
  private final MergedTaskfile taskfile;

  RequiredVariables(Host host, Path rootFolder, MergedTaskfile taskfile) {
    this.host = host;
    this.rootFolder = rootFolder;
    this.taskfile = taskfile;
  }

  static List<Variable> declaredIn(Node definition) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (Node required : TaskfileYaml.items(definition.get("requires").get("vars"))) {
      String name = required.text().orElse(required.text("name"));
      variables.putIfAbsent(
          name,
          new Variable(
              name,
              "",
              Variable.Type.TEXT,
              Optional.empty(),
              required.get("enum").texts(),
              Optional.empty(),
              Optional.empty(),
              /* secret= */ false,
              required.location()));
    }
    return List.copyOf(variables.values());
  }

  /** The environment may supply them too, which only a plan can tell. */
  List<Variable> toAskFor(TaskfileEntry entry) {
    Node definition = entry.definition();
    if (!definition.has("requires")
        || taskfile.hasUnreadFiles()
        || !GoPlatform.mayMatch(definition.get("platforms").texts(), host.os())) {
      return List.of();
    }
    return declaredIn(definition).stream()
        .filter(variable -> TaskfileWords.isVariableName(variable.name()))
        .filter(variable -> !mayBeSupplied(variable.name(), entry))
        .toList();
  }

  private boolean mayBeSupplied(String name, TaskfileEntry entry) {
    return BUILT_IN.matcher(name).matches()
        || entry.definition().get("vars").has(name)
        || entry.includes().stream().anyMatch(each -> each.definition().get("vars").has(name))
        || taskfile.files().stream()
            .anyMatch(file -> file.get("vars").has(name) || file.get("env").has(name))
        || taskfile.files().get(0).get("dotenv").texts().stream()
            .anyMatch(path -> dotenvMaySet(path, name));
  }

  private boolean dotenvMaySet(String path, String name) {
    if (GoTemplate.isTemplate(path)) {
      return true;
    }
    try {
      Path file = host.resolve(rootFolder, path);
      if (!host.isFile(file)) {
        // Reading a named pipe would take its content away from Task.
        return host.fileKind(file) == Host.FileKind.OTHER;
      }
      String text = host.memo().computeIfAbsent("Task's dotenv " + file, () -> host.readText(file));
      return Pattern.compile("(?m)^\\h*(?:export\\h+)?" + Pattern.quote(name) + "\\h*[=:]")
          .matcher(text)
          .find();
    } catch (RefusalException unreadable) {
      return true;
    }
  }
}
