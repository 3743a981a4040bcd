package jog.app.dialect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import jog.app.flags.ParsedFlags;
import jog.app.repl.toolbox.HttpCommand;
import jog.app.repl.toolbox.JwtCommand;
import jog.app.repl.toolbox.ToolContext;
import jog.core.store.Config;

/** nrun's flags for the toolbox. */
final class NrunTools {
  private NrunTools() {}

  static boolean isJwt(ParsedFlags flags) {
    return Stream.of("-jwt", "-jwt-sign", "-jwt-verify", "-jwt-validate").anyMatch(flags::has);
  }

  static int jwt(ParsedFlags flags, DialectContext context) {
    List<String> words = new ArrayList<>();
    if (flags.has("-jwt-sign")) {
      words.addAll(List.of("sign", "--", flags.value("-jwt-sign").orElseThrow()));
      flags.words().stream().limit(1).forEach(file -> words.add("@" + file));
    } else {
      words.addAll(List.of(flags.has("-jwt") ? "decode" : "verify", "--"));
      flags.value("-jwt-verify").or(() -> flags.value("-jwt-validate")).ifPresent(words::add);
      words.addAll(flags.words());
    }
    return JwtCommand.run(words, bench(context));
  }

  static int web(ParsedFlags flags, DialectContext context, Config config) {
    List<String> words = new ArrayList<>(List.of("--sorted"));
    Map.of("-wm", "--method", "-wf", "--format", "-xat", "--token")
        .forEach(
            (own, flag) -> flags.value(own).ifPresent(value -> words.addAll(List.of(flag, value))));
    HttpCommand.NRUN_FLAGS.forEach(
        (own, meant) -> words.addAll(flags.has("-" + own) ? meant : List.of()));
    if (flags.has("-wt")) {
      words.add("--template");
    } else if (!context.desk().console().inputIsTerminal()) {
      words.addAll(List.of("--data", "@-"));
    }
    words.addAll(flags.words());
    return HttpCommand.run(words, bench(context), config);
  }

  private static ToolContext bench(DialectContext context) {
    return new ToolContext(
        context.host(), context.desk().console(), context.desk().person().input(), () -> false);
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
