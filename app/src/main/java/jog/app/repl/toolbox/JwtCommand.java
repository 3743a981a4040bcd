package jog.app.repl.toolbox;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import jog.core.host.TextDecoder;
import jog.core.problem.RefusalException;
import jog.core.store.LegacyConfig;
import jog.core.text.Line;
import jog.core.text.RawBytes;

/** The {@code :jwt} command. No message quotes an argument, since any may be the secret. */
public final class JwtCommand {
  public static final String USAGE =
      "decode [TOKEN…] | sign SECRET [JSON|@FILE] | verify TOKEN SECRET; --base64 for a binary secret";

  private static final int INDENT = 4;
  private static final Map<String, Duration> TIME_PLACEHOLDERS =
      Map.of(
          "NOW", Duration.ZERO,
          "NOW+1H", Duration.ofHours(1),
          "NOW+1D", Duration.ofDays(1),
          "NOW+1W", Duration.ofDays(7),
          "NOW+1M", Duration.ofDays(30),
          "NOW+1Y", Duration.ofDays(365));

  private JwtCommand() {}

  /** Returns the exit status, which is 1 if {@code verify} finds the token invalid. */
  public static int run(List<String> arguments, ToolContext context) {
    return run(arguments, context, Clock.systemUTC());
  }

  static int run(List<String> arguments, ToolContext context, Clock clock) {
    List<String> operands = new ArrayList<>(arguments);
    Function<String, byte[]> toSecret =
        operands.remove("--base64") ? JwtCommand::decodeSecret : RawBytes::encode;
    String action = operands.isEmpty() ? "" : operands.remove(0);
    if (operands.indexOf("--") == 0) {
      operands.remove(0);
    }
    if (action.equals("decode")) {
      decode(operands, context);
      return 0;
    } else if (action.equals("sign") && (operands.size() == 1 || operands.size() == 2)) {
      String json =
          readText(operands.size() == 2 ? operands.get(1) : ToolContext.STANDARD_INPUT, context);
      context.println(Jwt.sign(toPayload(json, clock.instant()), toSecret.apply(operands.get(0))));
      return 0;
    } else if (action.equals("verify") && operands.size() == 2) {
      return verify(operands.get(0), toSecret.apply(operands.get(1)), clock.instant(), context);
    }
    throw new RefusalException(new ToolboxProblem.JwtUsage());
  }

  private static void decode(List<String> operands, ToolContext context) {
    List<String> tokens =
        operands.isEmpty()
            ? List.of(readText(ToolContext.STANDARD_INPUT, context).strip().split("\\s+"))
            : operands;
    for (String token : tokens) {
      context.println(Jwt.decode(token).format(INDENT));
    }
  }

  private static int verify(String token, byte[] secret, Instant now, ToolContext context) {
    Optional<ToolboxProblem> problem = Jwt.verify(token, secret, now);
    if (problem.isPresent()) {
      context.console().err().print(Line.of("Invalid JWT token: " + problem.get().cause()));
      return 1;
    }
    context.console().out().print(Line.of("Valid JWT token"));
    return 0;
  }

  private static String readText(String argument, ToolContext context) {
    return TextDecoder.decode(context.readArgument(argument));
  }

  /** Joins the lines, and replaces the time placeholders with seconds since the epoch. */
  private static String toPayload(String json, Instant now) {
    Map<String, String> times = new HashMap<>();
    TIME_PLACEHOLDERS.forEach(
        (name, offset) -> times.put(name, Long.toString(now.plus(offset).getEpochSecond())));
    return LegacyConfig.expandVariables(json.replace("\n", ""), times);
  }

  /** Accepts both the standard and the URL-safe alphabet. */
  private static byte[] decodeSecret(String base64) {
    try {
      return Base64.getUrlDecoder().decode(base64.replace('+', '-').replace('/', '_'));
    } catch (IllegalArgumentException e) {
      throw new RefusalException(new ToolboxProblem.SecretNotBase64());
    }
  }
}
