package jog.core.session;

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
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.plan.Options;
import jog.core.plan.Remembered;
import jog.core.plan.Typed;
import jog.core.problem.Refusal;
import jog.core.run.Brake;
import jog.core.run.Desk;
import jog.core.run.Manner;
import jog.core.run.Runner;
import jog.core.run.Signal;
import jog.core.run.Signals;
import jog.core.shell.Shell;
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.store.Setting;
import jog.core.text.Printer;
import org.jspecify.annotations.Nullable;

/** Where a REPL is, and what it remembers between lines. */
public final class Session {
  private final Options options;
  private final Manner manner;
  private final Path started;
  private final Scope scope;
  private final Desk base;

  /** By project. Empty stands for a variable that was unset. */
  private final Map<Path, Map<String, Optional<String>>> variables = new HashMap<>();

  private final Map<String, Optional<String>> globalVariables = new HashMap<>();
  private Host place;
  private Desk desk;
  private Brake brake = new Brake();
  private @Nullable Project project;
  private @Nullable Path previousFolder;
  private @Nullable Path previousProject;
  private boolean dryRun;
  private boolean over;
  private int status;

  public Session(Project first, Options options, Manner manner, Desk desk) {
    this.place = first.host();
    this.started = first.root();
    this.scope = first.scope();
    this.options = options;
    this.manner = manner;
    this.base = desk;
    this.desk =
        new Desk(
            desk.console(), desk.person(), handler -> brake.onPull(handler), Optional.empty(), "");
    this.dryRun = manner.mode().dryRun();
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
    brake = new Brake();
    Signals.Subscription diverted = base.signals().divert(brake::pull);
    try (diverted) {
      status = work.getAsInt();
    } catch (Refusal refusal) {
      status = desk.refuse(refusal, place);
    }
    brake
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
    while (!over && !brake.isPulled()) {
      Optional<String> line = desk.person().line();
      text.append(line.orElse(""));
      if (line.isEmpty()) {
        return text.isEmpty() ? status : run(text.toString());
      } else if (new Parts(text.toString()).isComplete()) {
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
      if (!place.isFolder(place.directory())) {
        place =
            place.in(
                Walk.up(place.directory()).stream()
                    .filter(place::isFolder)
                    .findFirst()
                    .orElse(place.directory()));
      }
      project =
          withVariables(
              Discovery.load(
                  place,
                  place.directory().startsWith(started) || scope.file().isPresent()
                      ? scope
                      : Scope.ALL));
    }
    return project;
  }

  public void refresh() {
    project = null;
  }

  private Project withVariables(Project loaded) {
    Map<String, Optional<String>> own = new HashMap<>(globalVariables);
    own.putAll(variables.getOrDefault(loaded.root(), Map.of()));
    Map<String, String> values = Remembered.of(loaded);
    values.keySet().removeIf(name -> !Remembered.isName(name));
    own.forEach((name, value) -> values.compute(name, (unused, written) -> value.orElse(null)));
    Set<String> names = new TreeSet<>(own.keySet());
    names.addAll(values.keySet());
    Host host =
        names.isEmpty()
            ? place
            : place
                .without(names)
                .with(values)
                .with(Map.of(Remembered.NAMES, String.join(",", names)));
    return new Project(
        host, loaded.config(), loaded.scope(), loaded.root(), loaded.found(), loaded.tree());
  }

  public Host host() {
    return project().host();
  }

  public Map<String, String> variables() {
    return Remembered.of(project());
  }

  /**
   * @param value empty hides the variable, also a written one
   */
  public void set(String name, Optional<String> value, boolean global) {
    if (!Remembered.isName(name) || value.orElse("").indexOf('\0') >= 0) {
      throw new Refusal(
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
    Path from = place.directory();
    Path root = project().root();
    place = place.in(folder);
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
        .filter(each -> place.realPath(each.getValue()).equals(now.root()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(now.title());
  }

  /** Returns what the work prints, instead of showing it. */
  public byte[] captured(Runnable work) {
    Desk before = desk;
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    desk = desk.with(desk.console().capturing(buffer));
    try {
      work.run();
    } finally {
      desk = before;
    }
    return buffer.toByteArray();
  }

  Runner runner(boolean dry) {
    return new Runner(desk, manner.withDryRun(dry));
  }

  Shell shell() {
    return project()
        .config()
        .get(Setting.REPL_SHELL)
        .or(() -> place.filled("SHELL"))
        .map(Shell::named)
        .orElseGet(() -> Shell.system(place));
  }

  /** The words that start another jog in this session's manner. */
  List<String> jog() {
    List<String> words = new ArrayList<>(List.of(place.installation().launcher(place.os())));
    words.addAll(Typed.flags(project(), options));
    words.addAll(manner.quiet() ? List.of("--quiet") : List.of());
    words.addAll(manner.mode().agreed() ? List.of("--yes") : List.of());
    return words;
  }

  /** The host without the session's variables, which is there even if no project can be loaded. */
  Host place() {
    return place;
  }

  Options options() {
    return options;
  }

  public Desk desk() {
    return desk;
  }

  public Printer out() {
    return desk.console().out();
  }

  public Brake brake() {
    return brake;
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
