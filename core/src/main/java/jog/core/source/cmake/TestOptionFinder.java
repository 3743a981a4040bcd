package jog.core.source.cmake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the {@code option()} that a project needs turned on before it has any tests. */
final class TestOptionFinder {
  private static final Pattern FALSE = Pattern.compile("(?i)OFF|NO|FALSE|0");
  private static final Pattern TEST_FOLDER = Pattern.compile("(?i)tests?/?");
  private static final Pattern VARIABLE = Pattern.compile("\\w+");

  private final Set<String> optionsOff = new HashSet<>();
  private final List<IfCondition> aroundEnableTesting = new ArrayList<>();
  private final List<IfCondition> aroundTestFolders = new ArrayList<>();

  void add(CmakeCommand call, IfCondition condition) {
    List<String> arguments = call.arguments();
    if (call.enablesTesting()) {
      aroundEnableTesting.add(condition);
    } else if (call.name().equals("add_subdirectory")
        && TEST_FOLDER.matcher(call.firstArgument()).matches()) {
      aroundTestFolders.add(condition);
    } else if (call.name().equals("option")
        && (arguments.size() < 3 || FALSE.matcher(arguments.get(2)).matches())) {
      optionsOff.add(call.firstArgument());
    }
  }

  /** Empty if the tests may be on by default. */
  Optional<String> find() {
    return neededByAll(aroundEnableTesting).or(() -> neededByAll(aroundTestFolders));
  }

  private Optional<String> neededByAll(List<IfCondition> conditions) {
    List<Optional<String>> options = conditions.stream().map(this::neededBy).toList();
    return options.isEmpty() || options.contains(Optional.<String>empty())
        ? Optional.empty()
        : options.get(0);
  }

  /** Understands only variables that {@code AND} or {@code OR} join. */
  private Optional<String> neededBy(IfCondition condition) {
    List<String> words = condition.words();
    List<String> variables = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 2) {
      boolean isJoined = i == 0 || Set.of("AND", "OR").contains(words.get(i - 1));
      if (!isJoined || words.size() % 2 == 0 || !VARIABLE.matcher(words.get(i)).matches()) {
        return Optional.empty();
      }
      variables.add(words.get(i));
    }
    if (words.contains("OR") && !optionsOff.containsAll(variables)) {
      return Optional.empty();
    }
    // An option with another name, such as a developer mode, changes more than the tests.
    return variables.stream()
        .filter(name -> optionsOff.contains(name) && name.toUpperCase(Locale.ROOT).contains("TEST"))
        .findFirst();
  }
}
