package jog.core.host;

import static jog.core.testing.Refusals.detailOf;
import static jog.core.testing.Refusals.problemOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeJsRunnerTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  private static final Duration LONG_TIMEOUT = Duration.ofSeconds(20);

  @Test
  void passesTheFileArgumentsFolderAndEnvironmentToNode() {
    fakeNode("cat; echo noise; echo more >&2; shift 3; result \"ok $* $A $(pwd -P)\"; echo later");
    project.env("A", "1").in("sub");
    assertThat(evaluate(LONG_TIMEOUT)).isEqualTo(file() + " argument 1 " + project.path("sub"));
  }

  @Test
  void readsMoreOutputThanAPipeHolds() {
    fakeNode("result \"ok $(printf %0200000d 0)\"");
    assertThat(evaluate(LONG_TIMEOUT).length()).isEqualTo(200_000);
  }

  @Test
  void returnsWhenNodeExitsThoughABackgroundProcessHoldsItsOutputOpen() {
    // The JDK closes the pipe at the exit unless a read is blocked on it. Overfilling the pipe
    // waits for the reader to start, and the short sleep lets it block.
    fakeNode("sleep 60 & echo $! >pid; printf %0200000d 0; result 'ok done'; sleep 0.1");
    try {
      assertThat(evaluate(LONG_TIMEOUT)).isEqualTo("done");
    } finally {
      ProcessHandle.of(Long.parseLong(project.read("pid").strip()))
          .ifPresent(ProcessHandle::destroy);
    }
  }

  @Test
  void reportsAnExceptionAtItsLine() {
    fakeNode("result '3 TypeError: no scripts'");
    assertThat(problemOf(() -> evaluate(LONG_TIMEOUT)))
        .isEqualTo(
            Problem.error(
                new Location(file(), 3, 0),
                new HostProblem.JavaScriptError("TypeError: no scripts")));
  }

  @Test
  void refusesAnExitWithoutAResult() {
    fakeNode("echo ok");
    assertThat(detailOf(() -> evaluate(LONG_TIMEOUT)))
        .isEqualTo(new HostProblem.JavaScriptWithoutResult());
  }

  @Test
  void killsNodeAtTheTimeout() {
    fakeNode("exec sleep 60");
    Duration timeout = Duration.ofMillis(20);
    List<ProcessHandle> earlier = ProcessHandle.current().children().toList();
    assertThat(detailOf(() -> evaluate(timeout)))
        .isEqualTo(new HostProblem.JavaScriptTimeout(timeout));
    assertThat(ProcessHandle.current().children().filter(child -> !earlier.contains(child)))
        .allSatisfy(child -> assertThat(child.onExit()).succeedsWithin(LONG_TIMEOUT));
  }

  @Test
  void stopsWaitingWhenInterrupted() {
    fakeNode("exec sleep 60");
    Thread.currentThread().interrupt();
    try {
      assertThat(detailOf(() -> evaluate(LONG_TIMEOUT)))
          .isEqualTo(new HostProblem.JavaScriptInterrupted());
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void refusesWhenNodeIsMissingOrCannotStart() {
    project.env("PATH", project.path("bin").toString());
    assertThat(problemOf(() -> evaluate(LONG_TIMEOUT)))
        .isEqualTo(Problem.error(Location.of(file()), new HostProblem.NodeNotFound()));
    project.write("bin/node", "#!/missing/interpreter\n");
    assertThat(detailOf(() -> evaluate(LONG_TIMEOUT)))
        .isInstanceOf(HostProblem.NodeIoFailure.class);
  }

  /** Puts a shell script named node on PATH, in which {@code result} prints as common.js does. */
  private void fakeNode(String script) {
    project.write(
        "bin/node",
        "#!/bin/sh\nresult() { printf '\\njog-result-7f3a:%s\\n' \"$1\"; }\n" + script + "\n");
    project.env("PATH", project.path("bin") + ":/usr/bin:/bin");
  }

  private Path file() {
    return project.path("config.js");
  }

  private String evaluate(Duration timeout) {
    return new NodeJsRunner(project.host())
        .evaluate("env", file(), List.of("argument"), timeout, result -> result);
  }
}
