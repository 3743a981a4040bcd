package jog.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.host.Host;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.TaskListing;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.store.SavedScripts;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;

/** Collects the candidates for the next argument of an unfinished command line. */
final class Completion {
  private static final int MAX_DESCRIPTION_WIDTH = 70;

  /** The candidate that asks the shell to complete file names. */
  private static final String FILE_NAMES = "";

  private final Map<String, String> descriptionsByCandidate = new LinkedHashMap<>();

  /** Returns the project that it loaded; empty if the command line is invalid. */
  Optional<Project> collect(List<String> arguments, Host host) {
    try {
      return Optional.of(loadAndCollect(arguments, host));
    } catch (RefusalException invalid) {
      // Running the line will report it.
      return Optional.empty();
    }
  }

  /** Returns the candidates in the format that the shells' scripts read. */
  String text() {
    StringBuilder text = new StringBuilder();
    descriptionsByCandidate.forEach(
        (candidate, description) -> {
          if (!candidate.equals(FILE_NAMES)) {
            text.append(candidate)
                .append('\t')
                .append(Line.of(description).truncated(MAX_DESCRIPTION_WIDTH).plain());
          }
          text.append('\n');
        });
    return text.toString();
  }

  private Project loadAndCollect(List<String> arguments, Host host) {
    String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
    Optional<Flag> flagAwaitingValue =
        Stream.of(Flag.values())
            .filter(flag -> flag.takesValue() && flag.spellings().contains(last))
            .findFirst();
    CommandLine line =
        parseAsDryRun(
            flagAwaitingValue.isPresent() ? arguments.subList(0, arguments.size() - 1) : arguments);
    Project project = line.locator(host).load();
    boolean expectsTaskName =
        line.positionals().isEmpty()
            || (line.namesSeveralTasks() && !line.positionals().contains("--"));
    if (flagAwaitingValue.isPresent() && expectsTaskName) {
      addFlagValues(flagAwaitingValue.get(), project);
    } else if (line.hasAny(Flag.EXEC, Flag.SCRIPT, Flag.ADD_PROJECT)) {
      add(FILE_NAMES, "");
    } else if (expectsTaskName) {
      addTasksProjectsAndFlags(line, project);
    } else {
      List<String> positionals = new ArrayList<>(line.positionals());
      if (flagAwaitingValue.isPresent()) {
        // After a task's name it is the task's argument, and no flag of jog's.
        positionals.add(last);
      }
      addAfterName(NameResolver.withoutPrefixes(project.tree()).resolvePath(positionals));
    }
    return project;
  }

  /** A dry run evaluates no locked source, even one that {@code --from} names. */
  private static CommandLine parseAsDryRun(List<String> arguments) {
    List<String> dryRun = new ArrayList<>(arguments);
    dryRun.add(0, Flag.DRY_RUN.spelling());
    return new CommandLine(dryRun);
  }

  private void addTasksProjectsAndFlags(CommandLine line, Project project) {
    if (line.selectsMembers()) {
      MemberSelection selection = line.memberSelection();
      for (Member member : selection.graph(project).select(selection.selectors())) {
        addTasks(member.project());
      }
    } else {
      addTasks(project);
    }
    project.lockedTasks().forEach(this::addTask);
    project.config().projects().forEach((name, folder) -> add("@" + name, folder.toString()));
    for (Flag flag : Flag.values()) {
      add(flag.spelling(), flag.description());
    }
  }

  private void addTasks(Project project) {
    Project all = project.withFallbackSources();
    all.tasksInFileOrder(all.tree().root()).forEach(this::addTask);
  }

  private void addTask(Task task) {
    add(task.name(), task.summary());
    task.metadata().aliases().forEach(alias -> add(alias, task.summary()));
  }

  /** Adds a submenu's entries, or the choices of a task's next variable, or else file names. */
  private void addAfterName(NameResolver.Match match) {
    Optional<Task> task = match.node().task();
    if (task.isEmpty()) {
      for (TaskNode child : match.node().listedChildren()) {
        add(child.label(), TaskListing.summary(child, false).plain());
      }
    } else {
      Target.variableAt(task.get(), match.remainingWords().size())
          .ifPresent(next -> next.choices().forEach(choice -> add(choice, next.question())));
    }
    if (descriptionsByCandidate.isEmpty()) {
      add(FILE_NAMES, "");
    }
  }

  private void addFlagValues(Flag flag, Project project) {
    flag.choices().forEach(choice -> add(choice, ""));
    switch (flag) {
      case SET -> project.tree().complete().root().listedTasks().forEach(this::addAnswers);
      case WORKSPACE ->
          MemberGraph.ofEnclosingWorkspace(project)
              .all()
              .forEach(member -> add(member.name(), project.host().displayPath(member.folder())));
      case REMOVE_PROJECT ->
          project.config().projects().forEach((name, folder) -> add(name, folder.toString()));
      case PRINT, DELETE ->
          new SavedScripts(project.host()).all().keySet().forEach(title -> add(title, ""));
      case HIDE -> addTasks(project);
      default -> {
        if (flag.takesPath()) {
          add(FILE_NAMES, "");
        }
      }
    }
  }

  private void addAnswers(Task task) {
    for (Variable variable : task.variables()) {
      String prefix = variable.name() + "=";
      if (variable.choices().isEmpty()) {
        add(prefix, variable.question());
      }
      variable.choicesAsAnswers().forEach(choice -> add(prefix + choice, variable.question()));
    }
  }

  /** Leaves out a candidate with control characters, which a terminal would act on. */
  private void add(String candidate, String description) {
    if (ControlCharacters.escape(candidate).equals(candidate)) {
      descriptionsByCandidate.putIfAbsent(candidate, description);
    }
  }
}
