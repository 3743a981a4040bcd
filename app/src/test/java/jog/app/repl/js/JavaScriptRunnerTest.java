package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.exec.process.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaScriptRunnerTest {
  private final FakeScriptSession session;

  JavaScriptRunnerTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7                               | 0
          exit()                          | 0
          exit(258)                       | 2
          try { exit(5) } catch (e) {} 0  | 5
          return 259                      | 3
          return arguments.length         | 2
          return false                    | 1
          return true                     | 0
          return // nothing               | 0
          """)
  void theStatusComesFromExitOrReturn(String source, int status) {
    assertThat(session.run(source, "a", "b")).isEqualTo(status);
    assertThat(session.recorded.err()).isEmpty();
  }

  @Test
  void aFinalStringIsPrintedUnlessSilent() {
    assertThat(session.out("#!/usr/bin/env jog\narguments.join('+')", "a b", "c"))
        .isEqualTo("a b+c\n");
    assertThat(session.out("silent = true; 'a'")).isEmpty();
    assertThat(session.out("''")).isEmpty();
    assertThat(session.out("42")).isEmpty();
  }

  @Test
  void anUncaughtErrorIsReportedWithItsLine() {
    assertThat(session.run("\nthrow new Error('boom')")).isEqualTo(1);
    assertThat(session.recorded.err())
        .isEqualTo(
            "jog: error: .jog/scripts/main.js:2: Error: boom\n  2 | throw new Error('boom')\n");
  }

  @Test
  void aSyntaxErrorIsReportedBeforeAnythingRuns() {
    assertThat(session.run("print('ran')\nvar = 1")).isEqualTo(1);
    assertThat(session.recorded.out()).isEmpty();
    assertThat(session.recorded.err()).startsWith("jog: error: .jog/scripts/main.js:2: ");
  }

  @Test
  void javaIsNotAvailable() {
    assertThat(session.evaluate("typeof java + typeof Packages")).isEqualTo("undefinedundefined");
  }

  @Test
  void endlessRecursionIsAnError() {
    assertThat(session.run("function f() { f() } f()")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"for (var i = 0; i < 1e6; i++);", "sleep(60000)", "run('x')", "runcmdstr('x')"})
  void aSignalEndsTheScript(String statement) {
    session.cancellation().cancel(Signal.INT);
    assertThat(session.run("try { " + statement + " } catch (e) {} print('after')")).isEqualTo(130);
    assertThat(session.recorded.out()).isEmpty();
  }

  @Test
  void anIncludedScriptSharesTheScopeAndPrintsNoResult() {
    session.files.write(".jog/scripts/lib.js", "var given = arguments.join(); 'result'");
    assertThat(session.out("print(include('lib'), run('lib.js', 'a', ['b', 'c']), ' ' + given)"))
        .isEqualTo("undefined undefined a,b,c");
    assertThat(session.lines).isEmpty();
  }

  @Test
  void anIncludedScriptReturnsItsFailure() {
    session.files.write(".jog/scripts/lib.js", "return 3");
    assertThat(session.evaluate("run('lib')")).isEqualTo("3");
  }

  @Test
  void anErrorInAnIncludedScriptNamesThatFile() {
    session.files.write(".jog/scripts/lib.js", "\n\nnothing()");
    assertThat(session.run("include('lib')")).isEqualTo(1);
    assertThat(session.recorded.err()).startsWith("jog: error: .jog/scripts/lib.js:3: ");
  }

  @Test
  void aScriptCannotIncludeItself() {
    assertThat(session.evaluate("include('main')")).isEqualTo("include: this script calls itself");
  }
}
