package jog.core.source.mix;

import java.util.ArrayList;
import java.util.List;

/**
 * What looks like a dependency: {@code {:name, …}} or {@code name: "~> 1.0"}, wherever it stands.
 *
 * @param isUsedInDevelopment false if it is optional or only for other environments, as a library's
 *     often are
 */
record MixDependency(String name, boolean isUsedInDevelopment) {
  static List<MixDependency> allIn(ElixirSource source) {
    List<MixDependency> dependencies = new ArrayList<>();
    for (int i = 0; i < source.size(); i++) {
      ElixirToken token = source.at(i);
      ElixirToken next = source.at(i + 1);
      if (token.kind() == ElixirToken.Kind.ATOM && source.at(i - 1).isCode("{")) {
        boolean isUsed =
            source.items(i - 1).stream()
                .noneMatch(option -> excludesDevelopment(source, option.first()));
        dependencies.add(new MixDependency(token.text(), isUsed));
      } else if (token.kind() == ElixirToken.Kind.KEY
          && next.kind() == ElixirToken.Kind.STRING
          && next.text().matches("[~>=\\d].*")) {
        dependencies.add(new MixDependency(token.text(), /* isUsedInDevelopment= */ true));
      }
    }
    return dependencies;
  }

  private static boolean excludesDevelopment(ElixirSource source, int key) {
    ElixirToken value = source.at(key + 1);
    if (!source.at(key).is(ElixirToken.Kind.KEY, "only")) {
      return source.at(key).is(ElixirToken.Kind.KEY, "optional") && value.isCode("true");
    }
    List<ElixirToken> environments =
        value.isCode("[")
            ? source.items(key + 1).stream().map(item -> source.at(item.first())).toList()
            : List.of(value);
    return environments.stream()
        .allMatch(name -> name.kind() == ElixirToken.Kind.ATOM && !name.text().equals("dev"));
  }
}
