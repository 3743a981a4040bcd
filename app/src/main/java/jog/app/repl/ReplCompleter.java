package jog.app.repl;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.plan.Target;
import jog.core.shell.ShellLine;
import jog.core.source.Project;
import jog.core.source.npm.LocalPrograms;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;
import jog.tui.editor.LineHandler;

/** Collects the candidates that Tab offers for one word. */
final class ReplCompleter {
  private static final int MAX_DESCRIPTION_WIDTH = 48;

  /** From this length on, programs are offered even beside a matching task, alias or built-in. */
  private static final int MIN_PREFIX_FOR_PROGRAMS = 4;

  private final Session session;
  private final Project project;
  private final Host host;
  private final String word;
  private final Map<String, LineHandler.Candidate> candidates = new LinkedHashMap<>();

  private ReplCompleter(Session session, String word) {
    this.session = session;
    this.project = session.project();
    this.host = project.host();
    this.word = word;
  }

  /**
   * Returns the candidates for a word. The editor drops those that do not match it.
   *
   * @param before the text of the line before the word
   */
  static List<LineHandler.Candidate> of(Session session, String before, String word) {
    ReplCompleter completer = new ReplCompleter(session, word);
    completer.collect(before);
    return List.copyOf(completer.candidates.values());
  }

  /** Where the shell looks for programs in this project. */
  static SearchPath searchPath(Host host) {
    return SearchPath.of(
        host.withEnv(EnvVar.toMap(LocalPrograms.pathVariable(host, host.directory()))));
  }

  private static boolean endsWithPipe(String text) {
    return text.stripTrailing().matches("(?s).*[^|]\\|");
  }

  private void collect(String before) {
    List<String> command = ShellLine.wordsOfLastCommand(before);
    if (word.startsWith("$")) {
      session.variables().keySet().forEach(name -> add("$" + name, "", "variables"));
      host.environment().keySet().forEach(name -> add("$" + name, "", "environment"));
    } else if (command.isEmpty() && !endsWithPipe(before)) {
      addCommands();
    } else if (command.isEmpty() || command.equals(List.of("passthru"))) {
      addPrograms();
    } else {
      addArguments(command.get(0), command.size() - 1);
    }
  }

  private void addCommands() {
    addAliases();
    addBuiltIns();
    addTasks();
    // Hundreds of programs would otherwise crowd out the project's few names.
    if (word.length() >= MIN_PREFIX_FOR_PROGRAMS
        || candidates.keySet().stream().noneMatch(name -> name.startsWith(word))) {
      addPrograms();
    }
  }

  private void addArguments(String commandName, int index) {
    ResolvedWord resolved = ResolvedWord.resolve(commandName, project, Set.of());
    if (resolved instanceof ResolvedWord.BuiltInCommand command) {
      addBuiltInArguments(command.builtIn(), index);
      return;
    }
    if (resolved instanceof ResolvedWord.ProjectTask found) {
      addChoices(found.task(), index);
    }
    if (candidates.isEmpty()) {
      addPaths();
    }
  }

  private void addBuiltInArguments(BuiltIn builtIn, int index) {
    switch (builtIn) {
      case RUN, SHOW, MENU -> {
        if (index == 0) {
          addTasks();
        } else {
          addPaths();
        }
      }
      case USE -> addProjectsAndFolders(word.startsWith("@") ? "@" : "");
      case CD -> addProjectsAndFolders("@");
      case GET, SET, UNSET, WRITE -> addVariables();
      case ALIAS, UNALIAS -> addAliases();
      case HELP -> addBuiltIns();
      case LIST -> ListBuiltIn.SUBJECTS.forEach(subject -> add(subject, "", ""));
      case DRY_RUN -> List.of("on", "off").forEach(state -> add(state, "", ""));
      default -> addPaths();
    }
  }

  private void addChoices(Task task, int index) {
    Target.variableAt(task, index)
        .ifPresent(next -> next.choices().forEach(choice -> add(choice, "", next.question())));
  }

  private void addVariables() {
    for (Task task : project.tree().root().listedTasks()) {
      for (Variable variable : task.variables()) {
        add(variable.name(), variable.prompt(), "variables");
      }
    }
    session.variables().keySet().forEach(name -> add(name, "", "variables"));
  }

  private void addProjectsAndFolders(String projectPrefix) {
    project
        .config()
        .projects()
        .forEach((name, folder) -> add(projectPrefix + name, host.displayPath(folder), "projects"));
    addPaths(host::isFolder);
  }

  private void addAliases() {
    project
        .config()
        .entries(Config.Kind.ALIASES, project.root())
        .forEach((name, body) -> add(name, body, "aliases"));
  }

  private void addBuiltIns() {
    for (BuiltIn builtIn : BuiltIn.values()) {
      add(builtIn.nameInStyleOf(word), builtIn.description(), "built-ins");
    }
  }

  private void addTasks() {
    for (Task task : project.tree().complete().root().listedTasks()) {
      add(task.name(), task.summary(), "tasks");
      task.metadata().aliases().forEach(alias -> add(alias, task.name(), "tasks"));
    }
  }

  private void addPrograms() {
    if (word.contains("/")) {
      addPaths();
    } else if (!word.isEmpty()) {
      project
          .config()
          .legacy()
          .passthrus()
          .forEach((name, passthru) -> add(name, passthru.description(), "programs"));
      for (Path folder : searchPath(host).folders()) {
        host.list(folder).stream()
            .filter(file -> FilePaths.name(file).startsWith(word) && host.isExecutable(file))
            .forEach(file -> add(FilePaths.name(file), "", "programs"));
      }
    }
  }

  private void addPaths() {
    addPaths(path -> true);
  }

  private void addPaths(Predicate<Path> filter) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    String prefix = word.substring(folder.length());
    for (Path file : host.list(host.resolve(folder))) {
      String name = FilePaths.name(file);
      boolean hidden = name.startsWith(".") && prefix.isEmpty();
      if (hidden || !name.startsWith(prefix) || !filter.test(file)) {
        continue;
      }
      if (host.isFolder(file)) {
        add(new LineHandler.Candidate(folder + name + "/", "", "", /* complete= */ false));
      } else {
        add(folder + name, "", "");
      }
    }
  }

  private void add(String text, String description, String group) {
    add(
        new LineHandler.Candidate(
            text,
            Line.of(description).truncated(MAX_DESCRIPTION_WIDTH).plain(),
            ControlCharacters.escape(group),
            /* complete= */ true));
  }

  /** Skips a candidate with control characters, which the terminal would act on. */
  private void add(LineHandler.Candidate candidate) {
    if (ControlCharacters.escape(candidate.word()).equals(candidate.word())) {
      candidates.putIfAbsent(candidate.word(), candidate);
    }
  }
}
