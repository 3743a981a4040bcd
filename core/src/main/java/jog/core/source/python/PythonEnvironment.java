package jog.core.source.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.python.DependencySet.Kind;
import jog.core.task.SourceKind;

/** Which tool manages a Python project's environment, and how a program is run in it. */
public final class PythonEnvironment {
  private final Host host;
  private final Path folder;
  private final Node pyproject;
  private final Dependencies dependencies;
  private final Optional<SourceKind> manager;

  private PythonEnvironment(Host host, Path folder) {
    this.host = host;
    this.folder = folder;
    this.pyproject = Pyproject.orEmpty(host, folder);
    this.dependencies = new Dependencies(pyproject);
    this.manager = pyproject instanceof Node.Mapping ? detect() : Optional.empty();
  }

  /** Never refuses: a folder with no readable {@code pyproject.toml} has no manager. */
  public static PythonEnvironment of(Host host, Path folder) {
    return host.memo()
        .computeIfAbsent(
            "Python environment of " + folder, () -> new PythonEnvironment(host, folder));
  }

  /** uv, poetry, pdm or hatch. */
  public Optional<SourceKind> manager() {
    return manager;
  }

  /** A lock file counts most. Of several, the first whose tool is configured too. */
  private Optional<SourceKind> detect() {
    Predicate<String> present = host.nameLookup(folder);
    List<SourceKind> locked =
        List.of(SourceKind.UV, SourceKind.POETRY, SourceKind.PDM).stream()
            .filter(tool -> present.test(tool.key() + ".lock"))
            .toList();
    if (!locked.isEmpty()) {
      return locked.stream()
          .filter(tool -> isConfigured(tool, present))
          .findFirst()
          .or(() -> Optional.of(locked.get(0)));
    } else if (UvWorkspace.rootAbove(host, folder).isPresent()) {
      return Optional.of(SourceKind.UV);
    }
    return List.of(SourceKind.POETRY, SourceKind.UV, SourceKind.PDM, SourceKind.HATCH).stream()
        .filter(tool -> isConfigured(tool, present))
        .findFirst()
        .or(() -> Optional.of(SourceKind.POETRY).filter(unused -> hasPoetryBackend()));
  }

  /** Unlike the other backends, this one is hardly used without its tool. */
  private boolean hasPoetryBackend() {
    return pyproject.get("build-system").text("build-backend").startsWith("poetry");
  }

  /** The settings of a build backend, or of {@code uv pip}, say nothing of the environment. */
  private boolean isConfigured(SourceKind tool, Predicate<String> present) {
    if (tool == SourceKind.HATCH) {
      return !HatchEnvironments.in(host, folder).table().fields().isEmpty();
    }
    Node table = pyproject.at("tool", tool.key());
    if (table.text("managed").equals("false")) {
      return false;
    }
    List<String> otherKeys = List.of("build", "build-backend", "version", "pip");
    return present.test(tool.key() + ".toml")
        || (table instanceof Node.Mapping && table.fields().isEmpty())
        || table.fields().stream().anyMatch(field -> !otherKeys.contains(field.key()));
  }

  /**
   * The words that run a program of a package: through the manager if the project depends on the
   * package, as in {@code uv run --group test tox}; else the program alone, from the {@code PATH}.
   *
   * @param packageName in lower case, with hyphens
   */
  public List<String> command(String packageName, String program) {
    return managedCommand(packageName, program).orElse(List.of(program));
  }

  /** As {@link #command}; empty unless the manager installs the package. */
  public Optional<List<String>> managedCommand(String packageName, String program) {
    if (manager.isEmpty()) {
      return Optional.empty();
    }
    List<DependencySet> sets = dependencies.setsWith(packageName);
    if (manager.get() == SourceKind.HATCH) {
      return HatchEnvironments.in(host, folder)
          .installing(packageName, sets)
          .map(name -> List.of("hatch", "run", name + ":" + program));
    }
    List<String> words = new ArrayList<>(List.of(manager.get().key(), "run"));
    if (manager.get() == SourceKind.UV) {
      PythonEnvironment owner = sets.isEmpty() ? workspaceRoot().orElse(this) : this;
      if (!owner.dependsOn(packageName)) {
        return Optional.empty();
      } else if (!owner.folder.equals(folder)) {
        words.addAll(
            List.of("--project", folder.relativize(owner.folder).toString(), "--all-packages"));
      }
      owner.optionalSetWith(packageName).ifPresent(set -> words.addAll(set.flags()));
    } else if (sets.isEmpty()) {
      return Optional.empty();
    }
    words.add(program);
    return Optional.of(words);
  }

  /**
   * What has to run before {@link #command}; mostly nothing. poetry and pdm have no flag that adds
   * an optional group or an extra to a run.
   */
  public List<String> setupCommand(String packageName) {
    Optional<DependencySet> set = optionalSetWith(packageName);
    if (set.isPresent() && isManagedBy(SourceKind.POETRY)) {
      String flag = set.get().kind() == Kind.GROUP ? "--with" : "--extras";
      return List.of("poetry", "install", flag, set.get().name());
    } else if (set.isPresent() && isManagedBy(SourceKind.PDM)) {
      return List.of("pdm", "install", "--group", set.get().name());
    }
    return List.of();
  }

  /**
   * The words that run a module with the environment's Python. Unlike a program's name, they never
   * reach a program on the {@code PATH} that belongs to another environment.
   */
  public List<String> moduleCommand(String module) {
    return manager
        .map(tool -> List.of(tool.key(), "run", "python", "-m", module))
        .orElseGet(() -> List.of(virtualEnvironment().python(), "-m", module));
  }

  public boolean isManagedBy(SourceKind tool) {
    return manager.isPresent() && manager.get() == tool;
  }

  /** Whether the project names a package, or a plugin for it, in any group or extra. */
  public boolean dependsOn(String packageName) {
    return !dependencies.setsWith(packageName).isEmpty();
  }

  /** The group or extra to ask for, if the manager does not install the package by default. */
  public Optional<DependencySet> optionalSetWith(String packageName) {
    List<DependencySet> sets = dependencies.setsWith(packageName);
    if (sets.stream().anyMatch(this::isDefault)) {
      return Optional.empty();
    }
    // A group for type checks often has pytest too, but not all that the tests need.
    String purpose =
        switch (packageName) {
          case "pytest" -> "test";
          case "mkdocs", "sphinx" -> "doc";
          case "mypy", "pyright" -> "typ";
          default -> packageName;
        };
    return sets.stream()
        .filter(set -> set.name().contains(purpose))
        .findFirst()
        .or(() -> sets.stream().findFirst());
  }

  /** Where programs are if there is no manager. */
  public VirtualEnvironment virtualEnvironment() {
    return VirtualEnvironment.of(host, folder);
  }

  /** Whether the project itself is installed into its environment, with its entry points. */
  public boolean installsProject() {
    Node tool = pyproject.get("tool");
    if (isManagedBy(SourceKind.UV)) {
      return tool.at("uv", "package")
          .text()
          .map("true"::equals)
          .orElse(pyproject.has("build-system"));
    }
    boolean isTurnedOff =
        tool.get("poetry").text("package-mode").equals("false")
            || tool.get("pdm").text("distribution").equals("false")
            || tool.get("pdm").text("package-type").equals("application");
    return !isTurnedOff
        && (pyproject.has("project") || pyproject.has("build-system") || tool.has("poetry"));
  }

  private Optional<PythonEnvironment> workspaceRoot() {
    return UvWorkspace.rootAbove(host, folder).map(root -> of(host, root));
  }

  private boolean isDefault(DependencySet set) {
    if (set.kind() != Kind.GROUP || manager.isEmpty()) {
      return set.kind() == Kind.MAIN;
    } else if (manager.get() != SourceKind.UV) {
      return !pyproject.at("tool", "poetry", "group", set.name()).text("optional").equals("true");
    }
    Node groups = pyproject.at("tool", "uv", "default-groups");
    List<String> names = groups instanceof Node.Empty ? List.of("dev") : groups.texts();
    return groups.text().equals(Optional.of("all"))
        || names.stream()
            .anyMatch(name -> new DependencySet(Kind.GROUP, name).key().equals(set.key()));
  }
}
