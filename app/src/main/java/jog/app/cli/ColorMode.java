package jog.app.cli;

import jog.core.problem.RefusalException;
import jog.core.text.Console;

/** The values of {@code --color}. */
public enum ColorMode {
  AUTO,
  ALWAYS,
  NEVER;

  static ColorMode fromKey(String key) {
    return switch (key) {
      case "auto" -> AUTO;
      case "always" -> ALWAYS;
      case "never" -> NEVER;
      default -> throw new RefusalException(new CliProblem.InvalidChoice(Flag.COLOR));
    };
  }

  Console applyTo(Console console) {
    return this == AUTO ? console : console.withColour(this == ALWAYS);
  }
}
