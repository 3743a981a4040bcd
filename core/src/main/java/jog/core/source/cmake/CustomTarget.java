package jog.core.source.cmake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A call of {@code add_custom_target}.
 *
 * @param condition that of the innermost {@code if} around it; empty for none
 */
record CustomTarget(CmakeCommand call, String condition) {
  private static final Set<String> KEYWORDS =
      Set.of(
          "ALL",
          "COMMAND",
          "DEPENDS",
          "BYPRODUCTS",
          "WORKING_DIRECTORY",
          "COMMENT",
          "JOB_POOL",
          "JOB_SERVER_AWARE",
          "VERBATIM",
          "USES_TERMINAL",
          "COMMAND_EXPAND_LISTS",
          "SOURCES");

  String name() {
    return call.firstArgument();
  }

  /** False for a part of every build, and for a list of files that only an IDE shows. */
  boolean isRunByHand() {
    return !call.arguments().contains("ALL")
        && !(commands().isEmpty()
            && dependencies().isEmpty()
            && call.arguments().contains("SOURCES"));
  }

  List<String> commands() {
    return sections("COMMAND").stream().map(words -> String.join(" ", words)).toList();
  }

  List<String> dependencies() {
    return sections("DEPENDS").stream().flatMap(List::stream).toList();
  }

  String description() {
    String text =
        sections("COMMENT").stream()
            .map(words -> String.join(" ", words))
            .findFirst()
            .orElse(commands().isEmpty() ? "Build this target" : String.join(" && ", commands()));
    return condition.isEmpty() ? text : "If " + condition + ": " + text;
  }

  /** The words after each use of a keyword. The first command needs none. */
  private List<List<String>> sections(String keyword) {
    List<List<String>> sections = new ArrayList<>();
    List<String> words = call.arguments();
    String current = "COMMAND";
    int start = 1;
    for (int i = 1; i <= words.size(); i++) {
      if (i == words.size() || KEYWORDS.contains(words.get(i))) {
        if (current.equals(keyword) && i > start) {
          sections.add(words.subList(start, i));
        }
        current = i < words.size() ? words.get(i) : "";
        start = i + 1;
      }
    }
    return sections;
  }
}
