package jog.core.source.taskfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;

/** Follows a Taskfile's includes, and merges their tasks by Task's rules. */
final class TaskfileMerger {
  private static final int MAX_FILES = Limits.MAX_INCLUDE_DEPTH * 100;
  private static final String DEFAULT_TASK = "default";

  /** One file's tasks and those of its includes, under the names that they have in that file. */
  private record Names(Map<String, TaskfileEntry> tasks, Set<String> unlistedPrefixes) {
    Names() {
      this(new LinkedHashMap<>(), new LinkedHashSet<>());
    }
  }

  private final Host host;
  private final TaskfileFindings findings;
  private final List<Node> files = new ArrayList<>();
  private final Map<Path, Names> namesByFile = new HashMap<>();

  /** The files whose includes are being followed, the root first. */
  private final List<Path> openFiles = new ArrayList<>();

  private Optional<SchemaVersion> rootVersion = Optional.empty();
  private boolean hasUnreadFiles;
  private long mergedNameCount;

  private TaskfileMerger(Host host, TaskfileFindings findings) {
    this.host = host;
    this.findings = findings;
  }

  /** The result is of no use if there are errors among the findings. */
  static MergedTaskfile merge(Host host, Path root, TaskfileFindings findings) {
    TaskfileMerger merger = new TaskfileMerger(host, findings);
    Names names = merger.read(root);
    return new MergedTaskfile(
        merger.files, names.tasks(), names.unlistedPrefixes(), merger.hasUnreadFiles);
  }

  private Names read(Path file) {
    Names known = namesByFile.get(file);
    if (known != null) {
      return known;
    }
    Names names = new Names();
    namesByFile.put(file, names);
    Node yaml;
    try {
      yaml = TaskfileYaml.read(host, file);
    } catch (RefusalException unreadable) {
      findings.errors(unreadable.problems());
      return names;
    }
    files.add(yaml);
    checkHeader(yaml);
    new TaskfileValidator(findings).validate(yaml);
    for (Node.Field task : TaskfileYaml.namedFields(yaml.get("tasks"))) {
      if (!task.key().equals(TaskfileYaml.MERGE_KEY)) {
        names.tasks().put(task.key(), TaskfileEntry.of(task));
      }
    }
    openFiles.add(file);
    for (Node.Field field : TaskfileYaml.namedFields(yaml.get("includes"))) {
      TaskfileInclude include = new TaskfileInclude(field.key(), field.value(), field.location());
      add(names, include, follow(include, file, yaml));
    }
    openFiles.remove(file);
    return names;
  }

  private void checkHeader(Node yaml) {
    Node written = yaml.get("version");
    Optional<SchemaVersion> version = written.text().flatMap(SchemaVersion::parse);
    if (written instanceof Node.Empty) {
      findings.error(yaml.location(), new TaskfileProblem.NoVersion());
    } else if (version.isEmpty() || !version.get().isSupported()) {
      findings.error(
          written.location(), new TaskfileProblem.UnsupportedVersion(yaml.text("version")));
    } else if (openFiles.isEmpty()) {
      rootVersion = version;
    } else if (rootVersion.isPresent() && !rootVersion.get().isSameAs(version.get())) {
      findings.error(
          written.location(), new TaskfileProblem.VersionsDiffer(files.get(0).text("version")));
    }
    if (!openFiles.isEmpty() && !yaml.get("dotenv").texts().isEmpty()) {
      findings.error(yaml.get("dotenv").location(), new TaskfileProblem.DotenvInInclude());
    }
  }

  /** The names in an included file; none if there is no such file. */
  private Names follow(TaskfileInclude include, Path includingFile, Node includingYaml) {
    IncludePath expander = new IncludePath(host, includingYaml.get("vars"));
    Optional<String> expanded = expander.expand(include.path());
    if (expanded.isEmpty()) {
      return unread(include);
    }
    Path path = host.resolve(FilePaths.parent(includingFile), expanded.get());
    Path file = host.isFolder(path) ? TaskfileReader.defaultFileIn(host, path).orElse(path) : path;
    Host.FileKind kind = host.fileKind(file);
    boolean isCycle = openFiles.contains(file);
    if (kind == Host.FileKind.FILE && !isCycle) {
      boolean isBounded = openFiles.size() <= Limits.MAX_INCLUDE_DEPTH && files.size() < MAX_FILES;
      return isBounded ? read(file) : unread(include);
    } else if (kind != Host.FileKind.OTHER && !isCycle && include.isOptional()) {
      return new Names();
    } else if (kind == Host.FileKind.OTHER || !expander.isCertain()) {
      return unread(include);
    }
    findings.error(include.location(), whyNotIncluded(include, expander, file));
    return new Names();
  }

  private TaskfileProblem whyNotIncluded(TaskfileInclude include, IncludePath expander, Path file) {
    if (include.namespace().equals(TaskfileYaml.MERGE_KEY)) {
      return new TaskfileProblem.MergeKeyNotApplied();
    } else if (include.path().isEmpty()) {
      return new TaskfileProblem.IncludeWithoutPath(include.namespace());
    } else if (expander.laterVariable().isPresent()) {
      return new TaskfileProblem.VariableNotYetSet(expander.laterVariable().get());
    } else if (!openFiles.contains(file)) {
      return new TaskfileProblem.MissingInclude(host.displayPath(file));
    }
    List<Path> cycle =
        new ArrayList<>(openFiles.subList(openFiles.indexOf(file), openFiles.size()));
    cycle.add(file);
    return new TaskfileProblem.IncludeCycle(cycle.stream().map(host::displayPath).toList());
  }

  private Names unread(TaskfileInclude include) {
    hasUnreadFiles = true;
    findings.warning(include.location(), new TaskfileProblem.IncludeNotRead(include.namespace()));
    return new Names(Map.of(), Set.of(""));
  }

  private void add(Names names, TaskfileInclude include, Names included) {
    for (TaskfileEntry original : included.tasks().values()) {
      if (include.excludes(original.name())) {
        continue;
      }
      TaskfileEntry entry = original.through(include);
      count(1 + entry.aliases().size(), include);
      TaskfileEntry earlier = names.tasks().putIfAbsent(entry.name(), entry);
      if (earlier != null) {
        String place =
            host.displayPath(earlier.location().file()) + ":" + earlier.location().line();
        findings.error(include.location(), new TaskfileProblem.NameTaken(entry.name(), place));
      }
    }
    if (included.tasks().containsKey(DEFAULT_TASK)
        && !include.isFlattened()
        && !names.tasks().containsKey(include.namespace())) {
      names
          .tasks()
          .computeIfPresent(
              include.qualify(DEFAULT_TASK), (name, entry) -> entry.asDefaultOf(include));
    }
    if (!include.isInternal()) {
      addUnlistedPrefixes(names, include, included.unlistedPrefixes());
      addUnlistedPrefixes(names, include, include.excludedPrefixes());
    }
  }

  private void addUnlistedPrefixes(
      Names names, TaskfileInclude include, Collection<String> prefixes) {
    for (String prefix : prefixes) {
      count(1 + include.aliases().size(), include);
      names.unlistedPrefixes().add(include.qualify(prefix));
      for (String alias : include.aliases()) {
        names.unlistedPrefixes().add(TaskfileInclude.qualify(alias, prefix));
      }
    }
  }

  /** Files that each include the next one twice would double the names at every level. */
  private void count(int names, TaskfileInclude include) {
    mergedNameCount += names;
    if (mergedNameCount > Limits.MAX_TASKS) {
      throw new RefusalException(
          include.location(), new CommonProblem.TooManyItems("included names"));
    }
  }
}
