package jog.app.repl;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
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
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;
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
    // Tasks are collected last, since an alias or a built-in hides one, but they are shown first.
    return completer.candidates.values().stream()
        .sorted(Comparator.comparing(candidate -> !candidate.group().equals("tasks")))
        .toList();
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
    List<String> command =
        ShellLine.wordsOfLastCommand(before).stream()
            .dropWhile(typed -> !TypedCommand.parse(typed).assignments().isEmpty())
            .toList();
    if (word.startsWith("$")) {
      session.variables().keySet().forEach(name -> add("$" + name, "", "variables"));
      host.environment().keySet().forEach(name -> add("$" + name, "", "environment"));
    } else if (command.isEmpty() && !endsWithPipe(before)) {
      addCommands();
    } else if (command.isEmpty() || command.equals(List.of("passthru"))) {
      addPrograms();
    } else {
      addArguments(command, new HashSet<>());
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

  private void addArguments(List<String> command, Set<String> expandedAliases) {
    ResolvedWord resolved = ResolvedWord.resolve(command.get(0), project, expandedAliases);
    List<String> arguments = command.subList(1, command.size());
    if (resolved instanceof ResolvedWord.BuiltInCommand found) {
      addBuiltInArguments(found.builtIn(), arguments);
      return;
    } else if (resolved instanceof ResolvedWord.Alias alias) {
      expandedAliases.add(alias.name());
      List<String> expanded =
          ShellLine.wordsOfLastCommand(alias.body() + " " + String.join(" ", arguments));
      if (!expanded.isEmpty()) {
        addArguments(expanded, expandedAliases);
        return;
      }
    } else if (resolved instanceof ResolvedWord.ProjectTask found) {
      addAnswers(found.task(), arguments);
    }
    if (candidates.isEmpty()) {
      addPaths();
    }
  }

  private void addBuiltInArguments(BuiltIn builtIn, List<String> arguments) {
    switch (builtIn) {
      case RUN, SHOW, MENU -> {
        if (arguments.isEmpty()) {
          addTasks();
        } else {
          NameResolver.withoutPrefixes(project.tree())
              .findExact(arguments.get(0))
              .flatMap(TaskNode::task)
              .ifPresent(task -> addAnswers(task, arguments.subList(1, arguments.size())));
        }
        if (candidates.isEmpty() && !arguments.isEmpty()) {
          addPaths();
        }
      }
      case USE -> addProjectsAndFolders(word.startsWith("@") ? "@" : "");
      case CD -> addProjectsAndFolders("@");
      case GET, UNSET -> addVariables();
      case SET, WRITE -> addVariableOrValue(arguments);
      case ALIAS, UNALIAS -> addAliases();
      case HELP -> addBuiltIns();
      case LIST -> ListBuiltIn.SUBJECTS.forEach(subject -> add(subject, "", ""));
      case DRY_RUN -> List.of("on", "off").forEach(state -> add(state, "", ""));
      default -> addPaths();
    }
  }

  /** Words answer a task's variables up to the first that starts with a dash. */
  private void addAnswers(Task task, List<String> arguments) {
    if (task.recipe().wordParser().filter(parser -> !parser.takesPositionalAnswers()).isPresent()) {
      task.variables().stream()
          .filter(variable -> !variable.secret())
          .forEach(this::addAssignments);
      // The word may as well be a path.
      candidates.keySet().removeIf(candidate -> !candidate.startsWith(word));
    } else if (arguments.stream().noneMatch(argument -> argument.startsWith("-"))) {
      Target.variableAt(task, arguments.size()).ifPresent(this::addValues);
    }
  }

  private void addAssignments(Variable variable) {
    String prefix = variable.name() + "=";
    if (variable.choices().isEmpty()) {
      add(new LineHandler.Candidate(prefix, "", "variables", /* complete= */ false));
    }
    variable.choices().forEach(choice -> add(prefix + choice, "", "variables"));
  }

  private void addValues(Variable variable) {
    List<String> values =
        variable.choices().isEmpty() && variable.type() == Variable.Type.BOOL
            ? List.of("true", "false")
            : variable.choices();
    List<String> defaults = variable.defaultValue().map(variable::valuesOf).orElse(List.of());
    for (String value : values) {
      add(value, defaults.contains(value) ? "default" : "", variable.question());
    }
  }

  private void addVariableOrValue(List<String> arguments) {
    List<String> names = arguments.stream().filter(typed -> !typed.startsWith("-")).toList();
    if (names.isEmpty()) {
      addVariables();
      return;
    }
    for (Task task : project.tree().root().listedTasks()) {
      task.variables().stream()
          .filter(variable -> variable.name().equals(names.get(0)) && !variable.secret())
          .forEach(this::addValues);
    }
    if (candidates.isEmpty()) {
      addPaths();
    }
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
