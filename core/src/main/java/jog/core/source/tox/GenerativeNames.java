package jog.core.source.tox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import jog.core.host.BraceExpander;
import jog.core.problem.Limits;

/** Expands names such as {@code py{311,312}-django{4-5}, lint}, up to a limit for one file. */
final class GenerativeNames {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern RANGE = Pattern.compile("(?<=[{,])(\\d{1,4})-(\\d{1,4})(?=[,}])");

  /** The open end of a range depends on tox's version, and a substitution on more than the text. */
  private static final Pattern NOT_UNDERSTOOD =
      Pattern.compile("[{,](\\d+-|-\\d+)[,}]|[^\\p{L}\\d_.+!{},-]|\\.\\.");

  private int remaining = 2 * Limits.MAX_BRACE_EXPANSIONS;

  /** Leaves out what it does not understand. */
  List<String> expand(String list) {
    List<String> names = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i <= list.length(); i++) {
      char c = i < list.length() ? list.charAt(i) : ',';
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if ((c == ',' || c == '\n') && depth <= 0) {
        names.addAll(expandOne(list.substring(start, i).strip()));
        start = i + 1;
      }
    }
    return names;
  }

  private List<String> expandOne(String written) {
    if (written.isEmpty() || written.length() > MAX_LENGTH || remaining <= 0) {
      return List.of();
    }
    String name = written.replaceAll("\\s*([{},])\\s*", "$1");
    if (NOT_UNDERSTOOD.matcher(name).find()) {
      return List.of();
    }
    Optional<List<String>> names =
        BraceExpander.JOG.expand(RANGE.matcher(name).replaceAll("{$1..$2}"));
    remaining -= names.map(List::size).orElse(Limits.MAX_BRACE_EXPANSIONS);
    return names.orElse(List.of());
  }
}
