package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import jog.app.cli.Command;
import jog.app.cli.CommandParser;
import jog.app.cli.RequestCommand;
import jog.app.support.Prerequisites;
import jog.app.testing.TestApp;
import jog.app.testing.TestApp.Result;
import jog.core.host.Host;
import jog.core.plan.Planner;
import jog.core.plan.Step;
import jog.core.task.EnvVar;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project and an application for the tests of the dialects. Lines start with the tool's name. */
abstract class DialectTestBase {
  TestProject project;
  TestApp app;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    app = new TestApp(project);
  }

  Command parse(String line) {
    return parse(TestApp.split(line), project.host());
  }

  static Command parse(List<String> line, Host host) {
    Dialect dialect = Dialects.named(line.get(0));
    return dialect.parse(
        line.subList(1, line.size()), new DialectContext(line.get(0), host, dialect.behavior()));
  }

  Result run(String line) {
    return app.run("--as " + line);
  }

  RequestCommand request(String line) {
    return requestCommand(parse(line));
  }

  static List<Step.Run> runs(Command command) {
    RequestCommand request = requestCommand(command);
    return Planner.plan(request.project(), request.request()).step().runs();
  }

  /** Returns the command lines that would run, in order. */
  List<String> commands(String line) {
    return commands(parse(line));
  }

  static List<String> commands(Command command) {
    return runs(command).stream().flatMap(run -> run.lines().stream()).toList();
  }

  /** Returns the variables that the dialect itself adds. */
  Map<String, String> variables(String line) {
    return EnvVar.toMap(request(line).request().options().environment());
  }

  /** Returns all the variables that jog sets for the last process. */
  Map<String, String> environment(String line) {
    List<Step.Run> runs = runs(parse(line));
    return EnvVar.toMap(runs.get(runs.size() - 1).environment());
  }

  void assertTranslation(String line, String jogLine, EnvVar... environment) {
    Host host = project.host();
    assertThat(parse(TestApp.split(line), host))
        .usingRecursiveComparison()
        .withEqualsForType(Object::equals, Host.class)
        .withEqualsForType((a, b) -> a.get().equals(b.get()), Supplier.class)
        .isEqualTo(CommandParser.parse(TestApp.split(jogLine), host, List.of(environment)));
  }

  /** Asserts that the line is refused with status 1, and how that is worded. */
  void assertRefused(String line, String cause, String fix) {
    assertThat(run(line))
        .isEqualTo(
            Result.noticed(
                1, "jog: error: " + cause + "\n" + (fix.isEmpty() ? "" : "  " + fix + "\n")));
  }

  /** Writes a package.json with these members in its {@code scripts}, single-quoted. */
  void scripts(String members) {
    project.write("package.json", ("{'scripts': {" + members + "}}").replace('\'', '"'));
  }

  /** Skips the test where there is no Node.js to evaluate a JavaScript source. */
  void requireNode() {
    project.env("PATH", Prerequisites.program("node").getParent() + ":/usr/bin:/bin");
  }

  private static RequestCommand requestCommand(Command command) {
    return (RequestCommand)
        (command instanceof RecordedCommand recorded ? recorded.command() : command);
  }
}
