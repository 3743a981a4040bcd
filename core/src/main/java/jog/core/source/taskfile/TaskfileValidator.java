package jog.core.source.taskfile;

import java.util.List;
import java.util.Map;
import jog.core.data.DataProblem;
import jog.core.data.Node;
import jog.core.task.Variable;

/** Finds the values in one Taskfile that Task cannot decode. Like Task, it ignores unknown keys. */
final class TaskfileValidator {
  /** What Task expects under a key. */
  enum Shape {
    TEXT,
    BOOLEAN,
    LIST,
    TEXT_LIST,
    MAP,
    VARIABLES
  }

  private static final Map<Shape, List<String>> FILE_KEYS =
      Map.of(
          Shape.TEXT, List.of("method", "run", "interval"),
          Shape.BOOLEAN, List.of("silent"),
          Shape.TEXT_LIST, List.of("dotenv", "set", "shopt"),
          Shape.MAP, List.of("tasks", "includes"),
          Shape.VARIABLES, List.of("vars", "env"));
  private static final Map<Shape, List<String>> INCLUDE_KEYS =
      Map.of(
          Shape.TEXT, List.of("taskfile", "dir"),
          Shape.BOOLEAN, List.of("optional", "internal", "flatten"),
          Shape.TEXT_LIST, List.of("aliases", "excludes"),
          Shape.VARIABLES, List.of("vars"));
  private static final Map<Shape, List<String>> TASK_KEYS =
      Map.of(
          Shape.TEXT, List.of("desc", "summary", "label", "dir", "method", "prefix", "run", "if"),
          Shape.BOOLEAN, List.of("internal", "silent", "interactive", "ignore_error", "watch"),
          Shape.LIST, List.of("cmds", "deps", "sources", "generates", "preconditions"),
          Shape.TEXT_LIST, List.of("aliases", "status", "dotenv", "set", "shopt", "platforms"),
          Shape.MAP, List.of("requires"),
          Shape.VARIABLES, List.of("vars", "env"));
  private static final Map<Shape, List<String>> COMMAND_KEYS =
      Map.of(
          Shape.TEXT, List.of("cmd", "task"),
          Shape.BOOLEAN, List.of("silent", "ignore_error"),
          Shape.VARIABLES, List.of("vars"));
  private static final Map<Shape, List<String>> DEPENDENCY_KEYS =
      Map.of(Shape.TEXT, List.of("task"), Shape.VARIABLES, List.of("vars"));
  private static final List<String> COMMAND_KINDS = List.of("cmd", "task", "defer");
  private static final List<String> VARIABLE_KINDS = List.of("sh", "ref", "map", "value");

  private final TaskfileFindings findings;

  TaskfileValidator(TaskfileFindings findings) {
    this.findings = findings;
  }

  void validate(Node file) {
    checkKeys(file, FILE_KEYS);
    for (Node.Field include : TaskfileYaml.namedFields(file.get("includes"))) {
      if (include.value() instanceof Node.Sequence) {
        wrongShape(include.key(), include.value(), Shape.TEXT);
      }
      checkKeys(include.value(), INCLUDE_KEYS);
    }
    for (Node.Field task : TaskfileYaml.namedFields(file.get("tasks"))) {
      checkTask(task);
    }
    warnOfRepeatedNames(file.get("includes"));
    warnOfRepeatedNames(file.get("tasks"));
  }

  private void checkTask(Node.Field task) {
    if (task.key().equals(TaskfileYaml.MERGE_KEY)) {
      findings.warning(task.location(), new TaskfileProblem.MergeKeyNotApplied());
      return;
    }
    Node definition = task.value();
    checkKeys(definition, TASK_KEYS);
    checkKeys(definition.get("requires"), Map.of(Shape.LIST, List.of("vars")));
    if (isSet(definition.get("cmd")) && isSet(definition.get("cmds"))) {
      findings.error(task.location(), new TaskfileProblem.CmdAndCmds(task.key()));
    }
    for (Node dependency : TaskfileYaml.items(definition.get("deps"))) {
      if (dependency instanceof Node.Sequence) {
        wrongShape("deps", dependency, Shape.TEXT_LIST);
      }
      checkKeys(dependency, DEPENDENCY_KEYS);
    }
    for (Node command : TaskfileEntry.commandsOf(definition)) {
      if (command instanceof Node.Sequence) {
        findings.error(command.location(), new TaskfileProblem.ListAsCommand());
      }
      checkKind(command, COMMAND_KINDS);
      if (hasAny(command, COMMAND_KINDS)
          && COMMAND_KINDS.stream().allMatch(kind -> isBlank(command.get(kind)))) {
        findings.errorForCheck(command.location(), new TaskfileProblem.EmptyCommand());
      }
      checkKeys(command, COMMAND_KEYS);
    }
  }

  private void checkKeys(Node node, Map<Shape, List<String>> keysByShape) {
    if (!(node instanceof Node.Mapping mapping) || reportsUnquotedTemplate(mapping)) {
      return;
    }
    for (Node.Field repeated : mapping.duplicates()) {
      findings.error(repeated.location(), new TaskfileProblem.RepeatedKey(repeated.key()));
    }
    for (Node.Field field : mapping.fields()) {
      for (Shape shape : Shape.values()) {
        if (keysByShape.getOrDefault(shape, List.of()).contains(field.key())
            && isSet(field.value())) {
          checkShape(field.key(), field.value(), shape);
        }
      }
    }
  }

  private void checkShape(String key, Node value, Shape shape) {
    boolean fits =
        switch (shape) {
          case TEXT -> value instanceof Node.Scalar;
          case BOOLEAN -> value.text().flatMap(Variable::parseBoolean).isPresent();
          case LIST, TEXT_LIST -> value instanceof Node.Sequence;
          case MAP, VARIABLES -> value instanceof Node.Mapping;
        };
    if (!fits) {
      wrongShape(key, value, shape);
    } else if (shape == Shape.TEXT_LIST) {
      for (Node item : TaskfileYaml.items(value)) {
        if (isSet(item) && item.text().isEmpty()) {
          wrongShape(key, item, shape);
        }
      }
    } else if (shape == Shape.VARIABLES) {
      for (Node.Field variable : TaskfileYaml.namedFields(value)) {
        if (!variable.key().equals(TaskfileYaml.MERGE_KEY)) {
          checkKind(variable.value(), VARIABLE_KINDS);
        } else if (variable.value() instanceof Node.Mapping merged
            && !hasAny(merged, VARIABLE_KINDS)) {
          findings.errorForCheck(variable.location(), new TaskfileProblem.MergeKeyNotApplied());
        } else {
          findings.warning(variable.location(), new TaskfileProblem.MergeKeyNotApplied());
        }
      }
    }
  }

  /** Checks that a command or a variable, if it is a map, has one of the keys that it needs. */
  private void checkKind(Node node, List<String> kinds) {
    if (!(node instanceof Node.Mapping) || hasAny(node, kinds) || reportsUnquotedTemplate(node)) {
      return;
    }
    if (node.fields().stream().anyMatch(field -> field.key().contains(" "))) {
      findings.error(node.location(), new DataProblem.UnquotedColon());
    } else {
      findings.errorForCheck(node.location(), new TaskfileProblem.MissingKey(kinds));
    }
  }

  private boolean reportsUnquotedTemplate(Node node) {
    boolean isTemplate = node.has("") && !isSet(node.get(""));
    if (isTemplate) {
      findings.error(node.location(), new DataProblem.UnquotedPlaceholder());
    }
    return isTemplate;
  }

  private void wrongShape(String key, Node value, Shape shape) {
    if (!reportsUnquotedTemplate(value)) {
      findings.error(value.location(), new TaskfileProblem.WrongShape(key, shape));
    }
  }

  private void warnOfRepeatedNames(Node names) {
    if (names instanceof Node.Mapping mapping) {
      for (Node.Field repeated : mapping.duplicates()) {
        findings.warning(repeated.location(), new TaskfileProblem.RepeatedName(repeated.key()));
      }
    }
  }

  private static boolean hasAny(Node mapping, List<String> keys) {
    return keys.stream().anyMatch(mapping::has);
  }

  private static boolean isBlank(Node value) {
    return !isSet(value) || value.text().filter(String::isEmpty).isPresent();
  }

  private static boolean isSet(Node value) {
    return !(value instanceof Node.Empty);
  }
}
