package jog.app.cli;

import java.util.List;
import jog.core.ask.Place;
import jog.core.describe.AllPlans;
import jog.core.describe.EnvReport;
import jog.core.describe.Listing;
import jog.core.describe.ProblemText;
import jog.core.describe.TaskJson;
import jog.core.plan.Plan;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Selection;
import jog.core.plan.Target;
import jog.core.problem.Problem;
import jog.core.problem.Refusal;
import jog.core.run.Desk;
import jog.core.run.Runner;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Names;
import jog.core.task.Task;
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
        throw new Refusal("`--exec` needs a program", "As in `jog -e eslint .`");
      }
      return runner.run(
          project, new Request(Request.Program.of(words), line.options(project.host())));
    } else if (line.has(Flag.LIST) || line.has(Flag.JSON)) {
      return list(words.isEmpty() ? project.tree().root() : follow(words).entry());
    } else if (words.isEmpty()) {
      return offer(project.tree().root());
    } else if (line.namesSeveral() || Selection.isPattern(project, words.get(0))) {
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
                      ? new Request.Several(targets, line.has(Flag.PARALLEL))
                      : Request.work(targets, false),
                  line.options(project.host())));
    } else if (line.has(Flag.IF_PRESENT) && !Names.strict(project.tree()).reachTask(words)) {
      project.requireSoundAbove(null);
      return 0;
    }
    if (names().exact(words.get(0)).isEmpty() && project.catchAll().isPresent()) {
      project.requireSoundAbove(null);
      return runner.run(
          project,
          Request.of(
              Target.withArguments(project.catchAll().get(), words), line.options(project.host())));
    } else if (!project.locked().isEmpty()
        && !line.has(Flag.DRY_RUN)
        && Names.strict(project.tree()).find(words.get(0)).isEmpty()
        && runner.unlock(project, project.locked())) {
      return new TaskCommands(line, project.reloaded(), desk).run();
    }
    Names.Found found = follow(words);
    Task task = found.entry().task().orElse(null);
    project.requireSoundAbove(task);
    if (task == null) {
      return submenu(found);
    } else if (!line.has(Flag.QUIET) && desk.replay().isEmpty()) {
      project.fileOf(task).ifPresent(file -> report(file.problems()));
    }
    int status =
        runner.run(
            project, Request.of(new Target(task, found.rest()), line.options(project.host())));
    if (status == 0 && desk.launcher().isPresent() && !task.isLocked()) {
      desk.launcher().get().keepTask(project, line.typed(), task, console.err());
    }
    return status;
  }

  private int showEnv(List<String> words) {
    Request.Work work = Request.Program.of(List.of("env"));
    if (!words.isEmpty() && !line.has(Flag.EXEC)) {
      Names.Found found = follow(words);
      work =
          new Request.Tasks(
              new Target(
                  found.entry().task().orElseThrow(() -> isSubmenu(found.entry())), found.rest()));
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

  private static Refusal isSubmenu(Entry entry) {
    return new Refusal("`" + entry.name() + "` is a submenu", "Name one of its tasks.");
  }

  private Names names() {
    return new Names(
        project.tree(), () -> !line.has(Flag.IF_PRESENT) && desk.person().typedTheCommand());
  }

  private Names.Found follow(List<String> words) {
    try {
      return names().follow(words);
    } catch (Refusal unknown) {
      project.requireSoundAbove(null);
      // A skipped file or a mistyped key may be why the name is missing.
      report(project.problems());
      report(
          project.locked().stream()
              .map(
                  task ->
                      Problem.warning(
                          task.at(),
                          "this source is locked, and may have the task",
                          "Run jog --trust, or add --from " + task.source().key() + "."))
              .toList());
      throw project.tree().root().tasks().isEmpty() ? nothingIn(project) : unknown;
    }
  }

  private int submenu(Names.Found found) {
    Entry entry = found.entry();
    if (found.rest().isEmpty()
        && entry.isSubmenu()
        && (runner.canShowMenu() || line.has(Flag.DRY_RUN))) {
      return offer(entry);
    }
    list(entry);
    throw isSubmenu(entry);
  }

  private int offer(Entry entry) {
    if (runner.canShowMenu() && (entry.isSubmenu() || Place.top(project).isSubmenu())) {
      return runner.menu(project, entry.name(), line.options(project.host()));
    } else if (!line.has(Flag.DRY_RUN) || entry.tasks().isEmpty()) {
      return list(entry);
    }
    AllPlans.print(project, entry, line.options(project.host()), console.out());
    report(project.problems());
    return 0;
  }

  private int list(Entry top) {
    Printer out = console.out();
    Listing listing = new Listing(project, line.has(Flag.DOCUMENTED) || line.has(Flag.DRY_RUN));
    if (line.has(Flag.JSON)) {
      out.write(TaskJson.of(project, top));
    } else {
      String text = out.rendered(listing.on(console, top));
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
    if (project.tree().root().tasks().isEmpty() && (project.isBroken() || !line.has(Flag.JSON))) {
      if (project.isBroken()) {
        return Refusal.STATUS;
      }
      throw nothingIn(project);
    }
    return 0;
  }

  static Refusal nothingIn(Project project) {
    List<String> files =
        project.tree().files().stream().map(file -> project.host().shown(file.path())).toList();
    return new Refusal(
        files.isEmpty()
            ? "there is no task file here or above"
            : "there are no tasks in " + String.join(" or ", files),
        "`jog --init` writes a jog.yml to start from.");
  }

  private void report(List<Problem> problems) {
    console.err().print(ProblemText.of(problems, project.host()));
  }
}
