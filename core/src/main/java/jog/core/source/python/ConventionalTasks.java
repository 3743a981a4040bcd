package jog.core.source.python;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.task.SourceKind;

/** Adds the commands that a person would type in a Python project, the most used first. */
public final class ConventionalTasks {
  private final Host host;
  private final PythonTasks tasks;
  private final Node pyproject;
  private final PythonEnvironment environment;
  private final Predicate<String> present;
  private final ToolCommands tools;
  private final Set<String> declared;
  private final Map<String, Node> entryPoints = new LinkedHashMap<>();
  private final Set<String> added = new HashSet<>();

  public ConventionalTasks(Host host, PythonTasks tasks) {
    this.host = host;
    this.tasks = tasks;
    this.pyproject = Pyproject.orEmpty(host, tasks.folder());
    this.environment = PythonEnvironment.of(host, tasks.folder());
    this.present = host.nameLookup(tasks.folder());
    this.tools =
        new ToolCommands(
            environment, pyproject, HatchEnvironments.in(host, tasks.folder()), present);
    this.declared = DeclaredNames.in(host, tasks.folder());
    if (hasEntryPoints()) {
      Stream.of(
              pyproject.at("project", "scripts"),
              pyproject.at("project", "gui-scripts"),
              pyproject.at("tool", "poetry", "scripts"))
          .flatMap(table -> table.fields().stream())
          .forEach(field -> entryPoints.putIfAbsent(field.key(), field.value()));
    }
  }

  /**
   * Adds them all if the source's tool manages the project.
   *
   * @param installCommand that tool's word for installing the dependencies
   */
  public static void addIfManaged(Host host, PythonTasks tasks, String installCommand) {
    addIfManaged(host, tasks, installCommand, () -> {});
  }

  /** The same for a source with scripts, which come right after the task that installs. */
  public static void addIfManaged(
      Host host, PythonTasks tasks, String installCommand, Runnable addScripts) {
    if (!PythonEnvironment.of(host, tasks.folder()).isManagedBy(tasks.kind())) {
      addScripts.run();
      return;
    }
    ConventionalTasks usual = new ConventionalTasks(host, tasks);
    usual.addInstall(installCommand, PythonCommand.of(tasks.kind().key(), installCommand));
    addScripts.run();
    usual.addProjectTasks();
    usual.addBuild();
  }

  /** Otherwise the name would start some other program, or none. */
  private boolean hasEntryPoints() {
    if (environment.isManagedBy(SourceKind.HATCH)) {
      return HatchEnvironments.in(host, tasks.folder()).installsProject(HatchEnvironments.DEFAULT);
    }
    return environment.installsProject();
  }

  /** Adds a task, unless the name is taken. */
  public void add(String name, String description, PythonCommand command) {
    if (!isTaken(name)) {
      added.add(name);
      tasks.addConventional(name, description, command);
    }
  }

  /** Whether the project has given the name to a task of its own, or an earlier task has it. */
  public boolean isTaken(String name) {
    return added.contains(name) || declared.contains(name) || entryPoints.containsKey(name);
  }

  /** Adds the tasks of the project's tools, then its entry points. */
  public void addProjectTasks() {
    if (!hasHatchTests()) {
      addTool("test", "Run the tests with pytest", PythonTool.PYTEST, "");
    }
    addDjango();
    addTool("lint", "Lint with ruff", PythonTool.RUFF, "", "check");
    addTool("lint", "Lint with flake8", PythonTool.FLAKE8, "");
    // A project that has both uses ruff only to lint.
    addTool("format", "Format the code with black", PythonTool.BLACK, ".");
    addTool("format", "Format the code with ruff", PythonTool.RUFF, "", "format");
    addTypeCheckers();
    addGitHooks();
    addDocs();
    entryPoints.forEach(this::addEntryPoint);
  }

  public void addInstall(String name, PythonCommand command) {
    add(name, "Install the project and its dependencies", command);
  }

  public void addBuild() {
    if (environment.installsProject()) {
      add("build", "Build the sdist and the wheel", PythonCommand.of(tasks.kind().key(), "build"));
    }
  }

  /** Whether the project has set up {@code hatch test}, which is then the way to run its tests. */
  public boolean hasHatchTests() {
    return HatchEnvironments.in(host, tasks.folder()).table().has("hatch-test");
  }

  public boolean usesRuff() {
    return PythonTool.RUFF.isConfigured(pyproject, present);
  }

  private void addTool(
      String name, String description, PythonTool tool, String target, String... words) {
    tools
        .ifUsed(tool)
        .ifPresent(
            command -> add(name, description, command.plus(words).withDefaultTarget(target)));
  }

  private void addDjango() {
    if (host.readStart(tasks.folder().resolve("manage.py"), 4096).contains("django")) {
      tools
          .pythonWith("django")
          .map(python -> python.plus("manage.py"))
          .ifPresent(
              manage -> {
                add("runserver", "Start Django's development server", manage.plus("runserver"));
                add("migrate", "Apply the database migrations", manage.plus("migrate"));
                add("test", "Run the tests with Django", manage.plus("test"));
                add("manage", "Run any command of manage.py", manage);
              });
    }
  }

  /** The first is {@code typecheck}, and the others go by their own names. */
  private void addTypeCheckers() {
    List<PythonTool> checkers =
        Stream.of(PythonTool.MYPY, PythonTool.BASEDPYRIGHT, PythonTool.PYRIGHT, PythonTool.TY)
            .filter(tool -> tools.ifUsed(tool).isPresent())
            // basedpyright reads pyright's settings too.
            .filter(
                tool ->
                    tool != PythonTool.PYRIGHT
                        || tools.isDependency(tool)
                        || !tools.isDependency(PythonTool.BASEDPYRIGHT))
            .toList();
    for (PythonTool tool : checkers) {
      addTool(
          tool == checkers.get(0) ? "typecheck" : tool.program(),
          "Check the types with " + tool.program(),
          tool,
          tool == PythonTool.MYPY ? mypyTarget() : "",
          tool == PythonTool.TY ? new String[] {"check"} : new String[0]);
    }
  }

  /** mypy needs a path, unless its settings name what to check. */
  private String mypyTarget() {
    List<String> keys = List.of("files", "packages", "modules");
    Optional<String> ini = Stream.of("mypy.ini", ".mypy.ini").filter(present).findFirst();
    boolean namesTargets =
        ini.isPresent()
            ? host.readStart(tasks.folder().resolve(ini.get()), 65_536)
                .lines()
                .anyMatch(line -> keys.contains(line.split("[=:]", 2)[0].strip()))
            : keys.stream().anyMatch(pyproject.at("tool", "mypy")::has);
    if (namesTargets) {
      return "";
    }
    return host.isFolder(tasks.folder().resolve("src")) ? "src" : ".";
  }

  private void addGitHooks() {
    if (present.test(".pre-commit-config.yaml")) {
      PythonTool tool =
          tools.isDependency(PythonTool.PREK) ? PythonTool.PREK : PythonTool.PRE_COMMIT;
      tools
          .of(tool)
          .ifPresent(
              command -> {
                add(
                    "pre-commit",
                    "Run the pre-commit hooks on all files",
                    command.plus("run", "--all-files"));
                add(
                    "install-hooks",
                    "Install the pre-commit hooks in git",
                    command.plus("install"));
              });
    }
  }

  /** Only with the dependency, since the themes and plugins are needed too. */
  private void addDocs() {
    if (tools.isDependency(PythonTool.MKDOCS)
        && Stream.of("mkdocs.yml", "mkdocs.yaml").anyMatch(present)) {
      addTool("docs", "Serve the documentation with mkdocs", PythonTool.MKDOCS, "", "serve");
    }
    for (String source : List.of("docs", "doc", "docs/source", "doc/source")) {
      if (tools.isDependency(PythonTool.SPHINX) && present.test(source + "/conf.py")) {
        String output =
            source.endsWith("/source") ? source.replace("/source", "/build") : source + "/_build";
        addTool(
            "docs",
            "Build the documentation with Sphinx",
            PythonTool.SPHINX,
            "",
            source,
            output + "/html");
      }
    }
  }

  private void addEntryPoint(String name, Node reference) {
    // hatch would take the first for a matrix variable, and the second for an environment's name.
    if (declared.contains(name)
        || name.startsWith("+")
        || name.contains(":")
        || name.contains("/")) {
      return;
    }
    VirtualEnvironment virtual = environment.virtualEnvironment();
    PythonCommand command =
        environment
            .manager()
            .map(
                tool ->
                    PythonCommand.of(
                        tool.key(), "run", tool == SourceKind.HATCH ? "default:" + name : name))
            .orElseGet(
                () ->
                    PythonCommand.of(
                        virtual.name().isEmpty() && virtual.exists()
                            ? name
                            : virtual.pathIn(
                                virtual.name().orElse(VirtualEnvironment.USUAL_NAME), name)));
    String target = reference.text().orElse(reference.text("reference"));
    tasks.addConventional(
        name, target.isEmpty() ? "Run the entry point" : "Run " + target, command);
  }
}
