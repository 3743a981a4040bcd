package jog.core.store;

import java.util.List;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/** What {@code --setting} can change. */
public enum Setting {
  SHELL("shell", "The shell for task files that name none (default: bash)"),
  REPL_SHELL("repl-shell", "The shell for the REPL's other commands (default: $SHELL)"),
  PACKAGE_MANAGER(
      "package-manager", "Runs package.json scripts in jog's place", "npm", "yarn", "pnpm", "bun"),
  DOTENV("dotenv", "Whether .env files are always loaded", "true", "false"),
  KEYMAP("keymap", "The REPL's editing keys", "emacs", "vi"),
  MOUSE("mouse", "Whether the menu takes the mouse (default: true)", "true", "false"),
  SKIP_SOURCES("skip-sources", "Sources that are not read, with commas between them");

  private final String key;
  private final String description;
  private final List<String> choices;

  Setting(String key, String description, String... choices) {
    this.key = key;
    this.description = description;
    this.choices = List.of(choices);
  }

  public static Setting fromKey(String key) {
    for (Setting setting : values()) {
      if (setting.key.equals(key)) {
        return setting;
      }
    }
    throw new RefusalException(
        new StoreProblem.UnknownSetting(key, Stream.of(values()).map(Setting::key).toList()));
  }

  public String key() {
    return key;
  }

  public String description() {
    return description;
  }

  /** The usual values; empty if any text is allowed. */
  public List<String> choices() {
    return choices;
  }

  String validate(String value, @Nullable Location location) {
    boolean isKnown = choices.isEmpty() || choices.contains(value);
    // Any program that takes `run NAME` will do, such as cnpm.
    if (value.isBlank()
        || !(isKnown || (this == PACKAGE_MANAGER && value.matches("[\\w./@+-]+")))) {
      throw new RefusalException(location, new StoreProblem.InvalidSettingValue(this, value));
    }
    return value;
  }
}
