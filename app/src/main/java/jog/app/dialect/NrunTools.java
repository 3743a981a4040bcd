package jog.app.dialect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import jog.app.cli.ToolSpecificCommand;
import jog.app.flags.ParsedFlags;
import jog.app.repl.toolbox.HttpCommand;
import jog.app.repl.toolbox.JwtCommand;
import jog.app.repl.toolbox.ToolContext;
import jog.app.workflow.AppContext;
import jog.core.host.Host;
import jog.core.store.Config;
import jog.core.text.Console;
import jog.core.workflow.Outcome;

/** nrun's flags for the toolbox. */
final class NrunTools {
  private NrunTools() {}

  static boolean isJwt(ParsedFlags flags) {
    return Stream.of("-jwt", "-jwt-sign", "-jwt-verify", "-jwt-validate").anyMatch(flags::has);
  }

  static ToolSpecificCommand jwt(ParsedFlags flags, Host host) {
    List<String> words = new ArrayList<>();
    if (flags.has("-jwt-sign")) {
      words.addAll(List.of("sign", "--", flags.value("-jwt-sign").orElseThrow()));
      flags.words().stream().limit(1).forEach(file -> words.add("@" + file));
    } else {
      words.addAll(List.of(flags.has("-jwt") ? "decode" : "verify", "--"));
      flags.value("-jwt-verify").or(() -> flags.value("-jwt-validate")).ifPresent(words::add);
      words.addAll(flags.words());
    }
    return context -> new Outcome.Exited(JwtCommand.run(words, toolContext(host, context.app())));
  }

  static ToolSpecificCommand web(ParsedFlags flags, Host host, Config config) {
    return context ->
        new Outcome.Exited(
            HttpCommand.run(
                httpWords(flags, context.console()), toolContext(host, context.app()), config));
  }

  private static List<String> httpWords(ParsedFlags flags, Console console) {
    List<String> words = new ArrayList<>(List.of("--sorted"));
    Map.of("-wm", "--method", "-wf", "--format", "-xat", "--token")
        .forEach(
            (own, flag) -> flags.value(own).ifPresent(value -> words.addAll(List.of(flag, value))));
    HttpCommand.NRUN_FLAGS.forEach(
        (own, meant) -> words.addAll(flags.has("-" + own) ? meant : List.of()));
    if (flags.has("-wt")) {
      words.add("--template");
    } else if (!console.inputIsTerminal()) {
      words.addAll(List.of("--data", "@-"));
    }
    words.addAll(flags.words());
    return words;
  }

  private static ToolContext toolContext(Host host, AppContext app) {
    return new ToolContext(host, app.console(), app.input().stream(), () -> false);
  }

  static String elapsed(Duration time) {
    long seconds = time.toSeconds();
    if (seconds >= 60) {
      return seconds / 60 + "min " + seconds % 60 + "sec";
    } else if (seconds >= 2) {
      return String.format(
          Locale.ROOT,
          seconds >= 11 ? "%.1fsec" : seconds >= 6 ? "%.2fsec" : "%.3fsec",
          time.toMillis() / 1000.0);
    }
    return time.toMillis() > 20 ? time.toMillis() + "ms" : time.toNanos() / 1000 + " microseconds";
  }
}
