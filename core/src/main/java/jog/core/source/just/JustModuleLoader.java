package jog.core.source.just;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** Reads a root justfile with all its imports and modules. */
final class JustModuleLoader {
  /**
   * A justfile's modules.
   *
   * @param problems errors, and a warning for each place that is not understood
   */
  record Result(JustModule root, List<Problem> problems) {
    boolean isBroken() {
      return problems.stream().anyMatch(Problem::isError);
    }
  }

  /** Modules that load one file twice would double the work at each level. */
  private static final int MAX_FILES = 10_000;

  private static final int MAX_PROBLEMS = 20;

  private final Host host;
  private final Map<Path, Justfile> parsedFiles = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  /** These count only if all is understood, since the rest may define or allow anything. */
  private final List<Problem> definitionProblems = new ArrayList<>();

  /** The files that are being read, the outermost first. */
  private final List<Path> openFiles = new ArrayList<>();

  private int fileCount;
  private int statementCount;

  private JustModuleLoader(Host host) {
    this.host = host;
  }

  static Result load(Host host, Path file) {
    JustModuleLoader loader = new JustModuleLoader(host);
    JustModule root = new JustModule(file);
    // just takes the code blocks out of a Markdown file, which jog does not.
    if (FilePaths.name(file).toLowerCase(Locale.ROOT).endsWith(".md")) {
      loader.giveUp(root, Location.of(file), "Markdown");
    } else {
      loader.loadModule(root);
    }
    if (loader.problems.isEmpty()) {
      loader.problems.addAll(loader.definitionProblems);
    }
    loader.problems.sort(Comparator.comparing(problem -> !problem.isError()));
    return new Result(root, loader.problems.stream().limit(MAX_PROBLEMS).toList());
  }

  private void loadModule(JustModule module) {
    Map<Path, JustDefinitions.Source> sources = new HashMap<>();
    addSource(module, module.file(), sources);
    definitionProblems.addAll(JustDefinitions.define(host, module, sources));
    definitionProblems.addAll(JustModuleChecker.check(module));
  }

  private void addSource(JustModule module, Path file, Map<Path, JustDefinitions.Source> sources) {
    JustDefinitions.Source source =
        new JustDefinitions.Source(
            enabledStatements(module, file), new ArrayList<>(), openFiles.size());
    sources.put(file, source);
    openFiles.add(file);
    // just takes the last import first, which decides how deep a file is that two others import.
    for (int i = source.statements().size() - 1; i >= 0; i--) {
      Justfile.Statement statement = source.statements().get(i);
      if (statement instanceof Justfile.ImportStatement imported) {
        Path found = findImport(module, imported).orElse(null);
        if (found != null) {
          source.imports().add(0, found);
          if (!sources.containsKey(found)) {
            addSource(module, found, sources);
          }
        }
      } else if (statement instanceof Justfile.ModuleStatement declared
          && !addSubmodule(module, declared)) {
        source.statements().remove(i);
      }
    }
    openFiles.remove(openFiles.size() - 1);
  }

  private List<Justfile.Statement> enabledStatements(JustModule module, Path file) {
    Justfile justfile = parsedFiles.get(file);
    if (justfile == null) {
      justfile = Justfile.parse(host.readText(file), file);
      parsedFiles.put(file, justfile);
      if (justfile.problems().stream().anyMatch(Problem::isError) && hasStrayReturn(file)) {
        giveUp(module, Location.of(file), "a carriage return inside a line");
      } else {
        problems.addAll(justfile.problems());
      }
    }
    fileCount++;
    statementCount += justfile.statements().size();
    module.isUnderstood &= justfile.problems().isEmpty();
    List<Justfile.Statement> enabled = new ArrayList<>();
    for (Justfile.Statement statement : justfile.statements()) {
      JustAttributes attributes = statement.head().attributes();
      if (attributes.isEnabledOn(host.os())) {
        enabled.add(statement);
      } else if (attributes.mayBeEnabledOn(host.os())) {
        giveUp(module, statement.head().location(), "the attribute for a system");
      }
    }
    return enabled;
  }

  /** jog's decoder takes it for a line break, but just keeps it as part of a command or string. */
  private boolean hasStrayReturn(Path file) {
    String text = new String(host.readBytes(file), UTF_8);
    return text.contains("\n") && text.replace("\r\n", "").contains("\r");
  }

  private Optional<Path> findImport(JustModule module, Justfile.ImportStatement statement) {
    Optional<String> path = evaluatePath(module, statement.head(), statement.path());
    if (path.isEmpty()) {
      return Optional.empty();
    }
    Path file = host.resolve(folderOf(statement), path.get());
    if (host.isFile(file)) {
      return canLoad(module, statement, file) ? Optional.of(file) : Optional.empty();
    } else if (!statement.isOptional()) {
      fail(statement, new JustProblem.MissingImport(path.get()));
    }
    return Optional.empty();
  }

  /** Returns whether the module has a file. */
  private boolean addSubmodule(JustModule module, Justfile.ModuleStatement statement) {
    String name = statement.head().name();
    Optional<String> path =
        statement.path().flatMap(written -> evaluatePath(module, statement.head(), written));
    if (statement.path().isPresent() && path.isEmpty()) {
      return false;
    }
    List<Path> files = JustfileSearch.moduleFiles(host, folderOf(statement), name, path);
    if (files.size() > 1) {
      fail(statement, new JustProblem.SeveralFiles(files.stream().map(host::displayPath).toList()));
    } else if (files.isEmpty() && statement.isOptional()) {
      module.absentModules.add(name);
    } else if (files.isEmpty()) {
      fail(statement, new JustProblem.MissingModule(name));
    } else if (canLoad(module, statement, files.get(0))) {
      JustModule submodule = new JustModule(files.get(0), module, statement.head());
      module.submodules.put(name, submodule);
      loadModule(submodule);
      return true;
    }
    return false;
  }

  private Optional<String> evaluatePath(
      JustModule module, Justfile.Head head, JustExpression written) {
    Optional<String> path = JustConstants.evaluate(written, host, Map.of());
    if (path.isEmpty()) {
      // The variable may still come from a task's own environment.
      giveUp(module, head.location(), "a path with a variable that is not set");
    }
    return path;
  }

  private boolean canLoad(JustModule module, Justfile.Statement statement, Path file) {
    if (openFiles.contains(file)) {
      fail(statement, new JustProblem.CircularImport(host.displayPath(file)));
      return false;
    } else if (openFiles.size() >= Limits.MAX_NESTING
        || fileCount >= MAX_FILES
        || statementCount >= Limits.MAX_TASKS) {
      giveUp(module, statement.head().location(), "so many imports and modules");
      return false;
    }
    return true;
  }

  private static Path folderOf(Justfile.Statement statement) {
    return FilePaths.parent(statement.head().location().file());
  }

  private void fail(Justfile.Statement statement, JustProblem detail) {
    // An attribute that jog does not know may turn the statement off.
    if (statement.head().attributes().all().stream().allMatch(JustAttributes.Attribute::isKnown)) {
      problems.add(Problem.error(statement.head().location(), detail));
    }
  }

  private void giveUp(JustModule module, Location location, String found) {
    module.isUnderstood = false;
    problems.add(Problem.warning(location, new JustProblem.UnknownSyntax(found)));
  }
}
