package jog.app.repl;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import jog.app.workflow.AppContext;
import jog.app.workflow.InteractiveWorkflow;
import jog.core.exec.process.CancellationToken;
import jog.core.exec.process.Signal;
import jog.core.exec.process.SignalSource;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.PlanOptions;
import jog.core.plan.ReplVariables;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.shell.ShellLine;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.Setting;
import jog.core.text.Printer;
import jog.core.workflow.RunOptions;
import org.jspecify.annotations.Nullable;

/** Where a REPL is, and what it remembers between lines. */
public final class Session {
  private final PlanOptions options;
  private final RunOptions runOptions;
  private final boolean showsCommands;
  private final Path started;
  private final LoadOptions loadOptions;
  private final SignalSource signals;

  /** By project. Empty stands for a variable that was unset. */
  private final Map<Path, Map<String, Optional<String>>> variables = new HashMap<>();

  private final Map<String, Optional<String>> globalVariables = new HashMap<>();
  private Host baseHost;
  private AppContext app;
  private CancellationToken cancellation = new CancellationToken();
  private @Nullable Project project;
  private @Nullable Path previousFolder;
  private @Nullable Path previousProject;
  private boolean dryRun;
  private boolean over;
  private int status;

  public Session(
      Project first,
      PlanOptions options,
      RunOptions runOptions,
      boolean showsCommands,
      AppContext app) {
    this.baseHost = first.host();
    this.started = first.root();
    this.loadOptions = first.loadOptions();
    this.options = options.allowingUnusedAnswers();
    this.runOptions = runOptions;
    this.showsCommands = showsCommands;
    this.signals = app.signals();
    this.app = app.nested(handler -> cancellation().subscribe(handler));
    this.dryRun = runOptions.mode().dryRun();
    this.project = withVariables(first);
  }

  /** Runs a line, and returns its status. A signal stops the line; any but INT ends the session. */
  public int run(String line) {
    return guarded(() -> new Interpreter(this).line(line));
  }

  public int runScript(Path file, List<String> arguments) {
    return guarded(() -> new Interpreter(this).script(file, arguments));
  }

  private int guarded(IntSupplier work) {
    cancellation = new CancellationToken();
    SignalSource.Subscription diverted = signals.subscribe(cancellation::cancel);
    try (diverted) {
      status = work.getAsInt();
    } catch (RefusalException refusal) {
      app.printRefusal(refusal, baseHost);
      status = RefusalException.STATUS;
    }
    cancellation
        .signal()
        .filter(signal -> signal != Signal.INT)
        .ifPresent(
            signal -> {
              status = signal.status();
              over = true;
            });
    return status;
  }

  /** Runs lines from standard input, as a shell runs a script: to the end, or to a signal. */
  public int runInput() {
    StringBuilder text = new StringBuilder();
    while (!over && !cancellation.isCancelled()) {
      Optional<String> line = app.input().readLine();
      text.append(line.orElse(""));
      if (line.isEmpty()) {
        return text.isEmpty() ? status : run(text.toString());
      } else if (new ShellLine(text.toString()).isComplete()) {
        run(text.toString());
        text.setLength(0);
      } else {
        text.append('\n');
      }
    }
    return status;
  }

  /** The project as its files were when it was first asked for after a {@link #refresh}. */
  public Project project() {
    if (project == null) {
      if (!baseHost.isFolder(baseHost.directory())) {
        baseHost =
            baseHost.startedIn(
                FilePaths.selfAndAncestors(baseHost.directory()).stream()
                    .filter(baseHost::isFolder)
                    .findFirst()
                    .orElse(baseHost.directory()));
      }
      project =
          withVariables(
              ProjectLoader.load(
                  baseHost,
                  baseHost.directory().startsWith(started) || loadOptions.file().isPresent()
                      ? loadOptions
                      : LoadOptions.DEFAULT));
    }
    return project;
  }

  public void refresh() {
    project = null;
  }

  private Project withVariables(Project loaded) {
    Map<String, Optional<String>> own = new HashMap<>(globalVariables);
    own.putAll(variables.getOrDefault(loaded.root(), Map.of()));
    Map<String, String> values = ReplVariables.of(loaded);
    values.keySet().removeIf(name -> !ReplVariables.isValidName(name));
    own.forEach((name, value) -> values.compute(name, (unused, written) -> value.orElse(null)));
    Set<String> names = new TreeSet<>(own.keySet());
    names.addAll(values.keySet());
    Host host =
        names.isEmpty()
            ? baseHost
            : baseHost
                .withoutEnv(names)
                .withEnv(values)
                .withEnv(Map.of(ReplVariables.NAMES_VARIABLE, String.join(",", names)));
    return new Project(
        host,
        loaded.config(),
        loaded.loadOptions(),
        loaded.root(),
        loaded.hasTaskFile(),
        loaded.tree());
  }

  public Host host() {
    return project().host();
  }

  public Map<String, String> variables() {
    return ReplVariables.of(project());
  }

  /**
   * @param value empty hides the variable, also a written one
   */
  public void set(String name, Optional<String> value, boolean global) {
    if (!ReplVariables.isValidName(name) || value.orElse("").indexOf('\0') >= 0) {
      throw new RefusalException(
          "`" + name + "` cannot name a variable",
          "Use letters, digits and _.- as in `set port 8080`.");
    }
    forget(name, global);
    (global
            ? globalVariables
            : variables.computeIfAbsent(project().root(), root -> new HashMap<>()))
        .put(name, value);
    refresh();
  }

  /** Lets a written value show again. */
  void forget(String name, boolean global) {
    variables.getOrDefault(project().root(), new HashMap<>()).remove(name);
    if (global) {
      globalVariables.remove(name);
    }
    refresh();
  }

  public void cd(Path folder) {
    Path from = baseHost.directory();
    Path root = project().root();
    baseHost = baseHost.startedIn(folder);
    previousFolder = from;
    refresh();
    if (!project().root().equals(root)) {
      previousProject = from;
    }
  }

  Optional<Path> previousFolder() {
    return Optional.ofNullable(previousFolder);
  }

  Optional<Path> previousProject() {
    return Optional.ofNullable(previousProject);
  }

  /** The registered name of the project, or else its title. */
  public String projectName() {
    Project now = project();
    return now.config().projects().entrySet().stream()
        .filter(each -> baseHost.realPath(each.getValue()).equals(now.root()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(now.title());
  }

  /** Returns what the work prints, instead of showing it. */
  public byte[] captured(Runnable work) {
    AppContext before = app;
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    app = app.withConsole(app.console().capturing(buffer));
    try {
      work.run();
    } finally {
      app = before;
    }
    return buffer.toByteArray();
  }

  InteractiveWorkflow workflow() {
    return workflow(dryRun);
  }

  InteractiveWorkflow workflow(boolean dry) {
    return new InteractiveWorkflow(app, runOptions.withDryRun(dry));
  }

  boolean showsCommands() {
    return showsCommands;
  }

  Shell shell() {
    return project()
        .config()
        .get(Setting.REPL_SHELL)
        .or(() -> baseHost.nonEmptyEnv("SHELL"))
        .map(Shell::parse)
        .orElseGet(() -> Shell.system(baseHost));
  }

  /** The words that start another jog in this session's runOptions. */
  List<String> nestedJogCommand() {
    List<String> words = new ArrayList<>(List.of(baseHost.installation().launcher(baseHost.os())));
    words.addAll(CommandLineWriter.flags(project(), options));
    words.addAll(runOptions.quiet() ? List.of("--quiet") : List.of());
    words.addAll(runOptions.mode().assumeYes() ? List.of("--yes") : List.of());
    return words;
  }

  /** The host without the session's variables, which is there even if no project can be loaded. */
  Host baseHost() {
    return baseHost;
  }

  PlanOptions options() {
    return options;
  }

  public AppContext app() {
    return app;
  }

  public Printer out() {
    return app.console().out();
  }

  public CancellationToken cancellation() {
    return cancellation;
  }

  public boolean isDryRun() {
    return dryRun;
  }

  void dryRun(boolean on) {
    dryRun = on;
  }

  public int status() {
    return status;
  }

  void status(int last) {
    status = last;
  }

  public boolean isOver() {
    return over;
  }

  void end() {
    over = true;
  }
}
