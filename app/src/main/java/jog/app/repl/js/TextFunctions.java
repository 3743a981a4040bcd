package jog.app.repl.js;

import java.util.ArrayList;
import java.util.List;
import jog.core.data.JsonWriter;

/** The global functions that format, convert and search text. */
final class TextFunctions {
  private static final int BITS_PER_GROUP = 16;

  private TextFunctions() {}

  static void defineIn(GlobalScope globals) {
    globals.defineFunction("sprint", GoFormat::sprint);
    globals.defineFunction("sprintln", GoFormat::sprintln);
    globals.defineFunction("sprintf", GoFormat::sprintf);

    globals.defineFunction("trim", arguments -> arguments.text(0).strip());
    globals.defineFunction(
        "trimwhitespace",
        arguments -> arguments.text(0).replaceAll("^[ \t\r\n]+|[ \t\r\n]+\\z", ""));
    globals.defineFunction("dump", arguments -> JsonWriter.compact(arguments.text(0)));
    globals.defineFunction("atoi", arguments -> (double) Long.parseLong(arguments.text(0)));
    globals.defineFunction("itoa", arguments -> arguments.text(0).replaceFirst("\\.\\d+$", ""));
    globals.defineFunction("bintoints", arguments -> parseBitGroups(arguments.text(0)));

    globals.defineFunction(
        "regexp_match", arguments -> new GoRegex(arguments.text(1)).isFoundIn(arguments.text(0)));
    globals.defineFunction(
        "regexp_match_all", arguments -> new GoRegex(arguments.text(1)).findAll(arguments.text(0)));
    globals.defineFunction(
        "regexp_replace",
        arguments ->
            new GoRegex(arguments.text(1)).replaceAll(arguments.text(0), arguments.text(2)));
  }

  /** Parses binary digits in groups, the least significant group first. */
  private static List<Integer> parseBitGroups(String bits) {
    List<Integer> groups = new ArrayList<>();
    for (int end = bits.length(); end > 0; end -= BITS_PER_GROUP) {
      groups.add(Integer.parseInt(bits.substring(Math.max(0, end - BITS_PER_GROUP), end), 2));
    }
    return groups;
  }
}
