package jog.core.source.deno;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import jog.core.data.Node;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** Finds what is wrong with the tasks of a deno.json. */
final class DenoValidator {
  private final Node tasks;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();

  /** The tasks whose dependencies are being followed, the outermost first. */
  private final List<String> path = new ArrayList<>();

  private DenoValidator(DenoConfig config) {
    this.tasks = config.tasks();
  }

  /** The faults for which deno runs no task of the file. */
  static List<Problem> errors(DenoConfig config) {
    DenoValidator validator = new DenoValidator(config);
    validator.checkObject(DenoProblem.Part.FILE, config.json());
    validator.checkObject(DenoProblem.Part.TASKS, config.tasks());
    if (config.json() instanceof Node.Mapping top) {
      for (Node.Field repeated : top.duplicates()) {
        if (repeated.key().equals("tasks")) {
          validator.error(repeated.location(), new DenoProblem.SecondTasksKey());
        }
      }
    }
    config.tasks().fields().forEach(validator::checkDefinition);
    return validator.problems;
  }

  /** The faults that deno ignores, or reports only when the task runs. */
  static List<Problem> warnings(DenoConfig config, Set<String> names, Set<String> inherited) {
    DenoValidator validator = new DenoValidator(config);
    Set<String> known = new TreeSet<>(names);
    known.addAll(inherited);
    if (config.tasks() instanceof Node.Mapping mapping) {
      for (Node.Field repeated : mapping.duplicates()) {
        // Tasks named `//` stand for comments.
        if (!repeated.key().startsWith("//")) {
          validator.warn(repeated.location(), new DenoProblem.RepeatedTask(repeated.key()));
        }
      }
    }
    config.tasks().fields().forEach(task -> validator.checkDependencies(task.key(), known));
    return validator.problems;
  }

  private void checkObject(DenoProblem.Part part, Node value) {
    if (value instanceof Node.Scalar || value instanceof Node.Sequence) {
      error(value.location(), new DenoProblem.NotAnObject(part));
    }
  }

  private void checkDefinition(Node.Field task) {
    Node definition = task.value();
    if (!isString(definition) && !(definition instanceof Node.Mapping)) {
      error(task.location(), new DenoProblem.InvalidDefinition(task.key()));
    }
    for (String key : List.of("command", "description")) {
      Node value = definition.get(key);
      if (!isString(value) && !(value instanceof Node.Empty)) {
        error(value.location(), new DenoProblem.NotAString(key));
      }
    }
    Node dependencies = definition.get("dependencies");
    boolean isListOfNames =
        dependencies instanceof Node.Sequence list
            && list.items().stream().allMatch(DenoValidator::isString);
    if (definition.has("dependencies") && !isListOfNames) {
      error(dependencies.location(), new DenoProblem.InvalidDependencies());
    }
  }

  private void checkDependencies(String name, Set<String> known) {
    if (path.size() > Limits.MAX_TASK_DEPTH || !visited.add(name)) {
      return;
    }
    path.add(name);
    Node dependencies = tasks.get(name).get("dependencies");
    for (String dependency : dependencies.texts()) {
      if (!known.contains(dependency)) {
        warn(dependencies.location(), new DenoProblem.UnknownDependency(dependency, known));
      } else if (path.contains(dependency)) {
        List<String> cycle = new ArrayList<>(path.subList(path.indexOf(dependency), path.size()));
        cycle.add(dependency);
        warn(dependencies.location(), new DenoProblem.DependencyCycle(cycle));
      } else {
        checkDependencies(dependency, known);
      }
    }
    path.remove(path.size() - 1);
  }

  private static boolean isString(Node value) {
    return value instanceof Node.Scalar scalar && scalar.isString();
  }

  private void error(Location location, DenoProblem detail) {
    problems.add(Problem.error(location, detail));
  }

  private void warn(Location location, DenoProblem detail) {
    problems.add(Problem.warning(location, detail));
  }
}
