package jog.core.shell;

import jog.core.problem.Refusal;

/** The text that means nothing special in any shell, and so needs no quoting. */
final class Inert {
  private Inert() {}

  static boolean is(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c < 128 && Character.isLetterOrDigit(c)) && "._-/:@+".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** A filling for a place where jog cannot quote; refused unless it needs no quoting. */
  static String filling(String name, Filling filling, String place) {
    if (filling instanceof Filling.Words words) {
      boolean inert =
          name.equals(Placeholders.ARGS)
              ? words.words().stream().allMatch(word -> !word.isEmpty() && is(word))
              : is(words.text());
      if (!inert) {
        throw new Refusal(
            "`" + name + "` stands " + place + ", where jog cannot keep it from being read as code",
            "Only letters, digits and ._-/:@+ are taken there.");
      }
      return words.text();
    } else if (filling instanceof Filling.Secret) {
      throw new Refusal(
          "the secret `"
              + name
              + "` stands "
              + place
              + ", where jog cannot keep it from being read as code",
          "Pass it through the environment, as in `env: {TOKEN: \"{{" + name + "}}\"}`.");
    }
    return Placeholders.written(name);
  }
}
