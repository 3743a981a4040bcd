package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.source.cbf.CbfProblem.Element;
import jog.core.source.cbf.CbfProblem.ValueOf;
import jog.core.task.DotenvSetting;
import jog.core.task.Metadata;
import jog.core.task.Recipe;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Turns the entries of one file, and of the files that it includes, into tasks. Single-use. */
final class EntryParser {
  private final Host host;
  private final SourceKind source;
  private final boolean checking;
  private final NodeValidator validator = new NodeValidator();
  private final CommandKeyParser commandParser = new CommandKeyParser(validator);
  private final InheritedSettingsParser settingsParser = new InheritedSettingsParser(validator);
  private final FlowParser flowParser;
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<String, Metadata> submenus = new HashMap<>();
  private final Deque<Path> includeStack = new ArrayDeque<>();
  private Optional<DotenvSetting> topLevelDotenv = Optional.empty();
  private final Set<SourceKind> skippedSources = new HashSet<>();
  private int entryCount;

  private EntryParser(Host host, SourceKind source, boolean checking) {
    this.host = host;
    this.source = source;
    this.checking = checking;
    this.flowParser = new FlowParser(host, validator);
  }

  /** A parser that returns no tasks from a file with errors. */
  static EntryParser forRun(Host host, SourceKind source) {
    return new EntryParser(host, source, /* checking= */ false);
  }

  /** A parser that also lints, and returns what tasks it can from a file with errors. */
  static EntryParser forCheck(Host host, SourceKind source) {
    return new EntryParser(host, source, /* checking= */ true);
  }

  /**
   * Parses a file. Problems are returned with it, not thrown.
   *
   * @param rootName the submenu to put its tasks in; empty for the top of the tree
   * @param baseFolder the folder that its paths are relative to
   */
  TaskFile parse(Path file, String rootName, Path baseFolder) {
    String title = "";
    try {
      title = parseFile(file, rootName, baseFolder, InheritedSettings.defaults(baseFolder));
    } catch (RefusalException refusal) {
      refusal.problems().forEach(validator::report);
    }
    if (validator.hasErrors() && !checking) {
      return TaskFile.ofProblems(source, file, validator.problems());
    }
    String question = submenus.getOrDefault("", Metadata.EMPTY).message();
    return new TaskFile(
            source,
            file,
            new Metadata(title, question, List.of(), Metadata.Visibility.LISTED),
            List.copyOf(tasks.values()),
            submenus,
            validator.problems(),
            topLevelDotenv)
        .withSkippedSources(skippedSources);
  }

  /** Adds a file's entries under a name, and returns the file's title. */
  private String parseFile(
      Path file, String rootName, Path baseFolder, InheritedSettings inherited) {
    includeStack.push(host.realPath(file));
    TopLevel top = TopLevel.parse(Documents.read(host, file), file, validator);
    EntryPosition position =
        new EntryPosition(rootName, rootName, top.title(), baseFolder, top.body().location());
    if (top.simple()) {
      parseSimpleEntry(top.body(), position, inherited);
    } else {
      parseEntry(top.body(), position, inherited);
    }
    includeStack.pop();
    return top.title();
  }

  /** In a simple file, a map is a submenu and anything else is a command. */
  private void parseSimpleEntry(Node entry, EntryPosition position, InheritedSettings inherited) {
    countEntry(position);
    if (entry.fields().isEmpty()) {
      parseShorthand(entry, position, inherited);
      return;
    }
    for (Node.Field field : validator.fields(entry, Element.SUBMENU)) {
      parseSimpleEntry(field.value(), position.child(field), inherited);
    }
  }

  private void parseEntry(Node entry, EntryPosition position, InheritedSettings inherited) {
    countEntry(position);
    if (!(entry instanceof Node.Mapping)) {
      parseShorthand(entry, position, inherited);
      return;
    }
    boolean isTop = position.name().isEmpty() && includeStack.size() == 1;
    List<String> keys = CbfKeys.ENTRY;
    if (isTop && entry.has(CbfKeys.SKIP_SOURCES)) {
      keys = new ArrayList<>(keys);
      keys.add(CbfKeys.SKIP_SOURCES);
      parseSkippedSources(entry.get(CbfKeys.SKIP_SOURCES));
    }
    validator.checkKeys(entry, Element.ENTRY, keys);
    TaskFlow flow = flowParser.parse(entry, position, inherited.flow());
    if (isTop) {
      topLevelDotenv = flow.preconditions().dotenv();
    }
    InheritedSettings settings =
        settingsParser.parse(entry, position.baseFolder(), inherited).withFlow(flow);
    if (isTask(entry)) {
      parseTask(entry, position, settings, inherited.flow());
    } else {
      parseSubmenu(entry, position, settings);
    }
  }

  private void parseSkippedSources(Node value) {
    for (String key : validator.texts(value, new ValueOf(CbfKeys.SKIP_SOURCES))) {
      SourceKind.find(key)
          .ifPresentOrElse(
              skippedSources::add,
              () ->
                  validator.report(Problem.warning(value.location(), SourceKind.unknownKey(key))));
    }
  }

  /** On an entry with children, {@code needs} alone makes no task: it applies to the children. */
  private static boolean isTask(Node entry) {
    return entry.has("command")
        || entry.has("series")
        || entry.has("parallel")
        || (entry.has("needs") && !entry.has("options") && !entry.has("include"));
  }

  private void parseTask(
      Node entry, EntryPosition position, InheritedSettings settings, TaskFlow parentFlow) {
    Metadata metadata = parseMetadata(entry, settings);
    addTask(position, metadata, entry.get("command"), entry.get("variables"), settings);
    parseChildren(
        entry,
        position,
        settings.withFlow(FlowParser.inheritedFromTask(settings.flow(), parentFlow)));
    if (checking) {
      new EntryLinter(host, validator).lintTask(entry, settings, position.baseFolder());
    }
  }

  private void parseSubmenu(Node entry, EntryPosition position, InheritedSettings settings) {
    Metadata metadata = parseMetadata(entry, settings);
    boolean onlySkips = position.name().isEmpty() && !skippedSources.isEmpty();
    if (entry.get("options").fields().isEmpty() && !entry.has("include") && !onlySkips) {
      reportNothingToRun(position);
    } else if (entry.has("finally")) {
      validator.warn(entry.get("finally").location(), new CbfProblem.FinallyOnSubmenu());
    }
    parseChildren(
        entry, position, settings.withFlow(FlowParser.inheritedFromSubmenu(settings.flow())));
    if (checking) {
      new EntryLinter(host, validator).lintSubmenu(entry, position.baseFolder());
    }
    submenus.merge(position.name(), metadata, EntryParser::overrideIncluded);
  }

  /** Parses {@code name: command}. */
  private void parseShorthand(Node command, EntryPosition position, InheritedSettings inherited) {
    if (checking) {
      new EntryLinter(host, validator).checkPlaceholders(command, inherited);
    }
    Metadata metadata = Metadata.EMPTY.withVisibility(inherited.visibility());
    Node noVariables = new Node.Empty(command.location());
    addTask(position, metadata, command, noVariables, inherited);
  }

  private Metadata parseMetadata(Node entry, InheritedSettings settings) {
    return new Metadata(
        validator.textAt(entry, "description").orElse(""),
        validator.textAt(entry, "message").orElse(""),
        validator.texts(entry.get("aliases"), Element.ALIAS),
        settings.visibility());
  }

  /** An including entry's metadata takes precedence over that at the top of the included file. */
  private static Metadata overrideIncluded(Metadata included, Metadata own) {
    return new Metadata(
        own.description().isEmpty() ? included.description() : own.description(),
        own.message().isEmpty() ? included.message() : own.message(),
        own.aliases(),
        own.visibility());
  }

  private void parseChildren(Node entry, EntryPosition position, InheritedSettings inherited) {
    for (Node.Field option : validator.fields(entry.get("options"), new ValueOf("options"))) {
      parseEntry(option.value(), position.child(option), inherited);
    }
    validator.textAt(entry, "include").ifPresent(path -> include(path, entry, position, inherited));
  }

  private void include(
      String path, Node entry, EntryPosition position, InheritedSettings inherited) {
    Location location = entry.get("include").location();
    Path file = host.resolve(position.baseFolder(), path);
    if (!host.isFile(file)) {
      validator.error(location, new CbfProblem.MissingInclude(path));
    } else if (includeStack.contains(host.realPath(file))) {
      validator.error(location, new CbfProblem.IncludeCycle(path));
    } else if (includeStack.size() > Limits.MAX_INCLUDE_DEPTH) {
      throw new RefusalException(location, new CbfProblem.IncludesTooDeep());
    } else {
      Path folder = FilePaths.parent(file);
      InheritedSettings settings =
          entry.has("directory") ? inherited : inherited.withFolder(RelativePath.of(folder));
      parseFile(file, position.name(), folder, settings);
    }
  }

  private void addTask(
      EntryPosition position,
      Metadata metadata,
      Node command,
      Node ownVariables,
      InheritedSettings settings) {
    Map<String, List<String>> linesByOs = commandParser.parse(command);
    List<String> lines = new ArrayList<>();
    linesByOs.values().forEach(lines::addAll);
    if (lines.isEmpty() && settings.flow().summary().isEmpty()) {
      reportNothingToRun(position);
      return;
    }
    String name = position.taskName();
    if (name.isEmpty()) {
      validator.error(position.location(), new CbfProblem.UnnamedCommand());
    }
    // A task asks for an inherited variable only if it uses it.
    List<Variable> variables = new ArrayList<>();
    for (Variable variable : settings.variables()) {
      if (ownVariables.has(variable.name()) || uses(variable, lines, metadata, settings)) {
        variables.add(variable);
      }
    }
    Recipe recipe = new CbfRecipe(name, linesByOs, host.os(), settings);
    Task task =
        new Task(name, source, position.location(), metadata, recipe, variables, settings.flow());
    Task earlier = tasks.putIfAbsent(name, task);
    if (earlier != null) {
      validator.error(
          position.location(), new CbfProblem.DuplicateTask(name, earlier.location().line()));
    }
  }

  private static boolean uses(
      Variable variable, List<String> lines, Metadata metadata, InheritedSettings settings) {
    TaskFlow flow = settings.flow();
    List<String> templates = new ArrayList<>(lines);
    templates.addAll(
        List.of(metadata.message(), flow.confirm(), flow.summary(), settings.folder().written()));
    flow.cleanup().forEach(reference -> templates.add(reference.text()));
    flow.service().ifPresent(service -> templates.addAll(service.templates()));
    settings.environment().forEach(envVar -> templates.add(envVar.value()));
    return templates.stream()
        .anyMatch(template -> Placeholders.bracedNames(template).contains(variable.name()));
  }

  private void reportNothingToRun(EntryPosition position) {
    // An error inside the entry is the better explanation.
    if (!validator.hasErrorAtOrAfter(position.location().line())) {
      validator.error(position.location(), new CbfProblem.NothingToRun(position.taskName()));
    }
  }

  private void countEntry(EntryPosition position) {
    if (++entryCount > Limits.MAX_TASKS) {
      throw new RefusalException(position.location(), new CbfProblem.TooManyEntries());
    }
  }
}
