package jog.core.source.gradle;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads product flavors, since an app that has them has no plain {@code installDebug}. */
final class AndroidFlavors {
  private static final Set<String> CONTAINER_METHODS =
      Set.of("all", "configureEach", "each", "forEach");

  private AndroidFlavors() {}

  /** The names of the debug variants, capitalized as in a task; none if jog cannot tell. */
  static List<String> debugVariants(GradleProject project) {
    Set<String> flavors = new LinkedHashSet<>();
    Set<String> dimensions = new HashSet<>();
    boolean hasFlavors = false;
    for (GradleScript script : project.scripts()) {
      for (int i = 0; i < script.size(); i++) {
        GradleToken token = script.get(i);
        hasFlavors |= token.is("productFlavors");
        if (token.is("dimension")) {
          dimensions.add(
              script.get(script.get(i + 1).is("=") ? i + 2 : script.firstArgument(i)).text());
        } else if (token.isWord() && script.blockName(i).equals("productFlavors")) {
          flavorAt(script, i).filter(name -> !name.isEmpty()).ifPresent(flavors::add);
        }
      }
    }
    if (!hasFlavors) {
      return List.of("Debug");
    }
    return dimensions.size() > 1
        ? List.of()
        : flavors.stream()
            .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Debug")
            .toList();
  }

  private static Optional<String> flavorAt(GradleScript script, int index) {
    GradleToken token = script.get(index);
    if ((token.is("create") || token.is("register")) && script.get(index + 2).isString()) {
      return Optional.of(script.get(index + 2).text());
    }
    boolean isBlock = script.get(index + 1).is("{") && !script.get(index - 1).is(".");
    return isBlock && !CONTAINER_METHODS.contains(token.text())
        ? Optional.of(token.text())
        : Optional.empty();
  }
}
