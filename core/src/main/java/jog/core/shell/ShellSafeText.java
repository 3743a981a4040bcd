package jog.core.shell;

import jog.core.problem.RefusalException;

/** The text that means nothing special in any shell, and so needs no quoting. */
final class ShellSafeText {
  private ShellSafeText() {}

  static boolean isSafe(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c < 128 && Character.isLetterOrDigit(c)) && "._-/:@+".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** A filling for a place where jog cannot quote; refused unless it needs no quoting. */
  static String substitute(String name, Substitution substitution, String place) {
    if (substitution instanceof Substitution.Words words) {
      boolean inert =
          name.equals(Placeholders.ARGS)
              ? words.words().stream().allMatch(word -> !word.isEmpty() && isSafe(word))
              : isSafe(words.text());
      if (!inert) {
        throw new RefusalException(
            "`" + name + "` stands " + place + ", where jog cannot keep it from being read as code",
            "Only letters, digits and ._-/:@+ are taken there.");
      }
      return words.text();
    } else if (substitution instanceof Substitution.Secret) {
      throw new RefusalException(
          "the secret `"
              + name
              + "` stands "
              + place
              + ", where jog cannot keep it from being read as code",
          "Pass it through the environment, as in `env: {TOKEN: \"{{" + name + "}}\"}`.");
    }
    return Placeholders.format(name);
  }
}
