package jog.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.OnEveryMachine;
import jog.app.support.RunningCommand;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServicesIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private final int port = freePort();

  /** Python's server, which writes its pid to the file {@code pid}. */
  private final String server =
      "echo $$ > pid; exec python3 -m http.server --bind 127.0.0.1 " + port;

  private final String fetch =
      "python3 -c \"import http.client as h; c = h.HTTPConnection('127.0.0.1', "
          + port
          + "); c.request('GET', '/page'); print(c.getresponse().read().decode())\"";

  private static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void webAndTest(String command, String service) {
    assumeTrue(box.sh("command -v python3").status() == 0, "python3 is missing");
    box.write("page", "hello")
        .tasks(
            """
            web:
              command: %s
              service: %s
            test:
              needs: web
              command: %s
            """
                .formatted(command, service.replace("PORT", Integer.toString(port)), fetch));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{port: PORT}", "{url: 'http://localhost:PORT/page'}", "{log: Serving HTTP}"})
  void aTestRunsAgainstAServerThatThenStops(String service) {
    webAndTest(server, service);
    CommandResult result = box.jog("test");
    assertThat(result.ok()).contains("[web] Serving HTTP", "hello");
    assertThat(result.err()).contains("[web] waiting until", "[web] ready in");
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  void aTakenPortIsAnErrorAndStartsNothing() throws IOException {
    webAndTest(server, "{port: PORT}");
    try (ServerSocket other = new ServerSocket(port, 8, InetAddress.getLoopbackAddress())) {
      CommandResult result = box.jog("test");
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err())
          .contains("jog.yml:4", "port " + other.getLocalPort() + " is already taken", "reuse");
    }
    assertThat(box.path("pid")).doesNotExist();
  }

  @Test
  void aSecondJogReusesTheServerOfTheFirst() throws Exception {
    webAndTest(server, "{port: PORT, reuse: true}");
    RunningCommand first = box.startJog("web").awaitOutput("Serving HTTP");
    String pid = box.read("pid");
    CommandResult second = box.jog("test");
    assertThat(second.ok()).isEqualTo("hello\n");
    assertThat(second.err()).contains("reused");
    assertThat(box.read("pid")).isEqualTo(pid);
    assertThat(box.isRunning("pid")).isTrue();
    assertThat(first.signal("TERM").end().status()).isEqualTo(143);
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  @OnEveryMachine
  void aServerMayDetachIfItHasAStopCommand() {
    String detach = "python3 -m http.server --bind 127.0.0.1 " + port + " & echo $! > pid";
    webAndTest(
        detach, "{url: 'http://localhost:PORT/page', stop: kill $(cat pid) && touch stopped}");
    assertThat(box.jog("test").ok()).contains("hello");
    assertThat(box.path("stopped")).exists();
    assertThat(box.isRunning("pid")).isFalse();

    webAndTest(detach, "{log: never}");
    CommandResult withoutStop = box.jog("test");
    assertThat(withoutStop.status()).isEqualTo(1);
    assertThat(withoutStop.err()).contains("give it a `stop` command");
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  void aServerThatIsKilledComesBack() throws Exception {
    webAndTest(server, "{port: PORT, restart: true}");
    RunningCommand running = box.startJog("web").awaitOutput("Serving HTTP");
    box.sh("kill -9 $(cat pid); rm pid").ok();
    box.awaitFile("pid");
    assertThat(running.signal("TERM").end().err())
        .contains("exited with 137; restart 1 after a 250ms pause");
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143", "HUP, 129"})
  @OnEveryMachine
  void aSignalStopsDependentsFirst(String signal, int status) throws Exception {
    box.write(
            "serve",
            "trap 'echo $1 >> order; exit' TERM INT HUP; sleep 99 & echo $! > $1.pid; echo $1 is up; wait")
        .tasks(
            """
            db: {command: exec sh serve db, service: {log: is up}}
            api: {needs: db, command: exec sh serve api, service: {log: is up}}
            web: {needs: api, command: exec sh serve web, service: {log: is up}}
            dev: {parallel: [db, api, web]}
            """);
    assertThat(box.startJog("dev").awaitOutput("web is up").signal(signal).end().status())
        .isEqualTo(status);
    assertThat(box.read("order")).isEqualTo("web\napi\ndb\n");
    assertThat(List.of("db.pid", "api.pid", "web.pid")).noneMatch(box::isRunning);
  }

  @Test
  void aChangeRestartsOnlyTheServiceThatWatchesIt() throws Exception {
    box.write("api/a", "one\n")
        .write("web/a", "page\n")
        .tasks(
            """
            db: {command: echo db >> starts; exec sleep 99, service: {command: test -s starts}}
            api: {needs: db, watch: api, command: echo api >> starts; cat api/a; exec sleep 99, service: {log: /./}}
            web: {needs: api, watch: web, command: echo web >> starts; cat web/a; exec sleep 99, service: true}
            dev: {parallel: [db, api, web]}
            """);
    RunningCommand running = box.startJog("--watch", "dev").awaitOutput("page");
    box.write("api/a", "two\n");
    running.awaitOutput("two");
    box.write("web/a", "other\n");
    running.awaitOutput("other").signal("TERM").end();
    assertThat(box.read("starts").lines()).containsExactly("db", "api", "web", "api", "web");
  }

  @Test
  void esbuildStaysUpAsAServiceOrWithTheFlag() throws Exception {
    box.withPeer("esbuild")
        .write("in.js", "console.log(1)")
        .tasks(
            """
            js: esbuild in.js --watch --outfile=out.js 2>&1
            other: echo other
            watcher: {series: [js], service: {log: build finished}}
            edit: {needs: watcher, command: echo 'console.log(22)' > in.js; until grep -q 22 out.js; do sleep 0.05; done}
            """);
    CommandResult closed = box.jog("-p", "js", "other");
    assertThat(closed.status()).isZero();
    assertThat(closed.err()).contains("js ended at once", "--keep-input");

    RunningCommand open =
        box.startJog("--keep-input", "-p", "js", "other").awaitOutput("build finished");
    box.write("in.js", "console.log(3)");
    assertThat(open.awaitOutput("build started").signal("TERM").end().status()).isEqualTo(143);

    box.jog("edit").ok();
  }

  @Test
  void aLoneServiceHasTheTerminal() {
    box.tasks(
        """
        db: {command: echo $$ > pid; exec sleep 99, service: {command: test -s pid}}
        ask: {needs: db, command: 'echo asking; read -r word; echo "got $word"; sleep 99', service: true}
        """);
    Tmux terminal =
        box.terminal().enter("jog ask").awaitLine("asking").enter("yes").awaitLine("got yes");
    assertThat(terminal.press("C-c").status()).isEqualTo(130);
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  void panesShowEachServiceWithItsState() {
    box.tasks(
        """
        db: {command: echo $$ > pid; exec sleep 99, service: {command: test -e go}}
        api: {needs: db, command: echo serving; exec sleep 99, service: true}
        dev: {parallel: [api]}
        """);
    Tmux terminal = box.terminal().enter("jog --output panes dev").await("api  waiting");
    terminal.press("j").await("db  starting").await("test -e go");
    box.write("go", "");
    terminal.await("db  ready").press("k").await("api  ready").await("serving");
    assertThat(terminal.press("q").status()).isEqualTo(130);
    assertThat(box.isRunning("pid")).isFalse();
  }

  @Test
  void theDryRunTheCheckAndTheDocsKnowEveryKey() {
    box.tasks(
        """
        db:
          command: touch started
          service: {port: 5432, url: "http://localhost:81/up", log: accepting, command: touch probed, timeout: 90s, restart: true, reuse: true, stop: touch stopped}
        test: {needs: db, command: "true"}
        """);
    assertThat(box.jog("-n", "test").ok())
        .contains(
            "reuse db if port 5432 is open and http://localhost:81/up answers and `touch probed` succeeds already",
            "service db  stays up while it is needed",
            "it prints `accepting`",
            "within 90s",
            "restarts after a crash",
            "$ touch stopped");
    assertThat(box.jog("-n", "db").ok()).contains("stays up until Ctrl-C");
    assertThat(box.jog("--docs").ok()).contains("- Service: `port: 5432`", "`stop: touch stopped`");
    assertThat(box.jog("--check").status()).isZero();
    assertThat(List.of("started", "probed", "stopped"))
        .allMatch(name -> Files.notExists(box.path(name)));
  }
}
