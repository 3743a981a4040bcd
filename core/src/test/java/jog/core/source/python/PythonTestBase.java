package jog.core.source.python;

import java.nio.file.Path;
import java.util.List;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.task.Delegation;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project, and short ways to ask for its Python tasks. */
abstract class PythonTestBase {
  TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  void pyproject(String text) {
    project.write("pyproject.toml", text);
  }

  List<String> listed() {
    return project.load().withFallbackSources().tree().root().listedTasks().stream()
        .map(Task::name)
        .toList();
  }

  List<String> warnings() {
    return project.load().withFallbackSources().problems().stream()
        .map(problem -> problem.location().line() + ": " + problem.detail().cause())
        .toList();
  }

  String command(String name, String... arguments) {
    return String.join(
        " && ", runs(name, arguments).stream().flatMap(run -> run.lines().stream()).toList());
  }

  List<Step.Run> runs(String name, String... arguments) {
    Target target = new Target(task(name), List.of(arguments));
    return Planner.plan(project.load(), Request.of(target, PlanOptions.DEFAULT)).step().runs();
  }

  Task task(String name) {
    return TestProject.task(project.load().withFallbackSources(), name);
  }

  Delegation definition(String name) {
    return task(name).recipe().delegation().orElseThrow();
  }
}
