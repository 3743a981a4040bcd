package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import jog.core.exec.process.CancellationToken;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import jog.core.text.Console;
import org.jspecify.annotations.Nullable;

/** A session that records the lines it is given and runs none of them. */
final class FakeScriptSession implements ScriptSession {
  final TestProject files;
  final List<String> lines = new ArrayList<>();
  final Deque<String> input = new ArrayDeque<>();
  TestConsole recorded = TestConsole.piped();
  Console console = recorded.console();

  /** Gives the status of each line. */
  ToIntFunction<String> onLine = line -> 0;

  boolean over;
  private final Map<String, String> variables = new TreeMap<>();
  private final CancellationToken cancellation = new CancellationToken();
  private @Nullable Project project;
  private int lastStatus;

  FakeScriptSession(Path temporary) {
    files = new TestProject(temporary);
  }

  /** Runs the source as the script {@code main}, and returns its status. */
  int run(String source, String... arguments) {
    files.write(".jog/scripts/main.js", source);
    project = null;
    return new JavaScriptRunner(this).run(files.path(".jog/scripts/main.js"), List.of(arguments));
  }

  /** The output of a script that has to succeed. */
  String out(String source, String... arguments) {
    int before = recorded.out().length();
    int status = run(source, arguments);
    assertThat(status).as("status; %s", recorded.err()).isZero();
    return recorded.out().substring(before);
  }

  /** The value of an expression as {@code print} shows it, or the message of its error. */
  String evaluate(String expression) {
    return out("try { print(" + expression + ") } catch (e) { print(e.message) }");
  }

  @Override
  public Project project() {
    if (project == null) {
      project = files.load();
    }
    return project;
  }

  @Override
  public String projectName() {
    return project().title();
  }

  @Override
  public void changeFolder(Path folder) {
    project = ProjectLoader.load(host().startedIn(folder), LoadOptions.DEFAULT);
  }

  @Override
  public Map<String, String> variables() {
    return variables;
  }

  @Override
  public void setVariable(String name, String value) {
    variables.put(name, value);
  }

  @Override
  public void unsetVariable(String name) {
    variables.remove(name);
  }

  @Override
  public int runLine(String line) {
    lines.add(line);
    lastStatus = onLine.applyAsInt(line);
    return lastStatus;
  }

  @Override
  public int runLine(String line, ByteArrayOutputStream output) {
    output.writeBytes(("output of " + line).getBytes(UTF_8));
    return runLine(line);
  }

  @Override
  public int lastStatus() {
    return lastStatus;
  }

  @Override
  public boolean isOver() {
    return over;
  }

  @Override
  public CancellationToken cancellation() {
    return cancellation;
  }

  @Override
  public Console console() {
    return console;
  }

  @Override
  public int terminalRows() {
    return 24;
  }

  @Override
  public Optional<String> readLine() {
    return Optional.ofNullable(input.poll());
  }
}
