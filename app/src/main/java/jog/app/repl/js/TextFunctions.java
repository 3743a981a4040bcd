package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.app.repl.Session;
import jog.app.repl.toolbox.Jwt;
import jog.core.data.JsonWriter;
import jog.core.exec.process.Signal;
import jog.core.problem.BoundedRegex;
import jog.core.problem.RefusalException;
import jog.core.text.ControlCharacters;
import jog.core.text.DisplayWidth;

/** The functions that make, print and read text. */
final class TextFunctions {
  private static final List<String> COLOURS =
      List.of("red", "green", "yellow", "blue", "magenta", "cyan", "white");

  private TextFunctions() {}

  static void define(Globals globals, Session session) {
    printing(globals, session);
    terminal(globals, session);
    conversions(globals);
    tokens(globals);
  }

  private static void printing(Globals globals, Session session) {
    Map<String, Function<Globals.Arguments, String>> formats =
        Map.of(
            "print", GoFormat::sprint, "println", GoFormat::sprintln, "printf", GoFormat::sprintf);
    formats.forEach(
        (name, format) -> {
          globals.function("s" + name, format::apply);
          globals.function(name, arguments -> write(session, format.apply(arguments)));
        });
    Map<String, Function<Globals.Arguments, String>> layouts =
        Map.of(
            "printpadded", each -> padded(each.text(0), each.number(1, 0)) + each.text(2),
            "printwidth",
                each ->
                    padded(
                            each.text(0)
                                .substring(
                                    0, DisplayWidth.fittingLength(each.text(0), each.number(1, 0))),
                            each.number(1, 0))
                        + each.text(2),
            "printmidpad",
                each ->
                    padded(each.text(0), each.number(1, 0) - DisplayWidth.of(each.text(2)))
                        + each.text(2));
    layouts.forEach(
        (name, layout) -> {
          globals.procedure(name, arguments -> write(session, layout.apply(arguments)));
          globals.procedure(
              name + "ln", arguments -> write(session, layout.apply(arguments) + "\n"));
        });
    globals.procedure("test", arguments -> write(session, "Hello from jog's JavaScript.\n"));
  }

  private static void terminal(Globals globals, Session session) {
    Map<String, Integer> codes = new HashMap<>(Map.of("bold", 1, "normal", 0));
    COLOURS.forEach(colour -> codes.put(colour, 31 + COLOURS.indexOf(colour)));
    codes.forEach(
        (name, code) ->
            globals.procedure(
                "set" + name,
                arguments ->
                    write(session, session.out().hasColour() ? "\033[" + code + "m" : "")));
    globals.procedure(
        "settitle",
        arguments ->
            write(
                session,
                session.out().isTerminal()
                    ? "\033]0;" + ControlCharacters.escape(arguments.text(0)) + "\007"
                    : ""));
    globals.function("GetScreenWidth", arguments -> session.app().console().columns().getAsInt());
    globals.function("GetScreenHeight", arguments -> session.app().ui().rows().getAsInt());
    globals.function("readln", arguments -> session.app().input().readLine().orElse("").strip());
    globals.function(
        "readyn",
        arguments ->
            session
                .app()
                .input()
                .readLine()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .orElse(arguments.text(0))
                .matches("(?i)y.*|true"));
  }

  private static void conversions(Globals globals) {
    globals.function("trim", arguments -> arguments.text(0).strip());
    globals.function(
        "trimwhitespace",
        arguments -> arguments.text(0).replaceAll("^[ \t\r\n]+|[ \t\r\n]+\\z", ""));
    globals.function("dump", arguments -> JsonWriter.compact(arguments.text(0)));
    globals.function("defined", arguments -> arguments.has(0));
    globals.function("atoi", arguments -> (double) Long.parseLong(arguments.text(0)));
    globals.function("itoa", arguments -> arguments.text(0).replaceFirst("\\.\\d+$", ""));
    globals.function(
        "bintoints",
        arguments -> {
          List<Integer> groups = new ArrayList<>();
          for (int end = arguments.text(0).length(); end > 0; end -= 16) {
            groups.add(
                Integer.parseInt(arguments.text(0).substring(Math.max(0, end - 16), end), 2));
          }
          return groups;
        });
    globals.function("regexp_match", arguments -> regex(arguments).find(arguments.text(0)));
    globals.function(
        "regexp_match_all",
        arguments ->
            regex(arguments)
                .apply(
                    arguments.text(0),
                    matcher -> matcher.results().map(MatchResult::group).toList()));
    globals.function(
        "regexp_replace",
        arguments ->
            regex(arguments)
                .apply(
                    arguments.text(0),
                    matcher ->
                        matcher.replaceAll(found -> replacement(arguments.text(2), matcher))));
  }

  private static BoundedRegex regex(Globals.Arguments arguments) {
    return new BoundedRegex(arguments.text(1).replace("(?P<", "(?<"), null);
  }

  /** Go's {@code $1}, {@code ${1}} and {@code ${name}}; a backslash is plain. */
  private static String replacement(String template, Matcher found) {
    return Matcher.quoteReplacement(
        Pattern.compile("\\$(?:\\{(\\w+)}|(\\d+|\\w+)|\\$)")
            .matcher(template)
            .replaceAll(
                reference -> {
                  String name =
                      reference.group(1) != null ? reference.group(1) : reference.group(2);
                  String value =
                      name == null
                          ? "$"
                          : !name.matches("\\d{1,3}")
                              ? found.group(name)
                              : Integer.parseInt(name) <= found.groupCount()
                                  ? found.group(Integer.parseInt(name))
                                  : "";
                  return Matcher.quoteReplacement(Objects.requireNonNullElse(value, ""));
                }));
  }

  private static void tokens(Globals globals) {
    globals.function(
        "SignJWTToken",
        arguments -> Jwt.sign(arguments.text(1), arguments.text(0).getBytes(UTF_8)));
    globals.procedure(
        "ValidateJWTToken",
        arguments ->
            Jwt.flaw(arguments.text(0), arguments.text(1).getBytes(UTF_8), Instant.now())
                .ifPresent(
                    flaw -> {
                      throw new RefusalException(flaw, "");
                    }));
    globals.function(
        "UnpackJWTToken",
        arguments -> {
          Jwt.Content content = Jwt.decode(arguments.text(0));
          return arguments.number(1, 1) == 4
              ? JsonWriter.compact(content.payload())
              : content.text(arguments.number(1, 1) == 2 ? 0 : 4);
        });
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - DisplayWidth.of(text)));
  }

  private static int write(Session session, String text) {
    session.out().write(text);
    if (session.out().isClosed()) {
      throw new JavaScriptRunner.Exit(Signal.PIPE.status());
    }
    return text.getBytes(UTF_8).length;
  }
}
