package jog.core.source.python;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.data.Node;
import jog.core.source.python.DependencySet.Kind;
import jog.core.source.spi.DelegatedRecipe;

/**
 * The direct dependencies in a {@code pyproject.toml}, in the standard tables and the tools' own.
 */
final class Dependencies {
  private final String projectName;
  private final Map<String, DependencySet> sets = new LinkedHashMap<>();

  /** For a package's name or a set's key, the keys of the sets that name it. */
  private final Map<String, List<String>> namedBy = new HashMap<>();

  Dependencies(Node pyproject) {
    projectName = Requirement.normalize(pyproject.get("project").text("name"));
    addList(DependencySet.MAIN, pyproject.at("project", "dependencies"));
    addLists(Kind.GROUP, pyproject.get("dependency-groups"));
    addLists(Kind.GROUP, pyproject.at("tool", "pdm", "dev-dependencies"));
    if (pyproject.at("tool", "uv").has("dev-dependencies")) {
      addList(new DependencySet(Kind.GROUP, "dev"), pyproject.at("tool", "uv", "dev-dependencies"));
    }
    addLists(Kind.EXTRA, pyproject.at("project", "optional-dependencies"));
    Node poetry = pyproject.at("tool", "poetry");
    addTable(DependencySet.MAIN, poetry.get("dependencies"));
    addTable(new DependencySet(Kind.GROUP, "dev"), poetry.get("dev-dependencies"));
    for (Node.Field group : poetry.get("group").fields()) {
      DependencySet set = new DependencySet(Kind.GROUP, group.key());
      addTable(set, group.value().get("dependencies"));
      for (String included : group.value().get("include-groups").texts()) {
        add(set, new DependencySet(Kind.GROUP, included).key());
      }
    }
    addLists(Kind.EXTRA, poetry.get("extras"));
  }

  private void addLists(Kind kind, Node table) {
    for (Node.Field field : table.fields()) {
      if (DelegatedRecipe.isSafeName(field.key())) {
        addList(new DependencySet(kind, field.key()), field.value());
      }
    }
  }

  private void addList(DependencySet set, Node list) {
    for (Node item : list.items()) {
      if (item.has("include-group")) {
        add(set, new DependencySet(Kind.GROUP, item.text("include-group")).key());
        continue;
      }
      Requirement requirement = Requirement.parse(item.text().orElse(""));
      if (requirement.name().equals(projectName)) {
        requirement.extras().forEach(extra -> add(set, new DependencySet(Kind.EXTRA, extra).key()));
      } else {
        add(set, requirement.name());
      }
    }
  }

  private void addTable(DependencySet set, Node table) {
    for (Node.Field field : table.fields()) {
      // An optional one is installed only with the extra that names it.
      if (!field.value().text("optional").equals("true")) {
        add(set, Requirement.normalize(field.key()));
      }
    }
  }

  private void add(DependencySet set, String member) {
    sets.putIfAbsent(set.key(), set);
    namedBy.computeIfAbsent(member, unused -> new ArrayList<>()).add(set.key());
  }

  /** The sets that install a package: those that name it, then those that include one of them. */
  List<DependencySet> setsWith(String packageName) {
    Deque<String> pending = new ArrayDeque<>(List.of(packageName));
    namedBy.keySet().stream()
        .filter(name -> !name.equals(packageName) && installs(name, packageName))
        .sorted()
        .forEach(pending::add);
    Set<String> seen = new HashSet<>();
    List<DependencySet> found = new ArrayList<>();
    while (!pending.isEmpty()) {
      for (String key : namedBy.getOrDefault(pending.remove(), List.of())) {
        if (seen.add(key)) {
          found.add(sets.get(key));
          pending.add(key);
        }
      }
    }
    return found;
  }

  /** Projects often name only a plugin or a theme, which depends on its tool. */
  static boolean installs(String dependency, String packageName) {
    return dependency.equals(packageName)
        || (Set.of("pytest", "mkdocs", "sphinx", "flake8", "tox").contains(packageName)
            && dependency.startsWith(packageName + "-"));
  }
}
