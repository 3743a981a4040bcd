package jog.core.api;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.ask.Interview;
import jog.core.ask.Nobody;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.plan.EnvFlags;
import jog.core.plan.Options;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.run.Desk;
import jog.core.run.Manner;
import jog.core.run.Runner;
import jog.core.run.Signals;
import jog.core.source.Discovery;
import jog.core.source.Project;
import jog.core.source.Scope;
import jog.core.task.Entry;
import jog.core.task.Names;
import jog.core.task.Task;
import jog.core.text.Console;
import jog.core.text.Printer;

/**
 * A project's tasks, to list, plan and run. Nothing is ever asked on a terminal. Each method may
 * throw a {@link JogException}.
 */
public final class JogProject {
  private final Project project;
  private final Options options;
  private final boolean agreed;

  private JogProject(Project project, Options options, boolean agreed) {
    this.project = project;
    this.options = options;
    this.agreed = agreed;
  }

  /** Reads the files that jog finds from a folder. */
  public static JogProject open(Path folder) {
    return open(folder, System.getenv());
  }

  /** As if this process had other variables. */
  public static JogProject open(Path folder, Map<String, String> environment) {
    Host host =
        new Host(Path.of("").toAbsolutePath(), environment, Os.current(), Installation.LIBRARY);
    return JogException.translating(
        host,
        () -> new JogProject(Discovery.load(host.in(folder), Scope.ALL), Options.DEFAULT, false));
  }

  public Path root() {
    return project.root();
  }

  /** The tasks that {@code --list} shows, in file order. */
  public List<TaskInfo> tasks() {
    return JogException.translating(
        project.host(),
        () -> {
          project.requireSoundAbove(null);
          return project.inFileOrder(project.tree().root()).stream().map(TaskInfo::new).toList();
        });
  }

  /** As with {@code --set}. */
  public JogProject answering(String variable, String value) {
    return new JogProject(project, options.answering(Map.of(variable, value)), agreed);
  }

  /** As with {@code --yes}. */
  public JogProject agreeing() {
    return new JogProject(project, options, true);
  }

  /** As with {@code --mode}. */
  public JogProject inMode(String mode) {
    return new JogProject(
        project, options.with(new EnvFlags(true, Optional.of(mode), List.of(), Map.of())), agreed);
  }

  /** The commands that a task would run, in order, with secrets left out. It runs nothing. */
  public List<String> plan(String task, String... arguments) {
    return JogException.translating(
        project.host(),
        () ->
            Planner.plan(project, request(task, arguments)).step().runs().stream()
                .flatMap(run -> run.lines().stream())
                .toList());
  }

  /** Runs a task on this process's streams, and returns its status. */
  public int run(String task, String... arguments) {
    return JogException.translating(
        project.host(),
        () -> {
          Console console =
              new Console(
                  new Printer(new FileOutputStream(FileDescriptor.out), false, false),
                  new Printer(new FileOutputStream(FileDescriptor.err), false, false),
                  false,
                  () -> 80);
          Manner manner =
              new Manner(
                  new Interview.Mode(false, agreed), true, false, false, Optional.empty(), false);
          return new Runner(
                  new Desk(console, new Nobody(), Signals.NONE, Optional.empty(), ""), manner)
              .run(project, request(task, arguments));
        });
  }

  private Request request(String name, String... arguments) {
    Names names = Names.strict(project.tree());
    Optional<Task> task = names.find(name).flatMap(Entry::task);
    project.requireSoundAbove(task.orElse(null));
    Task found = task.orElseThrow(() -> names.unknown(name, null));
    return Request.of(new Target(found, List.of(arguments)), options.forTask(found));
  }
}
