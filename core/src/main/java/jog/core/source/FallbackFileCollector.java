package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.source.spi.SourceReader;
import jog.core.task.TaskFile;
import jog.core.task.UnlistedTasks;

/** Finds and reads the files of the {@linkplain SourceKind#isFallback fallback sources}. */
final class FallbackFileCollector {
  private final Host host;
  private final LoadOptions options;
  private final TaskFileLoader loader;
  private final List<SourceReader> pending = new ArrayList<>();
  private final List<TaskFile> files = new ArrayList<>();

  /** Many sources share a pyproject.toml, and would each report its syntax error. */
  private final Set<List<?>> reported = new HashSet<>();

  FallbackFileCollector(TaskFileLoader loader, SkippedSources skipped) {
    this.host = loader.host();
    this.options = loader.options();
    this.loader = loader;
    for (SourceReader reader : ReaderRegistry.fallbackReaders()) {
      if (skipped.allows(reader.kind(), options)) {
        pending.add(reader);
      }
    }
  }

  /** The nearest folder with a file that marks a project. No file is read for this. */
  static Optional<Path> nearestProjectFolder(Host host) {
    return foldersToSearch(host).stream()
        .filter(folder -> hasProjectFile(host, folder, host.nameLookup(folder)))
        .findFirst();
  }

  private static boolean hasProjectFile(Host host, Path folder, Predicate<String> present) {
    return ReaderRegistry.fallbackReaders().stream()
        .anyMatch(
            reader -> reader.marksProject() && !reader.filesIn(host, folder, present).isEmpty());
  }

  /**
   * From the current folder up to the repository's root. The home counts only from inside itself.
   */
  private static List<Path> foldersToSearch(Host host) {
    Path home = host.home().map(host::realPath).orElse(null);
    List<Path> folders = new ArrayList<>();
    for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
      if (folder.equals(home) && !folders.isEmpty()) {
        break;
      }
      folders.add(folder);
      if (host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return folders;
  }

  /** Each source's nearest file with tasks, placed among the primary files by its distance. */
  List<TaskFile> nearestFiles(List<TaskFile> primaryFiles, Path projectRoot) {
    for (Path folder : foldersToSearch(host)) {
      Predicate<String> present = host.nameLookup(folder);
      addFilesIn(
          folder,
          present,
          () ->
              folder.equals(projectRoot)
                  || host.isRepositoryRoot(folder)
                  || hasProjectFile(host, folder, present));
    }
    return mergedWith(primaryFiles);
  }

  /** The files of one folder, and none from above it. */
  List<TaskFile> filesIn(Path folder, List<TaskFile> primaryFiles) {
    addFilesIn(folder, host.nameLookup(folder), () -> true);
    return mergedWith(primaryFiles);
  }

  /** What each source that knows the file's name, or that {@code --from} names, reads from it. */
  List<TaskFile> namedFile(Path file) {
    for (SourceReader reader : pending) {
      if (options.source().isPresent() || reader.recognizes(file)) {
        add(reader, file, FilePaths.parent(file));
      }
    }
    return List.copyOf(files);
  }

  private void addFilesIn(Path folder, Predicate<String> present, BooleanSupplier isProject) {
    for (SourceReader reader : List.copyOf(pending)) {
      int countBefore = files.size();
      for (Path file : reader.filesIn(host, folder, present)) {
        Optional<TaskFile> foreign = loader.skipIfForeign(reader, folder, file);
        if (foreign.isPresent()) {
          add(foreign.get(), folder);
        } else if (reader.marksProject() || (!isSystemFolder(folder) && isProject.getAsBoolean())) {
          add(reader, file, folder);
        }
      }
      if (files.size() > countBefore) {
        pending.remove(reader);
      }
    }
  }

  /** The {@code bin} of these holds installed programs, and no project's scripts. */
  private boolean isSystemFolder(Path folder) {
    return folder.getParent() == null
        || folder.equals(host.home().map(host::realPath).orElse(null))
        || List.of("/usr", "/usr/local", "/opt/homebrew").contains(folder.toString());
  }

  private void add(SourceReader reader, Path file, Path folder) {
    TaskFile loaded = load(reader, file);
    if (options.source().isPresent()) {
      // With the tool named, a name needs no prefix to be passed to it.
      UnlistedTasks prefixed = loaded.unlisted();
      loaded =
          loaded.withUnlisted(
              name -> prefixed.find(name).or(() -> prefixed.find(reader.kind().prefix() + name)));
    }
    add(loaded, folder);
  }

  /** A reader's own fault must not take the other sources' tasks out of the menu. */
  private TaskFile load(SourceReader reader, Path file) {
    try {
      return loader.load(reader, file);
    } catch (RuntimeException | StackOverflowError fault) {
      Problem problem =
          Problem.warning(
              Location.of(file), new ProjectProblem.ReaderFailed(reader.kind(), fault.toString()));
      return TaskFile.ofProblems(reader.kind(), file, List.of(problem));
    }
  }

  /** Errors become warnings, so that such a file never blocks another source's task. */
  private void add(TaskFile file, Path folder) {
    List<Problem> warnings = new ArrayList<>();
    for (Problem problem : file.problems()) {
      if (reported.add(problem.displayKey())) {
        warnings.add(Problem.warning(problem.location(), problem.detail()));
      }
    }
    if (!file.tasks().isEmpty() || !warnings.isEmpty()) {
      files.add(
          new HiddenNames(options.hidden())
              .applyTo(file.withProblems(warnings).withFolder(folder)));
    }
  }

  private List<TaskFile> mergedWith(List<TaskFile> primaryFiles) {
    List<TaskFile> all = new ArrayList<>();
    // The copying constructor links a lambda, which takes 3 ms.
    Deque<TaskFile> remaining = new ArrayDeque<>();
    files.forEach(remaining::add);
    for (TaskFile primary : primaryFiles) {
      while (!remaining.isEmpty() && isNearer(remaining.getFirst(), primary)) {
        all.add(remaining.removeFirst());
      }
      all.add(primary);
    }
    all.addAll(remaining);
    return all;
  }

  private static boolean isNearer(TaskFile fallback, TaskFile primary) {
    return primary.source().isPersonal() || !primary.path().startsWith(fallback.folder());
  }
}
