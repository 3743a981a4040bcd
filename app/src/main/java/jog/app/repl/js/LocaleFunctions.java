package jog.app.repl.js;

import java.text.Collator;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** What QuickJS lacks in WebAssembly: a time zone, and the alphabetical order of text. */
record LocaleFunctions(ZoneId zone) {
  void defineIn(GlobalScope globals) {
    globals.defineFunction("#compare", arguments -> compare(arguments.text(0), arguments.text(1)));
    globals.defineFunction(
        "#offset", arguments -> zone.getRules().getOffset(instant(arguments)).getTotalSeconds());
    globals.defineFunction(
        "#fromLocal",
        arguments ->
            LocalDateTime.ofInstant(instant(arguments), ZoneOffset.UTC)
                .atZone(zone)
                .toInstant()
                .toEpochMilli());
  }

  /** If so, the engine's own dates are right. */
  boolean isUtc() {
    return zone.normalized().equals(ZoneOffset.UTC);
  }

  private static Instant instant(CallArguments arguments) {
    return Instant.ofEpochMilli(arguments.values().get(0).integer());
  }

  private static int compare(String left, String right) {
    Collator collator = Collator.getInstance();
    collator.setStrength(Collator.IDENTICAL);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    return Integer.signum(collator.compare(left, right));
  }
}
