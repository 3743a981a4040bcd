package jog.core.store;

import java.util.List;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.problem.Suggestions;
import org.jspecify.annotations.Nullable;

/** What {@code --setting} can change. */
public enum Setting {
  SHELL("shell", "The shell for task files that name none (default: bash)"),
  REPL_SHELL("repl-shell", "The shell for the REPL's other commands (default: $SHELL)"),
  PACKAGE_MANAGER(
      "package-manager", "Runs package.json scripts in jog's place", "npm", "yarn", "pnpm", "bun"),
  DOTENV("dotenv", "Whether .env files are always loaded", "true", "false"),
  KEYMAP("keymap", "The REPL's editing keys", "emacs", "vi");

  private final String key;
  private final String description;
  private final List<String> choices;

  Setting(String key, String description, String... choices) {
    this.key = key;
    this.description = description;
    this.choices = List.of(choices);
  }

  public static Setting fromKey(String key) {
    List<String> keys = Stream.of(values()).map(Setting::key).toList();
    return Stream.of(values())
        .filter(setting -> setting.key.equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new RefusalException(
                    "there is no setting `" + key + "`",
                    Suggestions.hint(
                        key, keys, "The settings are " + String.join(", ", keys) + ".")));
  }

  public String key() {
    return key;
  }

  public String description() {
    return description;
  }

  /** Empty where any text will do. */
  public List<String> choices() {
    return choices;
  }

  String validate(String value, @Nullable Location at) {
    if (value.isBlank() || (!choices.isEmpty() && !choices.contains(value))) {
      throw new RefusalException(
          at,
          "`" + key + "` cannot be `" + value + "`",
          choices.isEmpty()
              ? "To clear it, use --unset."
              : "It takes " + String.join(", ", choices) + ".");
    }
    return value;
  }
}
