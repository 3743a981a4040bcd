package jog.core.exec.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import jog.core.host.BackgroundTask;
import jog.core.plan.Readiness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.opentest4j.TestAbortedException;

class NetworkProbeTest {
  private static Readiness port(int port) {
    return new Readiness(Integer.toString(port), "", "", Optional.empty(), 1000);
  }

  private static Readiness url(String url) {
    return new Readiness("", url, "", Optional.empty(), 1000);
  }

  private static ServerSocket listen(String address) {
    try {
      return new ServerSocket(0, 8, InetAddress.getByName(address));
    } catch (IOException e) {
      throw new TestAbortedException("This machine has no " + address, e);
    }
  }

  /** Answers one request, and returns its head. */
  private static CompletableFuture<String> answer(ServerSocket server, String response) {
    CompletableFuture<String> head = new CompletableFuture<>();
    BackgroundTask.start(
        () -> {
          try (Socket client = server.accept()) {
            BufferedReader in =
                new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            head.complete(
                in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("|")));
            client.getOutputStream().write(response.getBytes(UTF_8));
          } catch (IOException e) {
            head.completeExceptionally(e);
          }
        });
    return head;
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "::1"})
  void localhostIsBothAddresses(String address) throws IOException {
    int port;
    try (ServerSocket server = listen(address)) {
      port = server.getLocalPort();
      CompletableFuture<String> request = answer(server, "HTTP/1.1 200 OK\r\n\r\n");
      Readiness url = url("http://localhost:" + port + "/é?a=1");
      assertThat(NetworkProbe.check(url).passes()).isTrue();
      assertThat(request.join())
          .startsWith("GET /%C3%A9?a=1 HTTP/1.1|Host: localhost:" + port + "|");
      assertThat(NetworkProbe.check(port(port)).passes()).isTrue();
      assertThat(NetworkProbe.findTakenPort(port(port))).hasValue(port);
      assertThat(NetworkProbe.findTakenPort(url)).hasValue(port);
    }
    assertThat(NetworkProbe.check(port(port))).isEqualTo(NetworkProbe.Result.SILENT);
    assertThat(NetworkProbe.findTakenPort(url("http://localhost:" + port))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "/health, HTTP/1.1 204 No Content, true, ''",
    "/health, HTTP/1.0 302 Found, true, ''",
    "/health, HTTP/1.1 401 Unauthorized, true, ''",
    "'', HTTP/1.1 404 Not Found, true, ''",
    "/health, HTTP/1.1 404 Not Found, false, it answers 404",
    "/, HTTP/1.1 503 Service Unavailable, false, it answers 503",
    "/, SSH-2.0-OpenSSH, false, the answer is no HTTP"
  })
  void theStatusDecides(String path, String statusLine, boolean passes, String obstacle)
      throws IOException {
    try (ServerSocket server = listen("127.0.0.1")) {
      CompletableFuture<String> request = answer(server, statusLine + "\r\n\r\n");
      assertThat(NetworkProbe.check(url("http://127.0.0.1:" + server.getLocalPort() + path)))
          .isEqualTo(new NetworkProbe.Result(passes, obstacle));
      assertThat(request.join()).startsWith("GET /");
    }
  }
}
