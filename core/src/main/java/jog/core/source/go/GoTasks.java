package jog.core.source.go;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.spi.EmbeddedArgumentsRecipe;
import jog.core.source.spi.PrefixedTasks;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Chooses the tasks of a go.mod or go.work, and their order. */
final class GoTasks {
  /** More programs than this come last, so that they push no other task off the first screen. */
  private static final int FEW_PROGRAMS = 5;

  private static final List<String> LINT_CONFIGS =
      List.of(".golangci.yml", ".golangci.yaml", ".golangci.toml", ".golangci.json");

  private final Host host;
  private final Path file;
  private final Path folder;
  private final PrefixedTasks tasks;

  GoTasks(Host host, Path file) {
    this.host = host;
    this.file = file;
    this.folder = FilePaths.parent(file);
    this.tasks = new PrefixedTasks(SourceKind.GO, file);
  }

  TaskFile collect() {
    boolean isModule = file.endsWith(GoReader.MODULE_FILE);
    if (!isModule && !file.endsWith(GoReader.WORKSPACE_FILE)) {
      throw new RefusalException(Location.of(file), new GoProblem.OtherFileName());
    }
    // Refuses a folder, a merge conflict and the like.
    host.readText(file);
    List<String> workspace = workspaceModules();
    List<String> modules = isModule ? List.of(".") : workspace;
    if (modules.isEmpty()) {
      return tasks.toFile();
    }
    Map<String, GoProgram> programs = programsByLabel(modules);
    addCommand("build", "Compile every package", "build", packagesOf(modules));
    addCommand("test", "Run the tests", "test", packagesOf(modules));
    if (isModule && workspace.stream().anyMatch(module -> !module.equals("."))) {
      addCommand("test-workspace", "Run the tests of every module", "test", packagesOf(workspace));
    }
    programs.values().stream()
        .filter(program -> programs.size() == 1 || program.path().equals("."))
        .forEach(program -> addRun("run", program, Metadata.Visibility.LISTED));
    if (programs.size() <= FEW_PROGRAMS) {
      addRuns(programs);
    }
    addCommand("vet", "Report suspicious code", "vet", packagesOf(modules));
    // These work on one module only.
    if (isModule) {
      addCommand("fmt", "Format the code", "fmt", packagesOf(modules));
      if (hasLintConfig()) {
        tasks.addCommand("lint", "Lint with golangci-lint", List.of("golangci-lint", "run"));
      }
      tasks.addCommand(
          "tidy", "Match go.mod and go.sum to the imports", List.of("go", "mod", "tidy"));
    } else {
      tasks.addCommand(
          "sync", "Align the modules' dependency versions", List.of("go", "work", "sync"));
    }
    addRuns(programs);
    programs.forEach(
        (label, program) ->
            addCommand(
                "build-" + label,
                "Write the binary " + program.name(),
                "build",
                List.of(program.path())));
    return tasks.toFile();
  }

  /** The modules of a go.work in this folder, unless {@code GOWORK} has go use another or none. */
  private List<String> workspaceModules() {
    Path work = folder.resolve(GoReader.WORKSPACE_FILE);
    if (!host.isFile(work)) {
      return List.of();
    }
    String chosen = host.nonEmptyEnv("GOWORK").orElse("auto");
    if (!chosen.equals("auto")
        && !host.realPath(host.resolve(chosen)).equals(host.realPath(work))) {
      return List.of();
    }
    Set<String> modules = new LinkedHashSet<>();
    for (GoDirectives.Value use : GoDirectives.read(host, work, "use")) {
      Path module = host.resolve(folder, use.text());
      if (GoProgram.isModule(host, module)) {
        modules.add(packagePath(module));
      } else {
        tasks.warn(use.location(), new GoProblem.MissingModule(use.text()));
      }
    }
    return List.copyOf(modules);
  }

  /** Without a leading dot, go would take a folder for an import path. */
  private String packagePath(Path module) {
    if (!module.startsWith(folder)) {
      return module.toString();
    }
    return module.equals(folder)
        ? "."
        : "./" + folder.relativize(module).toString().replace('\\', '/');
  }

  private static List<String> packagesOf(List<String> modules) {
    return modules.stream().map(module -> module + "/...").toList();
  }

  /** Programs that share a name go by their folders, except the one in the root. */
  private Map<String, GoProgram> programsByLabel(List<String> modules) {
    List<GoProgram> programs = new ArrayList<>();
    modules.forEach(
        path -> programs.addAll(GoProgram.inModule(host, host.resolve(folder, path), path)));
    Map<String, Long> countByName =
        programs.stream().collect(Collectors.groupingBy(GoProgram::name, Collectors.counting()));
    Map<String, GoProgram> byLabel = new LinkedHashMap<>();
    for (GoProgram program : programs) {
      boolean keepsName =
          countByName.getOrDefault(program.name(), 0L) == 1 || program.path().equals(".");
      byLabel.put(keepsName ? program.name() : program.path().replaceFirst("^\\./", ""), program);
    }
    return byLabel;
  }

  private boolean hasLintConfig() {
    for (Path ancestor : FilePaths.selfAndAncestors(folder)) {
      if (LINT_CONFIGS.stream().anyMatch(host.nameLookup(ancestor))) {
        return true;
      } else if (host.isRepositoryRoot(ancestor)) {
        break;
      }
    }
    return false;
  }

  /** The program that {@code run} starts is not listed a second time. */
  private void addRuns(Map<String, GoProgram> programs) {
    programs.forEach(
        (label, program) -> {
          boolean isDefault = programs.size() == 1 || program.path().equals(".");
          addRun(
              "run:" + label,
              program,
              isDefault ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED);
        });
  }

  private void addRun(String name, GoProgram program, Metadata.Visibility visibility) {
    tasks.add(
        name,
        Location.of(program.source()),
        Metadata.ofDescription("Build and run " + program.name()).withVisibility(visibility),
        new DelegatedRecipe(tasks.fullName(name), List.of("go", "run", program.path()), folder));
  }

  private void addCommand(String name, String description, String verb, List<String> packages) {
    tasks.add(
        name,
        Location.of(file),
        Metadata.ofDescription(description),
        new EmbeddedArgumentsRecipe(
            tasks.fullName(name),
            new GoCommand(verb, packages)::words,
            folder,
            Delegation.to("go", "")));
  }
}
