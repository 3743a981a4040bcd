package jog.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.JsonWriter;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.task.Variable;

/** Renders tasks for {@code --json}. Other programs read it, so no key may be removed. */
public final class TaskJson {
  private TaskJson() {}

  public static String of(Project project, TaskNode top) {
    List<Target> targets = new ArrayList<>();
    project.tasksInFileOrder(top).forEach(task -> targets.add(new Target(task, List.of())));
    if (top.name().isEmpty()) {
      targets.addAll(SubprojectTasks.of(project));
    }
    return of(targets, project.lockedTasks());
  }

  public static String of(List<Target> targets, List<Task> locked) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("version", 1);
    document.put("tasks", targets.stream().map(TaskJson::taskObject).toList());
    if (!locked.isEmpty()) {
      document.put(
          "locked", locked.stream().map(task -> task.location().file().toString()).toList());
    }
    return JsonWriter.pretty(document);
  }

  private static Map<String, Object> taskObject(Target target) {
    Task task = target.task();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", target.label());
    json.put("description", task.metadata().description());
    json.put("source", task.source().key());
    json.put("file", task.location().file().toString());
    json.put("commands", task.recipe().commandsAsWritten());
    json.put("variables", task.variables().stream().map(TaskJson::variableObject).toList());
    json.put("aliases", task.metadata().aliases());
    return json;
  }

  private static Map<String, Object> variableObject(Variable variable) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", variable.name());
    json.put("prompt", variable.question());
    json.put("type", variable.type().key());
    json.put("secret", variable.secret());
    if (!variable.secret()) {
      variable.defaultValue().ifPresent(value -> json.put("default", value));
    }
    if (!variable.choices().isEmpty()) {
      json.put("choices", variable.choices());
    }
    variable.choicesFrom().ifPresent(command -> json.put("choices-from", command));
    if (variable.multiple()) {
      json.put("multiple", true);
    }
    variable.pattern().ifPresent(pattern -> json.put("pattern", pattern.text()));
    return json;
  }
}
