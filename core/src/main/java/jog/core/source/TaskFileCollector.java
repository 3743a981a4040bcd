package jog.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.cbf.CbfReader;
import jog.core.source.nrg.NrgReader;
import jog.core.source.nrun.NrunScripts;
import jog.core.source.spi.SourceReader;
import jog.core.store.Config;
import jog.core.store.SavedScripts;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/**
 * Finds the primary sources' files and collects them. Files that are added earlier take precedence.
 */
final class TaskFileCollector {
  private final Host host;
  private final Config config;
  private final LoadOptions options;
  private final TaskFileLoader loader;
  private final List<SourceReader> readers;
  private final List<TaskFile> files = new ArrayList<>();
  private final SkippedSources skippedAtFirst;

  TaskFileCollector(TaskFileLoader loader, SkippedSources skipped) {
    this.host = loader.host();
    this.config = loader.config();
    this.options = loader.options();
    this.loader = loader;
    this.skippedAtFirst = skipped;
    this.readers = ReaderRegistry.readers(host, options.behavior());
  }

  List<TaskFile> files() {
    List<TaskFile> allowed = new ArrayList<>();
    SkippedSources skipped = skipped();
    for (TaskFile file : files) {
      // A nearer file was read before the jog.yml that turns its source off.
      if (options.file().isPresent()
          || !file.skippedSources().isEmpty()
          || skipped.allows(file.source(), options)) {
        allowed.add(new HiddenNames(options.hidden()).applyTo(file));
      }
    }
    return allowed;
  }

  SkippedSources skipped() {
    return skippedAtFirst.plus(files);
  }

  /**
   * Adds the file that {@code --file} names, unless it is a fallback source's. Returns whether it
   * did.
   */
  boolean addNamedFile(Path file) {
    if (options.source().filter(SourceKind::isFallback).isPresent()) {
      return false;
    }
    TaskFile loaded = loader.load(readerFor(file), file);
    // A file of jog's own may have any name, even compose.yml.
    if (options.source().isEmpty()
        && loaded.source() == SourceKind.JOG
        && loaded.isBroken()
        && ReaderRegistry.fallbackReaders().stream().anyMatch(reader -> reader.recognizes(file))) {
      return false;
    }
    return files.add(loaded);
  }

  /**
   * Adds each reader's nearest file, from the current folder upward. The search ends at a
   * repository's root if anything was found by then.
   *
   * @return the folder of the nearest file
   */
  Optional<Path> addNearestFiles() {
    List<SourceReader> pending = new ArrayList<>(readers);
    Path home = host.home().map(host::realPath).orElse(null);
    Path nearest = null;
    for (Path folder : FilePaths.selfAndAncestors(host.directory())) {
      Predicate<String> present = host.nameLookup(folder);
      for (SourceReader reader : List.copyOf(pending)) {
        boolean personal = reader.isPersonalAtHome() && folder.equals(home);
        if (!personal && addFiles(reader, folder, present)) {
          int position = pending.indexOf(reader);
          pending.remove(position);
          Optional<SourceReader> above = reader.readerAbove(host, folder);
          if (above.isPresent()) {
            pending.add(position, above.get());
          }
          if (nearest == null) {
            nearest = folder;
          }
        }
      }
      if (nearest != null && host.isRepositoryRoot(folder)) {
        break;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Adds the files of one folder, and none from above it. */
  void addFilesIn(Path folder) {
    Predicate<String> present = host.nameLookup(folder);
    for (SourceReader reader : readers) {
      addFiles(reader, folder, present);
    }
  }

  /** Adds the user's own tasks: nrun's, nrg's and the saved scripts. */
  void addPersonalFiles(Path projectRoot) {
    if (options.includes(SourceKind.NRUN)) {
      files.addAll(NrunScripts.read(host, config, projectRoot));
    }
    if (options.includes(SourceKind.NRG)) {
      NrgReader nrg = new NrgReader();
      files.addAll(nrg.readConfigured(host, config.legacy(), projectRoot));
      host.home().ifPresent(home -> addFiles(nrg, home, host.nameLookup(home)));
    }
    if (options.includes(SourceKind.SAVED)) {
      addSavedScripts(projectRoot);
    }
  }

  private void addSavedScripts(Path projectRoot) {
    try {
      new SavedScripts(host)
          .all()
          .forEach((title, file) -> files.add(CbfReader.readSaved(host, file, title)));
    } catch (RefusalException damagedIndex) {
      files.add(TaskFile.ofProblems(SourceKind.SAVED, projectRoot, damagedIndex.problems()));
    }
  }

  /** The reader that {@code --from} names, else the one that knows the file's name, else jog's. */
  private SourceReader readerFor(Path file) {
    for (SourceReader reader : readers) {
      boolean matches =
          options.source().isPresent() ? options.includes(reader.kind()) : reader.recognizes(file);
      if (matches) {
        return reader;
      }
    }
    return CbfReader.shared();
  }

  /**
   * Adds a reader's files in one folder, and returns whether there are any. Files that {@code
   * --from} excludes count too, so that it does not move the project's root.
   */
  private boolean addFiles(SourceReader reader, Path folder, Predicate<String> present) {
    boolean found = false;
    for (Path file : reader.filesIn(host, folder, present)) {
      Optional<TaskFile> foreign = loader.skipIfForeign(reader, folder, file);
      if (foreign.isPresent()) {
        files.add(foreign.get());
        continue;
      }
      found = true;
      if (skipped().allows(reader.kind(), options)) {
        files.add(loader.load(reader, file));
      }
    }
    return found;
  }
}
