package jog.core.api;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.exec.process.SignalSource;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.plan.DotenvOptions;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Request;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.text.Console;
import jog.core.text.Printer;
import jog.core.workflow.RunContext;
import jog.core.workflow.RunOptions;
import jog.core.workflow.TaskSelector;
import jog.core.workflow.Workflow;

/**
 * A project's tasks, to list, plan and run. Nothing is ever asked on a terminal. Each method may
 * throw a {@link JogException}.
 */
public final class JogProject {
  private static final int CONSOLE_COLUMNS = 80;

  private final Project project;
  private final PlanOptions options;
  private final boolean assumeYes;

  private JogProject(Project project, PlanOptions options, boolean assumeYes) {
    this.project = project;
    this.options = options;
    this.assumeYes = assumeYes;
  }

  /** Reads the files that jog finds from a folder. */
  public static JogProject open(Path folder) {
    return open(folder, System.getenv());
  }

  /** Reads the files, with these environment variables instead of this process's. */
  public static JogProject open(Path folder, Map<String, String> environment) {
    Host host =
        new Host(Path.of("").toAbsolutePath(), environment, Os.current(), Installation.LIBRARY);
    return JogException.wrapRefusals(
        host,
        () ->
            new JogProject(
                ProjectLoader.load(host.startedIn(folder), LoadOptions.DEFAULT),
                PlanOptions.DEFAULT,
                /* assumeYes= */ false));
  }

  /** The folder of the nearest task file; else the repository's root, or the folder itself. */
  public Path root() {
    return project.root();
  }

  /** The tasks that {@code --list} shows, in file order. */
  public List<TaskInfo> tasks() {
    return JogException.wrapRefusals(
        project.host(),
        () -> {
          project.failIfNamesAreUnknown();
          Project all = project.withFallbackSources();
          return all.tasksInFileOrder(all.tree().root()).stream().map(TaskInfo::new).toList();
        });
  }

  /** Returns a copy that answers a variable, as {@code --set} does. */
  public JogProject answering(String variable, String value) {
    return new JogProject(project, options.plusAnswers(Map.of(variable, value)), assumeYes);
  }

  /** Returns a copy that agrees to every confirmation, as {@code --yes} does. */
  public JogProject agreeing() {
    return new JogProject(project, options, /* assumeYes= */ true);
  }

  /** Returns a copy that loads the {@code .env} files of a mode, as {@code --mode} does. */
  public JogProject inMode(String mode) {
    return new JogProject(
        project,
        options.withDotenv(new DotenvOptions(true, Optional.of(mode), List.of(), Map.of())),
        assumeYes);
  }

  /** The commands that a task would run, in order, with secrets left out. It runs nothing. */
  public List<String> plan(String task, String... arguments) {
    return JogException.wrapRefusals(
        project.host(),
        () ->
            Planner.plan(project, request(task, arguments)).step().runs().stream()
                .flatMap(run -> run.lines().stream())
                .toList());
  }

  /** Runs a task on this process's streams, and returns its status. */
  public int run(String task, String... arguments) {
    return JogException.wrapRefusals(
        project.host(),
        () ->
            quietWorkflow()
                .runWithoutPrompting(project, request(task, arguments))
                .requireExitStatus());
  }

  private Workflow quietWorkflow() {
    Printer out = plainPrinter(FileDescriptor.out);
    Console console =
        new Console(
            out,
            plainPrinter(FileDescriptor.err).sharingLinesWith(out),
            false,
            () -> CONSOLE_COLUMNS);
    RunContext context = new RunContext(console, SignalSource.NONE, false, Optional.empty());
    return new Workflow(context, RunOptions.DEFAULT.withQuiet(true).withAssumeYes(assumeYes));
  }

  private static Printer plainPrinter(FileDescriptor stream) {
    return new Printer(new FileOutputStream(stream), /* terminal= */ false, /* colour= */ false);
  }

  private Request request(String name, String... arguments) {
    return Request.of(
        TaskSelector.withoutPrefixes(project).select(name, List.of(arguments)),
        options.allowingUnusedAnswers());
  }
}
