package jog.app.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import jog.app.Application;
import jog.app.workflow.AppContext;
import jog.app.workflow.LaunchInfo;
import jog.core.exec.process.SignalSource;
import jog.core.plan.PlanOptions;
import jog.core.problem.ProblemDetail;
import jog.core.problem.RefusalException;
import jog.core.source.LoadOptions;
import jog.core.source.ProjectLoader;
import jog.core.testing.Refusals;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.core.text.LineInput;
import jog.core.workflow.RunOptions;
import org.jspecify.annotations.Nullable;

/** A session on a test project, with recorded output and signals that the test sends. */
final class TestRepl {
  /** What one line printed and returned. */
  record Result(int status, String out, String err) {}

  final TestProject project;
  final FakeUserInterface user = new FakeUserInterface();
  TestConsole console = TestConsole.piped();
  PlanOptions planOptions = PlanOptions.DEFAULT;
  RunOptions runOptions = RunOptions.DEFAULT.withQuiet(true);
  LoadOptions loadOptions = LoadOptions.DEFAULT;
  SignalSource signals = SignalSource.NONE;
  String input = "";
  private @Nullable Session session;

  TestRepl(Path temporary) {
    project = new TestProject(temporary).env("SHELL", "/bin/sh");
  }

  /** The session, which starts on first use with the fields as they are then. */
  Session session() {
    if (session == null) {
      LineInput lines = new LineInput(new ByteArrayInputStream(input.getBytes(UTF_8)));
      AppContext app =
          new AppContext(
              console.console(),
              lines,
              signals,
              user.asUserInterface(),
              LaunchInfo.NO_LAUNCHER,
              Application::repeat);
      session =
          new Session(
              ProjectLoader.load(project.host(), loadOptions), planOptions, runOptions, false, app);
    }
    return session;
  }

  /** Makes the next line run in a new session. */
  void restart() {
    session = null;
  }

  Result run(String line) {
    int outBefore = console.out().length();
    int errBefore = console.err().length();
    int status = session().run(line);
    return new Result(
        status, console.out().substring(outBefore), console.err().substring(errBefore));
  }

  /** The output of a line that has to succeed. */
  String out(String line) {
    Result result = run(line);
    assertThat(result.status()).as("status of %s, which gave %s", line, result).isZero();
    return result.out();
  }

  /** The error output of a line that has to be refused. */
  String refusal(String line) {
    Result result = run(line);
    assertThat(result.status()).as("status of %s", line).isEqualTo(RefusalException.STATUS);
    return result.err();
  }

  /** The output of a line that has to succeed, including that of the processes it starts. */
  String captured(String line) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status = session().captureOutput(output, () -> session().run(line));
    assertThat(status).as("status of %s; %s", line, console.err()).isZero();
    return output.toString(UTF_8);
  }

  /** The commands that a line prints as a dry run. */
  List<String> dryRun(String line) {
    session().setDryRun(true);
    return out(line)
        .lines()
        .map(String::strip)
        .filter(text -> text.startsWith("$ "))
        .map(text -> text.substring(2))
        .toList();
  }

  /** The problem with which a built-in refuses these arguments. */
  ProblemDetail problemOf(BuiltIn builtIn, String... arguments) {
    session().navigator().invalidate();
    return Refusals.detailOf(() -> builtIn.run(session(), List.of(arguments)));
  }

  /** Leaves only these programs on PATH. Each prints its name and its arguments. */
  void installOnly(String... programs) {
    for (String program : programs) {
      project.write("~/bin/" + program, "#!/bin/sh\necho " + program + " \"$@\"\n");
    }
    project.env("PATH", project.path("~/bin").toString());
  }

  /** Adds a second project, registered as {@code api}, and returns its folder. */
  Path addApiProject() {
    project.write("../api/jog.yml", "options: {serve: echo api}");
    Path folder = project.path("../api");
    project.load().config().addProject("api", folder);
    return folder;
  }
}
