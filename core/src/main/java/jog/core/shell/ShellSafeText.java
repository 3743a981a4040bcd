package jog.core.shell;

import jog.core.problem.RefusalException;

/** Recognises text that means nothing special in any shell, and so needs no quoting. */
final class ShellSafeText {
  private ShellSafeText() {}

  static boolean isSafe(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSafe(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean isSafe(char c) {
    return (c < 128 && Character.isLetterOrDigit(c)) || "._-/:@+".indexOf(c) >= 0;
  }

  /** Returns the text for a placeholder that jog cannot quote. Refuses one that needs quoting. */
  static String substitute(
      String name, Substitution substitution, PlaceholderContext.Unsafe context) {
    if (substitution instanceof Substitution.Secret) {
      throw new RefusalException(new ShellProblem.UnquotableSecret(name, context));
    } else if (substitution instanceof Substitution.Words value) {
      if (needsQuoting(value)) {
        throw new RefusalException(new ShellProblem.UnquotableValue(name, context));
      }
      return value.text();
    }
    return Placeholders.format(name);
  }

  private static boolean needsQuoting(Substitution.Words value) {
    if (!value.isList()) {
      return !isSafe(value.text());
    }
    for (String argument : value.words()) {
      if (argument.isEmpty() || !isSafe(argument)) {
        return true;
      }
    }
    return false;
  }
}
