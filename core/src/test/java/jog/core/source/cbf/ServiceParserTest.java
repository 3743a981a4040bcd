package jog.core.source.cbf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import jog.core.task.ServiceSettings;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceParserTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private Optional<ServiceSettings> parse(String service) {
    return project.tasks("a: {command: x, service: " + service + "}").task("a").flow().service();
  }

  @ParameterizedTest
  @CsvSource({
    "true, 60000",
    "{}, 60000",
    "{timeout: 90}, 90000",
    "{timeout: 1.5s}, 1500",
    "{timeout: 2m}, 120000",
    "{timeout: 250ms}, 250",
    "{timeout: 1h}, 3600000"
  })
  void readsTimeouts(String service, long millis) {
    assertThat(parse(service).map(ServiceSettings::timeoutMillis)).contains(millis);
  }

  @Test
  void falseIsNoServiceAndChildrenInheritNone() {
    assertThat(parse("false")).isEmpty();
    project.tasks("a: {command: x, service: true, options: {b: y}}");
    assertThat(project.task("a:b").flow().service()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          command: x, service: 3000                  | must be true, false or a map
          command: x, service: [a]                   | must be true, false or a map
          command: x, service: {prot: 80}            | unknown key `prot`
          command: x, service: {port: }              | `port` has no value
          command: x, service: {port: 70000}         | `70000` is no port
          command: x, service: {port: [1]}           | `port`
          command: x, service: {url: localhost/a}    | http or https address
          command: x, service: {url: "http://a:b@c"} | no user or password
          command: x, service: {log: "/(/"}          | regular expression
          command: x, service: {timeout: soon}       | `soon` is no timeout
          command: x, service: {timeout: 0}          | `0` is no timeout
          command: x, service: {restart: often}      | true or false
          command: x, service: {log: a, reuse: true} | `reuse` cannot tell
          options: {b: x}, service: true             | must have a `command`
          """)
  void aMistakeIsAnErrorWithItsLine(String keys, String cause) {
    assertThat(project.tasks("a: {" + keys + "}").load().problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.isError()).isTrue();
              assertThat(problem.cause()).contains(cause);
              assertThat(problem.location().line()).isEqualTo(2);
            });
  }
}
