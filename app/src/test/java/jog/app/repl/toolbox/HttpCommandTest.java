package jog.app.repl.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import jog.core.store.Config;
import jog.core.testing.Refusals;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpCommandTest {
  private final TestProject project;
  private final TestConsole console = TestConsole.piped();
  private final LoopbackServer server = new LoopbackServer();
  private boolean cancelled;

  HttpCommandTest(@TempDir Path temporary) throws IOException {
    project = new TestProject(temporary);
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  private int http(String... arguments) {
    ToolContext context =
        new ToolContext(
            project.host(), console.console(), InputStream.nullInputStream(), () -> cancelled);
    return HttpCommand.run(List.of(arguments), context, new Config(project.host()));
  }

  @Test
  void sendsTheRequestAndIndentsJson() {
    assertThat(http("PUT", server.url("/a b"), "--token", "t", "-d", "text")).isZero();
    assertThat(server.requests).containsExactly("PUT /a b t text");
    assertThat(console.out()).isEqualTo("{\n  \"a\": 1\n}\n");
  }

  @Test
  void showsInfoAndHeadersWithoutTheBody() {
    http(server.url("/"), "--info", "--headers", "--no-body");
    assertThat(console.out().replaceAll("Time: \\d+", "Time: N").replaceAll("  date: .*\n", ""))
        .isEqualTo(
            """
            URL: %s
            Method: GET
            Status: 200
            Size: 7 bytes
            Time: N ms
            Headers:
              content-length: 7
              content-type: application/json
            """
                .formatted(server.url("/")));
  }

  @Test
  void anErrorStatusFails() {
    assertThat(http(server.url("/400"))).isEqualTo(1);
    assertThat(console.err()).isEqualTo("jog: the status is 400\n");
  }

  @Test
  void aTokenFollowsRedirectsOnlyWithinItsOrigin() throws IOException {
    try (LoopbackServer other = new LoopbackServer()) {
      http("--token", "t", "-d", "x", server.url("/307?/302?" + other.url("/end")));
      assertThat(server.requests).containsExactly("POST /307 t x", "POST /302 t x");
      assertThat(other.requests).containsExactly("GET /end null");
    }
  }

  @Test
  void aLocationIsFollowedOnlyForARedirectStatus() {
    assertThat(http(server.url("/201?/created"))).isZero();
    assertThat(server.requests).containsExactly("GET /201 null");
  }

  @Test
  void endlessRedirectsAreRefused() {
    assertThat(Refusals.detailOf(() -> http(server.url("/loop"))))
        .isEqualTo(new ToolboxProblem.TooManyRedirects(10));
    assertThat(server.requests).hasSize(11);
  }

  @Test
  void aDroppedConnectionIsRefused() {
    assertThat(Refusals.detailOf(() -> http("POST", server.url("/drop"))))
        .isInstanceOfSatisfying(
            ToolboxProblem.ConnectionFailed.class,
            problem -> assertThat(problem.host()).isEqualTo("127.0.0.1"));
  }

  @Test
  void aCancelledRequestEndsAsAfterCtrlC() {
    cancelled = true;
    assertThat(http(server.url("/"))).isEqualTo(130);
    assertThat(console.out()).isEmpty();
  }
}
