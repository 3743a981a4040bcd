package jog.core.source.workspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import jog.core.problem.Limits;
import jog.core.problem.RefusalException;

/** Expands {@code {a,b}} and {@code {1..3}}, which may hold slashes, before a glob is split. */
final class BraceExpander {
  private BraceExpander() {}

  static List<String> expand(String pattern) {
    List<String> expanded = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      String next = pending.remove();
      List<String> variants = expandFirstGroup(next);
      if (variants.isEmpty()) {
        expanded.add(next);
      }
      pending.addAll(variants);
      if (expanded.size() + pending.size() > Limits.MAX_BRACE_EXPANSIONS) {
        throw new RefusalException(new WorkspaceProblem.TooManyAlternatives(pattern));
      }
    }
    return expanded;
  }

  /** Empty if there is no group. Braces with neither a comma nor a range are plain text. */
  private static List<String> expandFirstGroup(String pattern) {
    List<String> variants = new ArrayList<>();
    int open = pattern.indexOf('{');
    while (open >= 0 && variants.isEmpty()) {
      int close = Brackets.closingIndex(pattern, open, '}');
      if (close > 0) {
        for (String choice : choices(pattern.substring(open + 1, close))) {
          variants.add(pattern.substring(0, open) + choice + pattern.substring(close + 1));
        }
      }
      open = pattern.indexOf('{', open + 1);
    }
    return variants;
  }

  private static List<String> choices(String body) {
    List<String> parts = Brackets.split(body, ',', '{', '}');
    if (parts.size() > 1) {
      return parts;
    }
    boolean letters = body.matches("[a-z]\\.\\.[a-z]|[A-Z]\\.\\.[A-Z]");
    if (!letters && !body.matches("\\d{1,9}\\.\\.\\d{1,9}")) {
      return List.of();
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
