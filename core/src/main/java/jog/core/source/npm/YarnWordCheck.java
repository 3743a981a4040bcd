package jog.core.source.npm;

import java.util.Optional;
import java.util.Set;
import jog.core.host.Host;
import jog.core.shell.PosixQuoting;
import jog.core.shell.ShellToken;
import jog.core.shell.WordSegment;

/** The part of {@link YarnShellCheck} that compares the expansion of one word. */
record YarnWordCheck(Host host, String body, ScriptEnvironment environment) {
  /** Yarn's shell computes these. */
  private static final Set<String> SHELL_VARIABLES = Set.of("RANDOM", "PPID");

  static Optional<DelegationReason> reason(String construct, boolean isRequired) {
    String verb = isRequired ? "reads " : "may read ";
    return Optional.of(
        new DelegationReason("its own shell " + verb + construct + " differently", isRequired));
  }

  Optional<DelegationReason> check(ShellToken.Word word) {
    if (!word.isTerminated()) {
      return reason("an open quote", true);
    }
    Optional<DelegationReason> found = Optional.empty();
    for (WordSegment segment : word.segments()) {
      found = DelegationReason.stronger(found, checkSegment(segment, false));
    }
    return found;
  }

  private Optional<DelegationReason> checkSegment(WordSegment segment, boolean isQuoted) {
    String text = segment.text(body);
    String shown = "`" + text + "`";
    return switch (segment.kind()) {
      case SINGLE_QUOTED -> Optional.empty();
      case TEXT -> isQuoted ? checkQuotedText(text) : checkText(text);
      case DOUBLE_QUOTED -> {
        Optional<DelegationReason> found = Optional.empty();
        for (WordSegment inner : segment.segments()) {
          found = DelegationReason.stronger(found, checkSegment(inner, true));
        }
        yield found;
      }
      case ESCAPE ->
          text.equals("\\\"")
              ? Optional.empty()
              : reason(shown, Character.isLetterOrDigit(text.charAt(text.length() - 1)));
      case PARAMETER -> checkVariable(text.substring(1), isQuoted);
      case BRACED_PARAMETER -> checkBracedVariable(text.substring(2, text.length() - 1), isQuoted);
      case COMMAND_SUBSTITUTION, ARITHMETIC -> reason(shown, false);
      case ANSI_C_QUOTED, BACKTICKS, SUBSCRIPT -> reason(shown, true);
    };
  }

  private static Optional<DelegationReason> checkQuotedText(String text) {
    for (int i = 0; i + 1 < text.length(); i++) {
      // Yarn turns these into the characters that they stand for in JavaScript.
      if (text.charAt(i) == '\\' && "0abefnrtvxuU".indexOf(text.charAt(i + 1)) >= 0) {
        return reason("`" + text.substring(i, i + 2) + "`", true);
      }
    }
    return text.contains("\\") || text.contains("$")
        ? reason("`" + text + "`", false)
        : Optional.empty();
  }

  private static Optional<DelegationReason> checkText(String text) {
    String shown = "`" + text + "`";
    boolean hasBraces = text.contains("{") && (text.contains(",") || text.contains(".."));
    if (text.startsWith("~") || text.contains("=~") || hasBraces || text.contains("**")) {
      return reason(shown, true);
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Yarn fails on a pattern with no match, and expands one in an assignment too.
      if ("*?[]{}!$#".indexOf(c) >= 0) {
        return reason(shown, false);
      }
    }
    return Optional.empty();
  }

  private Optional<DelegationReason> checkBracedVariable(String content, boolean isQuoted) {
    int operator = Math.max(content.indexOf(":-"), content.indexOf(":+"));
    return operator > 0
        ? reason("`${" + content + "}`", !PosixQuoting.isExportable(content.substring(0, operator)))
        : checkVariable(content, isQuoted);
  }

  /** Yarn fails on a variable that is not set, and gives the script's arguments to {@code $@}. */
  private Optional<DelegationReason> checkVariable(String name, boolean isQuoted) {
    String shown = "`$" + name + "`";
    if (name.equals("?") || name.equals("PWD")) {
      return reason(shown, false);
    } else if (!PosixQuoting.isExportable(name) || SHELL_VARIABLES.contains(name)) {
      return reason(shown, true);
    }
    Optional<String> own = environment.get(name);
    if (own.isEmpty() && !host.hasNonEmptyEnv(name)) {
      return reason(shown + ", which has no value,", true);
    }
    boolean isPlain = own.isPresent() && PosixQuoting.quoteIfNeeded(own.get()).equals(own.get());
    return isQuoted || isPlain ? Optional.empty() : reason(shown, false);
  }
}
