package jog.app.cli;

import java.util.List;
import jog.core.ask.MenuNode;
import jog.core.plan.Plan;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.plan.TargetSelector;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.report.AllPlansReport;
import jog.core.report.EnvReport;
import jog.core.report.ProblemText;
import jog.core.report.TaskJson;
import jog.core.report.TaskListing;
import jog.core.run.Desk;
import jog.core.run.Runner;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.text.Console;
import jog.core.text.Printer;

/** The command lines that list, offer or run a project's tasks. */
final class TaskCommands {
  private final CommandLine line;
  private final Project project;
  private final Desk desk;
  private final Console console;
  private final Runner runner;

  TaskCommands(CommandLine line, Project project, Desk desk) {
    this.line = line;
    this.project = project;
    this.desk = desk;
    this.console = desk.console();
    this.runner = new Runner(desk, line.manner());
  }

  int run() {
    List<String> words = line.words();
    if (line.has(Flag.SHOW_ENV)) {
      return showEnv(words);
    } else if (line.has(Flag.EXEC)) {
      if (words.isEmpty()) {
        throw new RefusalException("`--exec` needs a program", "As in `jog -e eslint .`");
      }
      return runner.run(
          project, new Request(Request.Program.of(words), line.options(project.host())));
    } else if (line.has(Flag.LIST) || line.has(Flag.JSON)) {
      return list(words.isEmpty() ? project.tree().root() : follow(words).node());
    } else if (words.isEmpty()) {
      return offer(project.tree().root());
    } else if (line.namesSeveral() || TargetSelector.isPattern(project, words.get(0))) {
      List<Target> targets =
          line.targets(
              project,
              names(),
              (item, refusal) -> {
                throw refusal;
              });
      return targets.isEmpty()
          ? 0
          : runner.run(
              project,
              new Request(
                  line.namesSeveral()
                      ? new Request.MultipleTasks(targets, line.has(Flag.PARALLEL))
                      : Request.workOf(targets, false),
                  line.options(project.host())));
    } else if (line.has(Flag.IF_PRESENT)
        && !NameResolver.withoutPrefixes(project.tree()).resolvesToTask(words)) {
      project.failIfShadowedByBrokenFile(null);
      return 0;
    }
    if (names().findExact(words.get(0)).isEmpty() && project.catchAllTask().isPresent()) {
      project.failIfShadowedByBrokenFile(null);
      return runner.run(
          project,
          Request.of(
              Target.withArguments(project.catchAllTask().get(), words),
              line.options(project.host())));
    } else if (!project.lockedTasks().isEmpty()
        && !line.has(Flag.DRY_RUN)
        && NameResolver.withoutPrefixes(project.tree()).find(words.get(0)).isEmpty()
        && runner.unlock(project, project.lockedTasks())) {
      return new TaskCommands(line, project.reload(), desk).run();
    }
    NameResolver.Match match = follow(words);
    Task task = match.node().task().orElse(null);
    project.failIfShadowedByBrokenFile(task);
    if (task == null) {
      return submenu(match);
    } else if (!line.has(Flag.QUIET) && desk.replay().isEmpty()) {
      project.fileOf(task).ifPresent(file -> report(file.problems()));
    }
    int status =
        runner.run(
            project,
            Request.of(new Target(task, match.remainingWords()), line.options(project.host())));
    if (status == 0 && desk.launcher().isPresent() && !task.isLocked()) {
      desk.launcher().get().keepTask(project, line.typed(), task, console.err());
    }
    return status;
  }

  private int showEnv(List<String> words) {
    Request.Work work = Request.Program.of(List.of("env"));
    if (!words.isEmpty() && !line.has(Flag.EXEC)) {
      NameResolver.Match match = follow(words);
      work =
          new Request.SingleTask(
              new Target(
                  match.node().task().orElseThrow(() -> isSubmenu(match.node())),
                  match.remainingWords()));
    }
    Request request = new Request(work, line.options(project.host()));
    Plan plan = Planner.plan(project, request);
    EnvReport report = new EnvReport(project, plan, request.label());
    if (line.has(Flag.JSON)) {
      console.out().write(report.json());
    } else {
      console.out().print(report.lines());
    }
    report(plan.warnings());
    return 0;
  }

  private static RefusalException isSubmenu(TaskNode node) {
    return new RefusalException("`" + node.name() + "` is a submenu", "Name one of its tasks.");
  }

  private NameResolver names() {
    return new NameResolver(
        project.tree(), () -> !line.has(Flag.IF_PRESENT) && desk.person().typedTheCommand());
  }

  private NameResolver.Match follow(List<String> words) {
    try {
      return names().resolvePath(words);
    } catch (RefusalException unknown) {
      project.failIfShadowedByBrokenFile(null);
      // A skipped file or a mistyped key may be why the name is missing.
      report(project.problems());
      report(
          project.lockedTasks().stream()
              .map(
                  task ->
                      Problem.warning(
                          task.location(),
                          "this source is locked, and may have the task",
                          "Run jog --trust, or add --from " + task.source().key() + "."))
              .toList());
      throw project.tree().root().listedTasks().isEmpty() ? nothingIn(project) : unknown;
    }
  }

  private int submenu(NameResolver.Match match) {
    TaskNode node = match.node();
    if (match.remainingWords().isEmpty()
        && node.isSubmenu()
        && (runner.canShowMenu() || line.has(Flag.DRY_RUN))) {
      return offer(node);
    }
    list(node);
    throw isSubmenu(node);
  }

  private int offer(TaskNode node) {
    if (runner.canShowMenu() && (node.isSubmenu() || MenuNode.root(project).isSubmenu())) {
      return runner.menu(project, node.name(), line.options(project.host()));
    } else if (!line.has(Flag.DRY_RUN) || node.listedTasks().isEmpty()) {
      return list(node);
    }
    AllPlansReport.print(project, node, line.options(project.host()), console.out());
    report(project.problems());
    return 0;
  }

  private int list(TaskNode top) {
    Printer out = console.out();
    TaskListing listing =
        new TaskListing(project, line.has(Flag.DOCUMENTED) || line.has(Flag.DRY_RUN));
    if (line.has(Flag.JSON)) {
      out.write(TaskJson.of(project, top));
    } else {
      String text = out.render(listing.linesFor(console, top));
      out.write(text);
      if (!out.isTerminal()
          && !text.isEmpty()
          && line.typed().size() == 1
          && line.has(Flag.LIST)
          && desk.launcher().isPresent()) {
        desk.launcher().get().keepOutput(project, line.typed(), text);
      }
    }
    report(project.problems());
    if (project.tree().root().listedTasks().isEmpty()
        && (project.isBroken() || !line.has(Flag.JSON))) {
      if (project.isBroken()) {
        return RefusalException.STATUS;
      }
      throw nothingIn(project);
    }
    return 0;
  }

  static RefusalException nothingIn(Project project) {
    List<String> files =
        project.tree().files().stream()
            .map(file -> project.host().displayPath(file.path()))
            .toList();
    return new RefusalException(
        files.isEmpty()
            ? "there is no task file here or above"
            : "there are no tasks in " + String.join(" or ", files),
        "`jog --init` writes a jog.yml to start from.");
  }

  private void report(List<Problem> problems) {
    console.err().print(ProblemText.of(problems, project.host()));
  }
}
