package jog.core.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jog.core.problem.Limits;

/** Expands {@code {a,b}} and {@code {1..3}}, which may hold slashes, before a glob is split. */
public enum BraceExpander {
  /** As Node's libraries do: braces with neither a comma nor a range are plain text. */
  NODE,
  /** As {@link Glob} does: such braces hold one choice. */
  JOG;

  /** Returns nothing if there would be more than {@link Limits#MAX_BRACE_EXPANSIONS} globs. */
  public Optional<List<String>> expand(String glob) {
    List<String> expanded = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(glob));
    while (!pending.isEmpty()) {
      String next = pending.remove();
      List<String> variants = expandFirstGroup(next);
      if (variants.isEmpty()) {
        expanded.add(next);
      }
      pending.addAll(variants);
      if (expanded.size() + pending.size() > Limits.MAX_BRACE_EXPANSIONS) {
        return Optional.empty();
      }
    }
    return Optional.of(expanded);
  }

  /** Empty if there is no group. */
  private List<String> expandFirstGroup(String glob) {
    for (int open = 0; open < glob.length(); open = Glob.tokenEnd(glob, open)) {
      List<String> variants = glob.charAt(open) == '{' ? expandGroup(glob, open) : List.of();
      if (!variants.isEmpty()) {
        return variants;
      }
    }
    return List.of();
  }

  /** Empty if the brace at this index is plain text. */
  private List<String> expandGroup(String glob, int open) {
    List<String> parts = new ArrayList<>();
    int start = open + 1;
    int depth = 0;
    for (int i = start; i < glob.length(); i = Glob.tokenEnd(glob, i)) {
      char c = glob.charAt(i);
      if (c == '{') {
        depth++;
      } else if (c == ',' && depth == 0) {
        parts.add(glob.substring(start, i));
        start = i + 1;
      } else if (c == '}' && --depth < 0) {
        parts.add(glob.substring(start, i));
        List<String> variants = new ArrayList<>();
        for (String choice : parts.size() > 1 ? parts : choicesWithoutComma(parts.get(0))) {
          variants.add(glob.substring(0, open) + choice + glob.substring(i + 1));
        }
        return variants;
      }
    }
    return List.of();
  }

  private List<String> choicesWithoutComma(String body) {
    boolean letters = body.matches("[a-z]\\.\\.[a-z]|[A-Z]\\.\\.[A-Z]");
    if (!letters && !body.matches("\\d{1,9}\\.\\.\\d{1,9}")) {
      return this == JOG ? List.of(body) : List.of();
    }
    String from = body.substring(0, body.indexOf('.'));
    String to = body.substring(body.lastIndexOf('.') + 1);
    int first = letters ? from.charAt(0) : Integer.parseInt(from);
    int last = letters ? to.charAt(0) : Integer.parseInt(to);
    int width = from.startsWith("0") ? from.length() : 1;
    return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
        .limit(Limits.MAX_BRACE_EXPANSIONS + 1L)
        .mapToObj(each -> letters ? Character.toString(each) : Integer.toString(each))
        .map(text -> "0".repeat(Math.max(0, width - text.length())) + text)
        .toList();
  }
}
