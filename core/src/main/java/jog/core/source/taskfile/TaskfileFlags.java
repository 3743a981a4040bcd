package jog.core.source.taskfile;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The flags of Task's command line. */
final class TaskfileFlags {
  private static final String SHORT_SWITCHES = "acFfghijlnpsvwxy";
  private static final String SHORT_WITH_VALUE = "CdIot";
  private static final Set<String> SWITCHES =
      Set.of(
          ("clear-cache color disable-fuzzy download dry exit-code experiments failfast force"
                  + " force-all global help init insecure interactive json list list-all nested"
                  + " no-status offline output-group-error-only parallel"
                  + " silent status summary verbose version watch yes")
              .split(" "));
  private static final Set<String> WITH_VALUE =
      Set.of(
          ("cacert cert cert-key completion concurrency dir expiry interval output"
                  + " output-group-begin output-group-end remote-cache-dir sort taskfile temp-dir"
                  + " timeout trusted-hosts")
              .split(" "));
  private static final Set<String> CHOOSING_A_FILE =
      Set.of("dir", "global", "taskfile", "d", "g", "t");

  /**
   * A flag, or several short ones in one word.
   *
   * @param length 2 if its value is the next word, else 1
   * @param choosesFile whether it makes Task read another Taskfile
   */
  record Use(int length, boolean choosesFile) {}

  private TaskfileFlags() {}

  /** The flag that starts at a position; nothing if Task has none such, or its value is missing. */
  static Optional<Use> at(List<String> words, int position) {
    String word = words.get(position);
    Optional<Use> use = word.startsWith("--") ? parseLong(word) : parseShort(word);
    return use.filter(flag -> position + flag.length() <= words.size());
  }

  private static Optional<Use> parseLong(String word) {
    String name = word.substring(2).split("=", 2)[0];
    if (SWITCHES.contains(name)) {
      return Optional.of(new Use(1, CHOOSING_A_FILE.contains(name)));
    }
    return WITH_VALUE.contains(name)
        ? Optional.of(new Use(word.contains("=") ? 1 : 2, CHOOSING_A_FILE.contains(name)))
        : Optional.empty();
  }

  private static Optional<Use> parseShort(String word) {
    if (!word.startsWith("-") || word.length() == 1) {
      return Optional.empty();
    }
    boolean choosesFile = false;
    for (int i = 1; i < word.length(); i++) {
      String letter = word.substring(i, i + 1);
      choosesFile |= CHOOSING_A_FILE.contains(letter);
      if (SHORT_WITH_VALUE.contains(letter)) {
        return Optional.of(new Use(i + 1 == word.length() ? 2 : 1, choosesFile));
      } else if (!SHORT_SWITCHES.contains(letter)) {
        return Optional.empty();
      } else if (word.startsWith("=", i + 1)) {
        break;
      }
    }
    return Optional.of(new Use(1, choosesFile));
  }
}
