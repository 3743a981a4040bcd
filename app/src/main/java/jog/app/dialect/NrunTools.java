package jog.app.dialect;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import jog.core.flags.Given;
import jog.core.store.Config;
import jog.core.toolbox.Bench;
import jog.core.toolbox.Http;
import jog.core.toolbox.JwtCommand;

/** nrun's flags for the toolbox. */
final class NrunTools {
  private NrunTools() {}

  static boolean isJwt(Given given) {
    return Stream.of("-jwt", "-jwt-sign", "-jwt-verify", "-jwt-validate").anyMatch(given::has);
  }

  static int jwt(Given given, Stand stand) {
    List<String> words = new ArrayList<>();
    if (given.has("-jwt-sign")) {
      words.addAll(List.of("sign", "--", given.value("-jwt-sign").orElseThrow()));
      given.words().stream().limit(1).forEach(file -> words.add("@" + file));
    } else {
      words.addAll(List.of(given.has("-jwt") ? "decode" : "verify", "--"));
      given.value("-jwt-verify").or(() -> given.value("-jwt-validate")).ifPresent(words::add);
      words.addAll(given.words());
    }
    return JwtCommand.run(words, bench(stand));
  }

  static int web(Given given, Stand stand, Config config) {
    List<String> words = new ArrayList<>(List.of("--sorted"));
    Map.of("-wm", "--method", "-wf", "--format", "-xat", "--token")
        .forEach(
            (own, flag) -> given.value(own).ifPresent(value -> words.addAll(List.of(flag, value))));
    Http.NRUN_FLAGS.forEach((own, flags) -> words.addAll(given.has("-" + own) ? flags : List.of()));
    if (given.has("-wt")) {
      words.add("--template");
    } else if (!stand.desk().console().keyboard()) {
      words.addAll(List.of("--data", "@-"));
    }
    words.addAll(given.words());
    return Http.run(words, bench(stand), config);
  }

  private static Bench bench(Stand stand) {
    return new Bench(
        stand.host(), stand.desk().console(), stand.desk().person().input(), () -> false);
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
