package jog.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import jog.app.repl.toolbox.Jwt;
import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ToolboxIT {
  private static final String NRUN_TOKEN =
      "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJuYW1lIjoiTmlzc2UgSHVsdCIsInVzZXJuYW1lIjoibmlzc2UiLCJlbWFpbCI6Im5pc3NlQGV4YW1wbGUuY29tIn0.VA16nPv9fdcVArzz2xEHAsyHVbPwSIVqE7f9iSJ119A";

  /** RFC 7515, appendix A.1. It expired in 2011. */
  private static final String RFC_TOKEN =
      "eyJ0eXAiOiJKV1QiLA0KICJhbGciOiJIUzI1NiJ9.eyJpc3MiOiJqb2UiLA0KICJleHAiOjEzMDA4MTkzODAsDQogImh0dHA6Ly9leGFtcGxlLmNvbS9pc19yb290Ijp0cnVlfQ.dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";

  private static final String RFC_KEY =
      "AyM1SysPpbyDfgZld3umj1qzKObwVMkoqQ-EstJQLr_T-1qS0gZH75aKtMN3Yj0iPS4hcgUuTwjAzZr1Z9CAow";

  @RegisterExtension final Sandbox box = new Sandbox();
  private final List<HttpServer> servers = new ArrayList<>();

  @AfterEach
  void stopServers() {
    servers.forEach(server -> server.stop(0));
  }

  private String serve() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          byte[] body =
              path.equals("/echo")
                  ? exchange.getRequestBody().readAllBytes()
                  : ("{\"method\":\""
                          + exchange.getRequestMethod()
                          + "\",\"auth\":\""
                          + exchange.getRequestHeaders().getFirst("X-Auth-Token")
                          + "\"}")
                      .getBytes(UTF_8);
          exchange
              .getResponseHeaders()
              .add(
                  path.equals("/to") ? "Location" : "Content-Type",
                  path.equals("/to")
                      ? exchange.getRequestURI().getQuery()
                      : path.equals("/echo") ? "image/png" : "application/json");
          if (!path.equals("/never")) {
            exchange.sendResponseHeaders(
                path.equals("/to") ? 302 : path.equals("/gone") ? 404 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
          }
        });
    server.start();
    servers.add(server);
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Test
  void httpSendsRequestsAndPrintsResponses() throws IOException {
    String url = serve();
    box.write("bytes", new byte[] {0, -1, 27, 10, 13})
        .write(
            "../home/.nrun.json",
            "{\"xauthtokens\": {\"0\": \"tok\"}, \"webget\": {\"t\": {\"method\": \"PUT\", \"url\": \""
                + url
                + "\", \"XAuthToken\": \"0\"}}}");
    assertThat(box.jog("-c", ":http DELETE " + url + " -H 'X-Auth-Token: a' --info --headers").ok())
        .contains(
            "Status: 200",
            "content-type: application/json",
            "{\n  \"method\": \"DELETE\",\n  \"auth\": \"a\"\n}\n");
    assertThat(box.jog("--as", "nrun", "-wt", "t").ok())
        .isEqualTo("{\n  \"auth\": \"tok\",\n  \"method\": \"PUT\"\n}\n");
    box.sh(
            "jog -c ':http -d @bytes "
                + url
                + "/echo > a; :http -d @- "
                + url
                + "/echo < a > b' && cat b | jog --as nrun -w "
                + url
                + "/echo | cmp - bytes")
        .ok();
    assertThat(box.jog("-c", ":http " + url + "/gone").status()).isEqualTo(1);
    assertThat(box.jog("-c", ":http --timeout 1 " + url + "/never").refused()).contains("in time");
  }

  @Test
  void headersDoNotFollowCrossOriginRedirectsOrHoldLineBreaks() throws IOException {
    String url = serve();
    assertThat(box.jog("-c", ":http --token tok '" + url + "/to?/same'").ok()).contains("tok");
    assertThat(box.jog("-c", ":http --token tok '" + url + "/to?" + serve() + "/other'").ok())
        .contains("\"null\"");
    assertThat(box.jog("-c", ":http -H 'A: b\r\nC: d' " + url).refused()).contains("line break");
  }

  @Test
  void jwtSignsDecodesAndVerifies() {
    assertThat(
            box.sh(
                    "jog --as nrun -jwt-validate "
                        + NRUN_TOKEN
                        + " mysecret; jog -c ':jwt decode "
                        + NRUN_TOKEN
                        + "'")
                .ok())
        .contains("Valid JWT token", "\"username\": \"nisse\"");
    assertThat(
            Jwt.verify(
                RFC_TOKEN,
                Base64.getUrlDecoder().decode(RFC_KEY),
                Instant.ofEpochSecond(1300819379)))
        .isEmpty();
    assertThat(box.jog("-c", ":jwt verify --base64 " + RFC_TOKEN + " " + RFC_KEY).err())
        .contains("expired");
    assertThat(box.jog("-c", ":jwt verify " + NRUN_TOKEN + " hunter2"))
        .isEqualTo(new CommandResult(1, "", "Invalid JWT token: the signature does not match\n"));
    assertThat(box.jog("-c", ":jwt verify eyJhbGciOiJub25lIn0.e30. k").err())
        .contains("only HS256");
    assertThat(
            box.sh(
                    "t=$(echo '{\"nbf\": {{NOW+1H}}}' | jog --as nrun -jwt-sign k); jog -c \":jwt verify $t k\"")
                .err())
        .contains("not valid yet");
  }

  @Test
  void listsTheLicencesOfInstalledPackages() {
    Map.of(
            "a",
            "\"license\": \"MIT\"",
            "@s/b",
            "\"license\": {\"type\": \"0BSD\"}",
            "a/node_modules/c",
            "\"licenses\": [{\"type\": \"MIT\"}, {\"type\": \"ISC\"}]",
            ".pnpm/d@1/node_modules/d",
            "\"x\": 1")
        .forEach(
            (path, licence) ->
                box.write("node_modules/" + path + "/package.json", "{" + licence + "}"));
    assertThat(box.jog("-c", ":licenses names; :licenses mit bs").lines())
        .containsExactly("0BSD", "ISC", "MIT", "UNKNOWN", "0BSD", "   b", "MIT", "   a", "   c");
  }
}
