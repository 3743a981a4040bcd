package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import jog.core.store.Config;
import jog.core.store.LegacyConfig;
import jog.core.text.Line;
import jog.core.text.Style;

/** {@code :http}: one request, from flags or from a template of {@code ~/.nrun.json}. */
public final class HttpCommand {
  /** nrun's names for what is shown. */
  public static final Map<String, List<String>> NRUN_FLAGS =
      Map.of(
          "wi",
          List.of("--info", "--headers", "--no-body"),
          "wa",
          List.of("--info", "--headers"),
          "wh",
          List.of("--headers"),
          "who",
          List.of("--headers", "--no-body"),
          "wnb",
          List.of("--no-body"));

  private static final String TOKEN = "X-Auth-Token";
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

  private HttpCommand() {}

  /** The token of that name in {@code xauthtokens}, or else the word itself. */
  public static String token(Config config, String word) {
    return config.legacy().nrun().get("xauthtokens").get(word).text().orElse(word);
  }

  public static int run(List<String> words, ToolContext context, Config config) {
    Optional<String> template = FLAGS.parse(words, unused -> true).value("--template");
    ParsedFlags flags =
        FLAGS.parse(
            Stream.concat(
                    template.map(name -> fromTemplate(name, config)).orElse(List.of()).stream(),
                    words.stream())
                .toList(),
            unused -> true);
    String timeout = flags.value("--timeout").orElse("30");
    String format = flags.value("--format").orElse("auto");
    if (flags.words().isEmpty()
        || !timeout.matches("[1-9]\\d{0,5}")
        || !format.matches("auto|json|text|raw|xml|base64|hex")) {
      throw new RefusalException(
          "it is `:http [METHOD] URL`, with " + String.join(", ", FLAGS.usages()),
          "The formats are auto, json, text, raw, xml, base64 and hex.");
    }
    WebRequest request = request(flags, context, config);
    long start = System.nanoTime();
    HttpResponse<byte[]> response =
        request.send(Duration.ofSeconds(Long.parseLong(timeout)), context.stopped()).orElse(null);
    if (response == null) {
      return 130;
    } else if (flags.has("--info")) {
      context.print(
          "URL: "
              + response.uri()
              + "\nMethod: "
              + request.method()
              + "\nStatus: "
              + response.statusCode()
              + "\nSize: "
              + response.body().length
              + " bytes\nTime: "
              + (System.nanoTime() - start) / 1_000_000
              + " ms");
    }
    if (flags.has("--headers")) {
      context.print(
          "Headers:"
              + response.headers().map().entrySet().stream()
                  .flatMap(
                      each ->
                          each.getValue().stream()
                              .map(value -> "\n  " + each.getKey() + ": " + value))
                  .collect(Collectors.joining()));
    }
    if (!flags.has("--no-body")) {
      context.print(formatted(response, format, flags.has("--sorted")));
    }
    if (response.statusCode() >= 400) {
      context
          .console()
          .err()
          .print(Line.of("jog: the status is " + response.statusCode(), Style.ERROR));
    }
    return response.statusCode() >= 400 ? 1 : 0;
  }

  private static WebRequest request(ParsedFlags flags, ToolContext context, Config config) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String header : flags.values("--header")) {
      String[] parts = header.split(":", 2);
      if (parts.length < 2) {
        throw new RefusalException("a header is written as `Name: value`", "");
      }
      headers.put(parts[0].strip(), parts[1].replaceFirst("^ +", ""));
    }
    flags.value("--token").ifPresent(word -> headers.put(TOKEN, token(config, word)));
    byte[] body = flags.value("--data").map(context::content).orElse(new byte[0]);
    String method =
        flags.words().stream()
            .filter(word -> word.matches("[A-Z]+"))
            .findFirst()
            .or(() -> flags.value("--method"))
            .orElse(body.length > 0 ? "POST" : "GET");
    String url =
        flags.words().stream()
            .filter(word -> !word.matches("[A-Z]+"))
            .reduce((first, last) -> last)
            .orElse("");
    return new WebRequest(method.toUpperCase(Locale.ROOT), WebRequest.parse(url), headers, body);
  }

  /** A template as the flags that it stands for, which those that were typed then outrank. */
  private static List<String> fromTemplate(String name, Config config) {
    Node all = config.legacy().nrun().get("webget");
    if (!all.has(name)) {
      throw new RefusalException(
          "`webget` in ~/.nrun.json has no template `" + name + "`",
          Suggestions.hint(name, all.fields().stream().map(Node.Field::key).toList(), ""));
    }
    Node template = all.get(name);
    List<String> words = new ArrayList<>(template.get("url").texts());
    Map.of("method", "--method", "format", "--format", "XAuthToken", "--token", "body", "--data")
        .forEach(
            (key, flag) ->
                template
                    .get(key)
                    .text()
                    .filter(text -> !text.isEmpty())
                    .ifPresent(
                        text -> words.addAll(List.of(flag, text.replaceFirst("^@@file:", "@")))));
    template
        .get("headers")
        .textsByKey()
        .forEach((header, value) -> words.addAll(List.of("--header", header + ": " + value)));
    Node flags = template.get("flags");
    NRUN_FLAGS.forEach(
        (flag, meant) ->
            words.addAll(
                flags.texts().contains(flag) || flags.text(flag).equals("true")
                    ? meant
                    : List.of()));
    flags.get("wf").text().ifPresent(format -> words.addAll(List.of("--format", format)));
    return words.stream()
        .map(
            word ->
                LegacyConfig.expandVariables(word, config.legacy().nrun().get("vars").textsByKey()))
        .toList();
  }

  private static byte[] formatted(HttpResponse<byte[]> response, String format, boolean sorted) {
    byte[] body = response.body();
    if (format.equals("base64") || format.equals("hex")) {
      return ((format.equals("hex")
                  ? HexFormat.of().formatHex(body)
                  : Base64.getEncoder().encodeToString(body))
              + "\n")
          .getBytes(UTF_8);
    }
    try {
      boolean json =
          format.equals("json")
              || (format.equals("auto")
                  && response.headers().firstValue("Content-Type").orElse("").contains("json"));
      return json && body.length > 0
          ? JsonWriter.pretty(
                  ordered(
                      JsonReader.parse(new String(body, UTF_8), Path.of("response"), false),
                      sorted))
              .getBytes(UTF_8)
          : body;
    } catch (RefusalException notJson) {
      return body;
    }
  }

  private static Object ordered(Node node, boolean sorted) {
    if (sorted && node instanceof Node.Mapping) {
      return new TreeMap<>(
          node.fields().stream()
              .collect(Collectors.toMap(Node.Field::key, field -> ordered(field.value(), true))));
    }
    return sorted && node instanceof Node.Sequence list
        ? list.items().stream().map(item -> ordered(item, true)).toList()
        : node;
  }
}
