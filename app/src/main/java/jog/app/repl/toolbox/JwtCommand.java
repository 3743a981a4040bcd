package jog.app.repl.toolbox;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.TextDecoder;
import jog.core.problem.RefusalException;
import jog.core.store.LegacyConfig;
import jog.core.text.Line;
import jog.core.text.RawBytes;

/** {@code :jwt decode|sign|verify}. No message repeats a word, since any may be the secret. */
public final class JwtCommand {
  public static final String USAGE =
      "decode [TOKEN…] | sign SECRET [JSON|@FILE] | verify TOKEN SECRET; --base64 for a binary secret";

  private static final Map<String, Integer> HOURS =
      Map.of("", 0, "+1H", 1, "+1D", 24, "+1W", 7 * 24, "+1M", 30 * 24, "+1Y", 365 * 24);

  private JwtCommand() {}

  public static int run(List<String> typed, ToolContext context) {
    List<String> words = new ArrayList<>(typed);
    boolean binary = words.remove("--base64");
    String verb = words.isEmpty() ? "" : words.remove(0);
    if (words.indexOf("--") == 0) {
      words.remove(0);
    }
    if (verb.equals("decode")) {
      (words.isEmpty()
              ? List.of(TextDecoder.decode(context.content("@-")).strip().split("\\s+"))
              : words)
          .forEach(token -> context.print(Jwt.decode(token).text(4)));
    } else if (verb.equals("sign") && (words.size() == 1 || words.size() == 2)) {
      context.print(
          Jwt.sign(
              payload(TextDecoder.decode(context.content(words.size() > 1 ? words.get(1) : "@-"))),
              secret(words.get(0), binary)));
    } else if (verb.equals("verify") && words.size() == 2) {
      Optional<String> flaw = Jwt.flaw(words.get(0), secret(words.get(1), binary), Instant.now());
      (flaw.isEmpty() ? context.console().out() : context.console().err())
          .print(Line.of(flaw.map(why -> "Invalid JWT token: " + why).orElse("Valid JWT token")));
      return flaw.isEmpty() ? 0 : 1;
    } else {
      throw new RefusalException("it is `:jwt " + USAGE + "`", "");
    }
    return 0;
  }

  /** On one line, with <code>{{NOW}}</code> and <code>{{NOW+1H}}</code> as times. */
  private static String payload(String written) {
    Map<String, String> times = new HashMap<>();
    HOURS.forEach(
        (name, hours) ->
            times.put("NOW" + name, Long.toString(Instant.now().getEpochSecond() + hours * 3600L)));
    return LegacyConfig.expandVariables(written.replace("\n", ""), times);
  }

  private static byte[] secret(String word, boolean binary) {
    try {
      return binary
          ? Base64.getUrlDecoder().decode(word.replace('+', '-').replace('/', '_'))
          : RawBytes.encode(word);
    } catch (IllegalArgumentException e) {
      throw new RefusalException("the secret is not base64", "");
    }
  }
}
