package jog.app.repl.toolbox;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.problem.RefusalException;
import jog.core.store.Config;

/** The parsed arguments of {@code :http}. */
final class HttpOptions {
  private static final String TOKEN_HEADER = "X-Auth-Token";
  private static final String DEFAULT_TIMEOUT_SECONDS = "30";
  private static final FlagParser FLAGS =
      new FlagParser(
          ":http",
          "-X --method METHOD",
          "-H --header NAME:VALUE",
          "-d --data TEXT",
          "-t --template NAME",
          "--token TOKEN",
          "-i --info",
          "--headers",
          "--no-body",
          "--format FORMAT",
          "--sorted",
          "--timeout SECONDS");

  private final ParsedFlags flags;
  private final Config config;
  private final Duration timeout;
  private final ResponseFormatter formatter;

  private HttpOptions(ParsedFlags flags, Config config) {
    String seconds = flags.value("--timeout").orElse(DEFAULT_TIMEOUT_SECONDS);
    Optional<ResponseFormatter.BodyFormat> format =
        ResponseFormatter.BodyFormat.named(flags.value("--format").orElse("auto"));
    if (flags.positionals().isEmpty() || !seconds.matches("[1-9]\\d{0,5}") || format.isEmpty()) {
      throw new RefusalException(new ToolboxProblem.HttpUsage(FLAGS.usages()));
    }
    this.flags = flags;
    this.config = config;
    this.timeout = Duration.ofSeconds(Long.parseLong(seconds));
    this.formatter = new ResponseFormatter(format.get(), flags.has("--sorted"));
  }

  static HttpOptions parse(List<String> arguments, Config config) {
    Optional<String> template = FLAGS.parse(arguments, unused -> true).value("--template");
    List<String> all = new ArrayList<>();
    template.ifPresent(name -> all.addAll(HttpTemplate.toArguments(name, config)));
    // The typed arguments come last, so that they take precedence.
    all.addAll(arguments);
    return new HttpOptions(FLAGS.parse(all, unused -> true), config);
  }

  static String resolveToken(Config config, String nameOrToken) {
    return config.legacy().nrun().get("xauthtokens").get(nameOrToken).text().orElse(nameOrToken);
  }

  Duration timeout() {
    return timeout;
  }

  ResponseFormatter formatter() {
    return formatter;
  }

  boolean showsInfo() {
    return flags.has("--info");
  }

  boolean showsHeaders() {
    return flags.has("--headers");
  }

  boolean showsBody() {
    return !flags.has("--no-body");
  }

  /** Builds the request, which may read its body from a file or from standard input. */
  WebRequest toRequest(ToolContext context) {
    Map<String, String> headers = headers();
    byte[] body = flags.value("--data").map(context::readArgument).orElse(new byte[0]);
    return new WebRequest(method(body), WebRequest.parseUrl(url()), headers, body);
  }

  private Map<String, String> headers() {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String header : flags.values("--header")) {
      String[] nameAndValue = header.split(":", 2);
      if (nameAndValue.length < 2) {
        throw new RefusalException(new ToolboxProblem.HeaderWithoutColon());
      }
      headers.put(nameAndValue[0].strip(), nameAndValue[1].replaceFirst("^ +", ""));
    }
    flags
        .value("--token")
        .ifPresent(token -> headers.put(TOKEN_HEADER, resolveToken(config, token)));
    return headers;
  }

  private String method(byte[] body) {
    for (String word : flags.positionals()) {
      if (isMethod(word)) {
        return word;
      }
    }
    return flags
        .value("--method")
        .orElse(body.length > 0 ? "POST" : "GET")
        .toUpperCase(Locale.ROOT);
  }

  /** The last URL, so that a typed one replaces the template's. */
  private String url() {
    String url = "";
    for (String word : flags.positionals()) {
      if (!isMethod(word)) {
        url = word;
      }
    }
    return url;
  }

  private static boolean isMethod(String word) {
    return word.matches("[A-Z]+");
  }
}
