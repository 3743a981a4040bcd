package jog.app.repl.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import jog.core.testing.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These requests are only built, never sent. */
class WebRequestTest {
  private static WebRequest request(String method, String url, Map<String, String> headers) {
    return new WebRequest(method, URI.create(url), headers, new byte[] {1});
  }

  @ParameterizedTest
  @CsvSource({
    "POST, 301, GET, 0",
    "POST, 302, GET, 0",
    "PUT, 303, GET, 0",
    "POST, 307, POST, 1",
    "PUT, 308, PUT, 1",
    "HEAD, 302, HEAD, 1"
  })
  void theStatusDecidesWhetherARedirectKeepsTheMethod(
      String method, int status, String next, int bodySize) {
    WebRequest redirected =
        request(method, "http://a.test/x/y", Map.of()).redirect(status, URI.create("z"));
    assertThat(redirected.method()).isEqualTo(next);
    assertThat(redirected.body()).hasSize(bodySize);
    assertThat(redirected.url()).hasToString("http://a.test/x/z");
  }

  @ParameterizedTest
  @CsvSource({
    "x, https://a.test/x, true",
    "https://A.TEST/x, https://A.TEST/x, true",
    "http://a.test/, http://a.test/, false",
    "https://b.test/, https://b.test/, false",
    "https://a.test:444/, https://a.test:444/, false"
  })
  void onlyHarmlessHeadersLeaveTheOrigin(String location, String target, boolean sameOrigin) {
    Map<String, String> headers = Map.of("Accept", "text/plain", "X-Key", "secret");
    WebRequest redirected =
        request("GET", "https://a.test", headers).redirect(302, URI.create(location));
    assertThat(redirected.url()).hasToString(target);
    assertThat(redirected.headers())
        .isEqualTo(sameOrigin ? headers : Map.of("Accept", "text/plain"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\nB: c", "\177", "é"})
  void anInvalidHeaderValueIsRefusedWithoutQuotingIt(String value) {
    assertThat(
            Refusals.detailOf(request("GET", "http://a.test", Map.of("A", value))::toHttpRequest))
        .isEqualTo(new ToolboxProblem.InvalidHeaderValue("A"));
  }

  @Test
  void aHeaderMayHoldATab() {
    assertThat(request("GET", "http://a.test", Map.of("A", "b\t~")).toHttpRequest().headers().map())
        .isEqualTo(Map.of("A", List.of("b\t~")));
  }

  @Test
  void aUrlNeedsAnHttpScheme() {
    assertThat(Refusals.detailOf(request("GET", "a.test", Map.of())::toHttpRequest))
        .isInstanceOf(ToolboxProblem.InvalidRequest.class);
  }

  @Test
  void aMalformedUrlIsRefused() {
    assertThat(Refusals.detailOf(() -> WebRequest.parseUrl("/a|b")))
        .isEqualTo(new ToolboxProblem.InvalidUrl("/a|b", "Illegal character in path"));
  }
}
