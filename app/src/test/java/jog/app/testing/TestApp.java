package jog.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import jog.app.Application;
import jog.app.workflow.AppContext;
import jog.app.workflow.LaunchInfo;
import jog.core.cache.PlanCacheWriter;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.Pane;
import jog.core.exec.process.SignalSource;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.plan.PlanDraft;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.core.text.LineInput;
import jog.core.workflow.Outcome;
import jog.tui.LineEditor;
import jog.tui.PaneViewer;
import jog.tui.Prompter;
import jog.tui.TaskPicker;
import jog.tui.UserInterface;
import jog.tui.editor.LineHandler;
import jog.tui.menu.MenuChoice;
import jog.tui.menu.MenuModel;

/**
 * Runs command lines in this JVM, with a scripted user. By default the streams are pipes and a
 * launcher is waiting, so that a run ends as {@link Outcome.HandedOff} and starts no process.
 */
public final class TestApp {
  private final TestProject project;
  private final List<String> asked = new ArrayList<>();
  private final Deque<String> replies = new ArrayDeque<>();
  private boolean terminal;
  private boolean canHandOff = true;
  private boolean typedAtPrompt;
  private String input = "";
  private Installation installation = Installation.LIBRARY;
  private Optional<PlanCacheWriter> planCache = Optional.empty();
  private Optional<String> resumeState = Optional.empty();

  /** How a command line ended, and what it printed. */
  public record Result(Outcome outcome, String out, String err) {
    public static Result printed(String out) {
      return new Result(Outcome.SUCCESS, out, "");
    }

    public static Result noticed(int status, String err) {
      return new Result(new Outcome.Exited(status), "", err);
    }

    /** Returns the script for the launcher, and fails on any other outcome. */
    public String script() {
      assertThat(outcome).as(err).isInstanceOf(Outcome.HandedOff.class);
      return ((Outcome.HandedOff) outcome).script();
    }

    /** Returns the request that is left to the supervisor, and fails on any other outcome. */
    public Request supervisedRequest() {
      assertThat(outcome).as(err).isInstanceOf(Outcome.NeedsSupervisor.class);
      return ((Outcome.NeedsSupervisor) outcome).request().orElseThrow();
    }
  }

  public TestApp(TestProject project) {
    this.project = project;
  }

  public TestApp onTerminal() {
    terminal = true;
    return this;
  }

  /** Makes runs stay in this JVM, where they start real processes. */
  public TestApp withoutLauncher() {
    canHandOff = false;
    return this;
  }

  public TestApp typedAtPrompt() {
    typedAtPrompt = true;
    return this;
  }

  public TestApp input(String text) {
    input = text;
    return this;
  }

  public TestApp installedAt(Path folder) {
    installation = new Installation(folder, "1.2.3");
    return this;
  }

  public TestApp planCache(PlanCacheWriter writer) {
    planCache = Optional.of(writer);
    return this;
  }

  public TestApp resuming(String state) {
    resumeState = Optional.of(state);
    return this;
  }

  /**
   * Queues the user's replies: a task's name for a menu, {@code y} or {@code n} for a confirmation,
   * an answer, or a REPL line. With none left, the user cancels.
   */
  public TestApp replying(String... more) {
    replies.addAll(List.of(more));
    return this;
  }

  /** Returns the questions so far. A menu is recorded as {@code menu:SUBMENU}. */
  public List<String> asked() {
    return asked;
  }

  /** Runs a command line whose arguments are separated by single spaces. */
  public Result run(String line) {
    return run(split(line));
  }

  public Result run(List<String> arguments) {
    TestConsole console = terminal ? TestConsole.terminal() : TestConsole.piped();
    Outcome outcome = Application.run(arguments, host(), context(console));
    return new Result(outcome, console.out(), console.err());
  }

  public static List<String> split(String line) {
    return line.isEmpty() ? List.of() : List.of(line.split(" "));
  }

  public AppContext context(TestConsole console) {
    ScriptedUser user = new ScriptedUser();
    return new AppContext(
        console.console(),
        new LineInput(new ByteArrayInputStream(input.getBytes(UTF_8))),
        SignalSource.NONE,
        new UserInterface(user, user, user, user, () -> 24),
        new LaunchInfo(canHandOff, planCache, resumeState, () -> typedAtPrompt),
        Application::repeat);
  }

  private Host host() {
    Host base = project.host();
    Host host = new Host(base.directory(), base.environment(), base.os(), installation);
    return planCache.isPresent() ? host.withAccessLog() : host;
  }

  private final class ScriptedUser implements TaskPicker, Prompter, PaneViewer, LineEditor {
    @Override
    public Optional<MenuChoice> pick(MenuModel model) {
      return ask("menu:" + model.startName())
          .map(name -> new Target(TestProject.task(model.project(), name), List.of()))
          .map(
              target ->
                  PlanDraft.of(model.project(), Request.of(target, model.options()), model.mode()))
          .flatMap(this::complete)
          .map(MenuChoice.Run::new);
    }

    @Override
    public Optional<MenuChoice> pickPastRun(MenuModel model) {
      return ask("history")
          .map(index -> model.history().all().get(Integer.parseInt(index)))
          .map(run -> new MenuChoice.Repeat(run.repeatableCommand(), model.mode().dryRun()));
    }

    @Override
    public Optional<PlanDraft> complete(PlanDraft draft) {
      if (draft.nextQuestion().isPresent()) {
        return ask(draft.nextQuestion().get().variable().question())
            .map(draft::answer)
            .flatMap(this::complete);
      } else if (draft.nextConfirmation().isPresent()) {
        return confirm(draft.nextConfirmation().get())
            ? complete(draft.confirm())
            : Optional.empty();
      }
      return Optional.of(draft);
    }

    @Override
    public boolean confirm(String question) {
      return ask(question).orElse("n").equals("y");
    }

    @Override
    public boolean canShowPanes() {
      return false;
    }

    @Override
    public Pane.Size paneSize(List<String> labels) {
      return Pane.Size.DEFAULT;
    }

    @Override
    public void show(JobMonitor monitor, Project project) {
      throw new AssertionError("this terminal cannot show panes");
    }

    @Override
    public void readLines(LineHandler handler) {
      while (!replies.isEmpty() && !handler.isFinished()) {
        handler.execute(replies.removeFirst());
      }
    }

    private Optional<String> ask(String question) {
      asked.add(question);
      return Optional.ofNullable(replies.pollFirst());
    }
  }
}
