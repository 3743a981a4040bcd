package jog.core.source.cbf;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.Placeholders;
import jog.core.task.DotenvSetting;
import jog.core.task.Metadata;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Walks the entries of one file, and of the files that it includes, into tasks. */
final class EntryParser {
  private final Host host;
  private final SourceKind source;
  private final boolean thorough;
  private final NodeValidator values = new NodeValidator();
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<String, Metadata> submenus = new HashMap<>();
  private final Deque<Path> including = new ArrayDeque<>();
  private Optional<DotenvSetting> dotenv = Optional.empty();
  private int entries;

  /**
   * @param thorough see {@link jog.core.source.Reader#readThoroughly}
   */
  EntryParser(Host host, SourceKind source, boolean thorough) {
    this.thorough = thorough;
    this.host = host;
    this.source = source;
  }

  /**
   * @param name what the file's tasks stand under; empty for the top
   * @param base the folder that its paths are relative to
   */
  TaskFile read(Path file, String name, Path base) {
    String title = "";
    try {
      title = file(file, name, base, InheritedSettings.from(base));
    } catch (RefusalException refusal) {
      refusal.problems().forEach(values::add);
    }
    if (values.isBroken() && !thorough) {
      return TaskFile.ofProblems(source, file, values.problems());
    }
    Metadata root =
        new Metadata(
            title,
            submenus.getOrDefault("", Metadata.EMPTY).message(),
            List.of(),
            Metadata.Visibility.LISTED);
    return new TaskFile(
        source, file, root, List.copyOf(tasks.values()), submenus, values.problems(), dotenv);
  }

  /** Adds a file's entries under a name, and returns its title. */
  private String file(Path file, String name, Path base, InheritedSettings inherited) {
    including.push(host.realPath(file));
    TopLevel top = TopLevel.of(Documents.read(host, file), file, values);
    Place place = new Place(name, name, top.title(), base, top.body().location());
    if (top.simple()) {
      simple(top.body(), place, inherited);
    } else {
      advanced(top.body(), place, inherited);
    }
    including.pop();
    return top.title();
  }

  /**
   * Where an entry stands.
   *
   * @param top the name that its file's tasks stand under
   * @param title names a command that stands at the very top
   * @param base the folder that its paths are relative to
   */
  private record Place(String name, String top, String title, Path base, Location at) {
    Place child(Node.Field field) {
      return new Place(
          name.isEmpty() ? field.key() : name + ":" + field.key(), top, "", base, field.location());
    }

    /** A name is looked for in the entry's own file, then in the project, then beside the entry. */
    List<String> prefixes() {
      return Stream.of(
              top.isEmpty() ? "" : top + ":",
              "",
              name.substring(0, name.lastIndexOf(':') + 1),
              name + ":")
          .distinct()
          .toList();
    }

    String taskName() {
      return name.isEmpty() ? title : name;
    }
  }

  private void simple(Node node, Place place, InheritedSettings inherited) {
    count(place);
    if (node instanceof Node.Mapping && !node.fields().isEmpty()) {
      for (Node.Field field : values.fields(node, "a submenu")) {
        simple(field.value(), place.child(field), inherited);
      }
    } else {
      shorthand(node, place, inherited);
    }
  }

  private void advanced(Node node, Place place, InheritedSettings outer) {
    count(place);
    if (!(node instanceof Node.Mapping)) {
      shorthand(node, place, outer);
      return;
    }
    values.expectKeys(node, "an entry", CbfKeys.ENTRY);
    boolean isTask = node.has("command") || FlowParser.runsOthers(node);
    TaskFlow flow =
        FlowParser.under(outer.flow(), node, place.base(), place.prefixes(), host, values);
    if (place.name().isEmpty() && including.size() == 1) {
      dotenv = flow.preconditions().dotenv();
    }
    InheritedSettings inherited =
        outer
            .under(node, place.base(), values)
            .with(FlowParser.passedDown(outer.flow(), flow, isTask));
    Metadata metadata =
        new Metadata(
            values.text(node, "description").orElse(""),
            values.text(node, "message").orElse(""),
            values.texts(node.get("aliases"), "an alias"),
            presence(inherited));
    if (isTask) {
      addTask(
          place,
          metadata,
          CommandKeyParser.read(node.get("command"), values),
          inherited.with(flow),
          node.get("variables"));
    } else if (node.get("options").fields().isEmpty() && !node.has("include")) {
      nothingToRun(place);
    } else if (node.has("finally")) {
      values.warn(
          node.get("finally").location(),
          "`finally` has no effect on a submenu",
          "Move it to a task.");
    }
    for (Node.Field option : values.fields(node.get("options"), "`options`")) {
      advanced(option.value(), place.child(option), inherited);
    }
    values.text(node, "include").ifPresent(written -> include(written, node, place, inherited));
    if (thorough) {
      new EntryLinter(host, values).about(node, inherited, place.base(), isTask);
    }
    if (!isTask) {
      submenus.merge(place.name(), metadata, EntryParser::overIncluded);
    }
  }

  private static Metadata overIncluded(Metadata included, Metadata own) {
    return new Metadata(
        own.description().isEmpty() ? included.description() : own.description(),
        own.message().isEmpty() ? included.message() : own.message(),
        own.aliases(),
        own.visibility());
  }

  private void shorthand(Node node, Place place, InheritedSettings inherited) {
    if (thorough) {
      new EntryLinter(host, values).placeholders(node, inherited);
    }
    addTask(
        place,
        Metadata.EMPTY.withVisibility(presence(inherited)),
        CommandKeyParser.read(node, values),
        inherited,
        new Node.Empty(node.location()));
  }

  private void include(String written, Node entry, Place place, InheritedSettings inherited) {
    Location at = entry.get("include").location();
    Path file = host.resolve(place.base(), written);
    if (!host.isFile(file)) {
      values.error(at, "there is no file " + written, "The path is relative to this file.");
    } else if (including.contains(host.realPath(file))) {
      values.error(at, written + " includes itself", "Remove one `include` of the circle.");
    } else if (including.size() > Limits.MAX_INCLUDE_DEPTH) {
      throw new RefusalException(
          at, "includes go more than " + Limits.MAX_INCLUDE_DEPTH + " files deep", "Flatten them.");
    } else {
      file(
          file,
          place.name(),
          FilePaths.parent(file),
          entry.has("directory")
              ? inherited
              : inherited.in(RelativePath.of(FilePaths.parent(file))));
    }
  }

  private void addTask(
      Place place,
      Metadata metadata,
      Map<String, List<String>> branches,
      InheritedSettings inherited,
      Node ownVariables) {
    List<String> lines = new ArrayList<>();
    branches.values().forEach(lines::addAll);
    String name = place.taskName();
    if (lines.isEmpty() && inherited.flow().summary().isEmpty()) {
      nothingToRun(place);
      return;
    } else if (name.isEmpty()) {
      values.error(place.at(), "this command has no name", "Put it under `options`, with a name.");
    }
    // A submenu's variables are asked only by the tasks that use them.
    List<Variable> variables =
        inherited.variables().stream()
            .filter(
                variable ->
                    ownVariables.has(variable.name())
                        || mentions(variable, lines, metadata, inherited))
            .toList();
    Task task =
        new Task(
            name,
            source,
            place.at(),
            metadata,
            new CbfRecipe(name, branches, host.os(), inherited),
            variables,
            inherited.flow());
    Task earlier = tasks.putIfAbsent(name, task);
    if (earlier != null) {
      values.error(
          place.at(),
          "the task `" + name + "` is already defined on line " + earlier.location().line(),
          "Rename one.");
    }
  }

  private static boolean mentions(
      Variable variable, List<String> lines, Metadata metadata, InheritedSettings inherited) {
    List<String> texts = new ArrayList<>(lines);
    texts.addAll(
        List.of(metadata.message(), inherited.flow().confirm(), inherited.folder().written()));
    inherited.flow().cleanup().forEach(each -> texts.add(each.text()));
    texts.add(inherited.flow().summary());
    inherited.environment().forEach(each -> texts.add(each.value()));
    return texts.stream()
        .anyMatch(text -> Placeholders.bracedNames(text).contains(variable.name()));
  }

  private void nothingToRun(Place place) {
    // An error inside the entry is the better explanation.
    if (values.problems().stream()
        .noneMatch(
            problem ->
                problem.isError()
                    && problem.location() != null
                    && problem.location().line() >= place.at().line())) {
      values.error(
          place.at(),
          "`" + place.taskName() + "` has nothing to run or open",
          "Give it a `command` or `options`.");
    }
  }

  private void count(Place place) {
    if (++entries > Limits.MAX_TASKS) {
      throw new RefusalException(
          place.at(),
          "the file has more than " + Limits.MAX_TASKS + " entries",
          "Split the project.");
    }
  }

  private static Metadata.Visibility presence(InheritedSettings inherited) {
    return inherited.hidden() ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED;
  }
}
