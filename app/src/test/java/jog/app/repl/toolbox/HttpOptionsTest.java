package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import jog.core.problem.CommonProblem;
import jog.core.store.Config;
import jog.core.testing.Refusals;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpOptionsTest {
  private final TestProject project;

  HttpOptionsTest(@TempDir Path temporary) {
    project =
        new TestProject(temporary)
            .write("body.txt", "from file")
            .write(
                "~/.nrun.json",
                """
                {"vars": {"id": "7"},
                 "xauthtokens": {"prod": "secret"},
                 "webget": {
                   "full": {"url": "/items/{{id}}", "method": "put", "XAuthToken": "prod",
                            "body": "@@file:body.txt", "headers": {"A": "1"}, "format": "hex"},
                   "list": {"url": "/", "method": "", "flags": ["who"]},
                   "object": {"url": "/", "flags": {"wa": true, "wnb": false, "wf": "base64"}}}}
                """);
  }

  private HttpOptions parse(String arguments) {
    return HttpOptions.parse(List.of(arguments.split(" ")), new Config(project.host()));
  }

  private WebRequest request(String arguments) {
    InputStream input = new ByteArrayInputStream("from input".getBytes(UTF_8));
    return parse(arguments)
        .toRequest(
            new ToolContext(project.host(), TestConsole.piped().console(), input, () -> false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /a                         | GET /a {}
          /a DELETE -X put           | DELETE /a {}
          -X patch /a                | PATCH /a {}
          /a -d text                 | POST /a {} text
          /a -d @body.txt            | POST /a {} from file
          /a -d @-                   | POST /a {} from input
          /a -H A:1 -H a:2 -H B:x:y  | GET /a {A=2, B=x:y}
          /a --token prod            | GET /a {X-Auth-Token=secret}
          /a --token literal         | GET /a {X-Auth-Token=literal}
          -t full                    | PUT /items/7 {A=1, X-Auth-Token=secret} from file
          -t full POST /b -H A:2 -d x | POST /b {A=2, X-Auth-Token=secret} x
          -t list                    | GET / {}
          """)
  void argumentsDescribeARequest(String arguments, String expected) {
    WebRequest request = request(arguments);
    String body = new String(request.body(), UTF_8);
    assertThat(
            (request.method() + " " + request.url() + " " + request.headers() + " " + body).strip())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "/a, false, false, true, AUTO",
    "/a -i --format xml, true, false, true, RAW",
    "-t full, false, false, true, HEX",
    "-t list, false, true, false, AUTO",
    "-t object, true, true, true, BASE64",
    "-t object --format json, true, true, true, JSON"
  })
  void argumentsSelectTheOutput(
      String arguments,
      boolean info,
      boolean headers,
      boolean body,
      ResponseFormatter.BodyFormat format) {
    HttpOptions options = parse(arguments);
    assertThat(List.of(options.showsInfo(), options.showsHeaders(), options.showsBody()))
        .containsExactly(info, headers, body);
    assertThat(options.formatter()).isEqualTo(new ResponseFormatter(format, false));
  }

  @Test
  void theTimeoutIsThirtySecondsByDefault() {
    assertThat(parse("/a").timeout()).hasSeconds(30);
    assertThat(parse("/a --timeout 5").timeout()).hasSeconds(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--info", "/a --timeout 0", "/a --timeout 1.5", "/a --format yaml"})
  void invalidArgumentsShowTheUsage(String arguments) {
    assertThat(Refusals.detailOf(() -> parse(arguments)))
        .isInstanceOf(ToolboxProblem.HttpUsage.class);
  }

  @Test
  void aHeaderNeedsAColon() {
    assertThat(Refusals.detailOf(() -> request("/a -H A")))
        .isEqualTo(new ToolboxProblem.HeaderWithoutColon());
  }

  @Test
  void anUnknownTemplateIsRefused() {
    assertThat(Refusals.detailOf(() -> parse("-t ful")))
        .isEqualTo(new ToolboxProblem.UnknownTemplate("ful", List.of("full", "list", "object")));
  }

  @Test
  void aMissingBodyFileIsRefused() {
    assertThat(Refusals.detailOf(() -> request("/a -d @missing")))
        .isInstanceOf(CommonProblem.IoFailure.class);
  }
}
