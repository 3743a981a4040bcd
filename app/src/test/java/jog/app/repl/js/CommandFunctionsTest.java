package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandFunctionsTest {
  private final FakeScriptSession session;

  CommandFunctionsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
  }

  @Test
  void argumentsAreQuotedAndTheLineIsNot() {
    session.files.tasks("build: make");
    session.out("run('build'); run('a | b', 'c d', ['$e', 1]); call('my tool', '*')");
    assertThat(session.lines).containsExactly("build", "a | b 'c d' '$e' 1", "'my tool' '*'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          run('x')               | 3   | 3
          call('x')              | 0   | [null,0]
          call('x')              | 3   | ["exit status 3",3]
          runcmd('x')            | 0   | 1
          runcmd(' x y')         | 3   | runcmd: `x` ended with status 3
          runcmd('git diff')     | 128 | 1
          runcmd('git diff')     | 2   | runcmd: `git` ended with status 2
          runcmd('grep a')       | 1   | 1
          runcmd('diff a b')     | 4   | 1
          runcmdstr('x')         | 0   | ["output of x",1]
          runcmdstr('x')         | 3   | runcmdstr: `x` ended with status 3
          run('x') + get('lastErrorCode') | 3 | 6
          """)
  void resultsAreNrgs(String expression, int status, String result) {
    session.files.write(
        "~/.nrg.json", "{\"passthru\": [{\"command\": \"diff\", \"allowedErrorCodes\": [4]}]}");
    session.onLine = line -> status;
    assertThat(session.evaluate(expression)).isEqualTo(result);
  }

  @Test
  void runcmdReturnsTwoOnceTheSessionHasEnded() {
    session.onLine = line -> 3;
    session.over = true;
    assertThat(session.evaluate("runcmd('exit 3')")).isEqualTo("2");
  }
}
