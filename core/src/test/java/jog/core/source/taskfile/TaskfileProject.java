package jog.core.source.taskfile;

import java.util.List;
import jog.core.plan.Plan;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.report.ProjectChecker;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.testing.TestProject;

/** A test project of Taskfiles, and what jog makes of it. */
record TaskfileProject(TestProject files) {
  /** Writes a file, with a version as its first line. */
  TaskfileProject write(String name, String yaml) {
    files.write(name, "version: '3'\n" + yaml);
    return this;
  }

  TaskfileProject main(String yaml) {
    return write("Taskfile.yml", yaml);
  }

  List<String> listed() {
    return files.load().tree().root().listedTasks().stream().map(Task::name).toList();
  }

  /** The plan for words as typed at a prompt, where prefixes count. */
  Plan plan(String line) {
    Project project = files.load();
    List<String> words = List.of(line.split(" "));
    NameResolver.Match match = new NameResolver(project.tree(), () -> true).resolvePath(words);
    Target target = new Target(match.node().taskToRun().orElseThrow(), match.remainingWords());
    return Planner.plan(project, Request.of(target, PlanOptions.DEFAULT));
  }

  String command(String line) {
    return String.join(" ", plan(line).step().runs().get(0).words());
  }

  /** The problems that {@code --check} finds, as in {@code error Taskfile.yml:2 NoVersion}. */
  List<String> check() {
    return ProjectChecker.check(files.load()).stream()
        .map(
            problem ->
                (problem.isError() ? "error " : "warning ")
                    + files.root().relativize(problem.location().file())
                    + ":"
                    + problem.location().line()
                    + " "
                    + problem.detail().getClass().getSimpleName())
        .toList();
  }
}
