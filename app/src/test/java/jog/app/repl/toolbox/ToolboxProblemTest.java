package jog.app.repl.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ToolboxProblemTest {
  static Stream<Arguments> wording() {
    return Stream.of(
        arguments(
            new ToolboxProblem.HttpUsage(List.of("-a", "-b X")),
            "it is `:http [METHOD] URL`, with -a, -b X",
            "The formats are auto, json, text, raw, xml, base64 and hex."),
        arguments(
            new ToolboxProblem.UnknownTemplate("ful", List.of("full")),
            "`webget` in ~/.nrun.json has no template `ful`",
            "Did you mean `full`?"),
        arguments(
            new ToolboxProblem.HeaderWithoutColon(), "a header is written as `Name: value`", ""),
        arguments(
            new ToolboxProblem.InvalidHeaderValue("A"),
            "the header A holds a line break, or another character that no header may",
            ""),
        arguments(new ToolboxProblem.InvalidUrl("|", "Why"), "`|` is not a URL: Why", ""),
        arguments(
            new ToolboxProblem.InvalidRequest("why"),
            "this request cannot be sent: why",
            "A URL starts with http:// or https://."),
        arguments(new ToolboxProblem.TooManyRedirects(10), "there are more than 10 redirects", ""),
        arguments(
            new ToolboxProblem.RequestTimedOut("host"),
            "host did not answer in time",
            "Allow more with --timeout SECONDS."),
        arguments(
            new ToolboxProblem.ConnectionFailed("host", new IOException("why")),
            "cannot reach host: java.io.IOException: why",
            ""),
        arguments(
            new ToolboxProblem.JwtUsage(),
            "it is `:jwt decode [TOKEN…] | sign SECRET [JSON|@FILE] | verify TOKEN SECRET; --base64 for a binary secret`",
            ""),
        arguments(new ToolboxProblem.EmptySecret(), "the secret is empty", ""),
        arguments(new ToolboxProblem.SecretNotBase64(), "the secret is not base64", ""),
        arguments(
            new ToolboxProblem.WrongPartCount(2), "this is not a token: it has 2 parts, not 3", ""),
        arguments(
            new ToolboxProblem.TokenNotBase64(), "this is not a token: it is not base64url", ""),
        arguments(
            new ToolboxProblem.PartNotAnObject(Jwt.Part.PAYLOAD),
            "the token's payload is not a JSON object",
            ""),
        arguments(
            new ToolboxProblem.UnsupportedAlgorithm(),
            "only HS256 is accepted, with no critical extension",
            ""),
        arguments(new ToolboxProblem.ClaimNotANumber("exp"), "`exp` is not a number", ""),
        arguments(new ToolboxProblem.TokenExpired(), "it has expired", ""),
        arguments(new ToolboxProblem.TokenNotYetValid(), "it is not valid yet", ""),
        arguments(
            new ToolboxProblem.NoNodeModules(),
            "there is no node_modules here or above",
            "Install the packages first."));
  }

  @ParameterizedTest
  @MethodSource
  void wording(ToolboxProblem problem, String cause, String fix) {
    assertThat(problem.cause()).isEqualTo(cause);
    assertThat(problem.fix()).isEqualTo(fix);
  }
}
