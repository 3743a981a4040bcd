package jog.core.source.rake;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.source.rake.RubyToken.Kind;

/** Nests tokens in the brackets and blocks that hold them. */
final class RubyGroups {
  private static final Set<String> OPENERS =
      Set.of("do", "begin", "case", "def", "class", "module", "for");

  /** These open a block at the start of an expression, and else modify the statement before. */
  static final Set<String> MODIFIERS = Set.of("if", "unless", "while", "until");

  private static final Set<String> LOOPS = Set.of("while", "until", "for");
  private static final Set<String> WORDS_BEFORE_EXPRESSION =
      Set.of("then", "else", "do", "begin", "and", "or", "not");

  /** A group that has not ended yet. */
  private static final class OpenGroup {
    final RubyToken opener;
    final List<RubyToken> children = new ArrayList<>();
    boolean isInFirstStatement = true;

    OpenGroup(RubyToken opener) {
      this.opener = opener;
    }
  }

  private final Deque<OpenGroup> open = new ArrayDeque<>();
  private RubyToken previous = new RubyToken(Kind.SEPARATOR, "", 0, 0, 0, List.of());

  private RubyGroups() {
    open.push(new OpenGroup(previous));
  }

  /** A group that never ends, or is nested too deeply, is left out with all that follows it. */
  static List<RubyToken> nest(List<RubyToken> tokens) {
    RubyGroups groups = new RubyGroups();
    for (int i = 0; i < tokens.size() && groups.open.size() <= Limits.MAX_NESTING; i++) {
      groups.add(tokens.get(i));
      groups.previous = tokens.get(i);
    }
    return groups.open.getLast().children;
  }

  private void add(RubyToken token) {
    OpenGroup group = open.getFirst();
    if (opensGroup(token, group)) {
      open.push(new OpenGroup(token));
    } else if (open.size() > 1 && (closesGroup(token) || endsOneLineMethod(token, group))) {
      RubyToken opener = open.pop().opener;
      open.getFirst()
          .children
          .add(
              new RubyToken(
                  Kind.GROUP,
                  opener.text(),
                  opener.line(),
                  opener.start(),
                  token.end(),
                  group.children));
    } else {
      group.isInFirstStatement &= token.kind() != Kind.SEPARATOR;
      group.children.add(token);
    }
  }

  private boolean opensGroup(RubyToken token, OpenGroup group) {
    if (token.kind() != Kind.WORD) {
      return token.kind() == Kind.OPERATOR && "([{".contains(token.text());
    } else if (previous.is(Kind.WORD, "def")) {
      return false;
    } else if (MODIFIERS.contains(token.text())) {
      return startsExpression();
    }
    boolean isPartOfLoop =
        token.text().equals("do")
            && group.isInFirstStatement
            && LOOPS.contains(group.opener.text());
    return OPENERS.contains(token.text()) && !isPartOfLoop;
  }

  private boolean startsExpression() {
    return switch (previous.kind()) {
      case SEPARATOR, LABEL -> true;
      case OPERATOR -> !")]}".contains(previous.text());
      case WORD -> WORDS_BEFORE_EXPRESSION.contains(previous.text());
      default -> false;
    };
  }

  private boolean closesGroup(RubyToken token) {
    return (token.is(Kind.WORD, "end") && !previous.is(Kind.WORD, "def"))
        || (token.kind() == Kind.OPERATOR && ")]}".contains(token.text()));
  }

  /** The {@code =} of {@code def name(a) = value}, which has no {@code end}. */
  private boolean endsOneLineMethod(RubyToken token, OpenGroup group) {
    if (!token.is(Kind.OPERATOR, "=")
        || !group.opener.text().equals("def")
        || !group.isInFirstStatement) {
      return false;
    }
    // In `def name=(a)` the sign is part of the name, and in `def name a = 1` it gives a default.
    int count = group.children.size();
    boolean followsName = count == 1 || (count == 3 && previous.kind() == Kind.METHOD);
    return previous.is(Kind.OPERATOR, ")") || (followsName && previous.end() < token.start());
  }
}
