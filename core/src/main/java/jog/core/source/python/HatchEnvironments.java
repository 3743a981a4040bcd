package jog.core.source.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.source.python.DependencySet.Kind;
import jog.core.source.spi.DelegatedRecipe;

/** The {@code envs} table of hatch, with the inheritance among its environments. */
public record HatchEnvironments(Node table) {
  public static final String FILE_NAME = "hatch.toml";
  public static final String DEFAULT = "default";

  /** A top-level key of {@code hatch.toml} replaces that of {@code [tool.hatch]} as a whole. */
  public static Node setting(Host host, Path folder, String key) {
    Node own = Pyproject.tomlOrEmpty(host, folder.resolve(FILE_NAME));
    return own.has(key) ? own.get(key) : Pyproject.orEmpty(host, folder).at("tool", "hatch", key);
  }

  public static HatchEnvironments in(Host host, Path folder) {
    return new HatchEnvironments(setting(host, folder, "envs"));
  }

  /** The default one first. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(List.of(DEFAULT));
    for (Node.Field field : table.fields()) {
      if (DelegatedRecipe.isSafeName(field.key()) && !field.key().contains(":")) {
        names.add(field.key());
      }
    }
    return names;
  }

  /** Whether hatch has it for a command of its own, such as {@code hatch test}. */
  public static boolean isInternal(String name) {
    return name.startsWith("hatch-");
  }

  /** An environment's table, then those of its templates. */
  public List<Node> lineage(String name) {
    List<Node> lineage = new ArrayList<>();
    Set<String> seen = new LinkedHashSet<>();
    String current = name;
    while (seen.add(current) && seen.size() <= Limits.MAX_NESTING) {
      Node environment = table.get(current);
      lineage.add(environment);
      if (environment.text("detached").equals("true") || isInternal(current)) {
        break;
      }
      current = environment.get("template").text().orElse(DEFAULT);
    }
    return lineage;
  }

  /**
   * An environment's scripts, its own first. {@code extra-scripts} is inherited only as a whole.
   */
  public Collection<Node.Field> scripts(String name) {
    Map<String, Node.Field> scripts = new LinkedHashMap<>();
    List<Node> lineage = lineage(name);
    for (Node environment : lineage) {
      environment.get("scripts").fields().forEach(field -> scripts.putIfAbsent(field.key(), field));
    }
    for (Node.Field field : inherited(lineage, "extra-scripts").fields()) {
      scripts.putIfAbsent(field.key(), field);
    }
    return scripts.values();
  }

  boolean installsProject(String name) {
    return installsProject(lineage(name));
  }

  private static boolean installsProject(List<Node> lineage) {
    return !option(lineage, "skip-install").contains("true")
        && !option(lineage, "detached").contains("true");
  }

  /** The first environment that installs a package. One with a matrix would run it many times. */
  Optional<String> installing(String packageName, List<DependencySet> sets) {
    return names().stream()
        .filter(
            name -> !isInternal(name) && (name.equals(DEFAULT) || !table.get(name).has("matrix")))
        .filter(name -> installs(lineage(name), packageName, sets))
        .findFirst();
  }

  private static boolean installs(
      List<Node> lineage, String packageName, List<DependencySet> sets) {
    for (String key : List.of("dependencies", "extra-dependencies")) {
      if (option(lineage, key).stream()
          .anyMatch(text -> Dependencies.installs(Requirement.parse(text).name(), packageName))) {
        return true;
      }
    }
    Set<String> installed = new LinkedHashSet<>();
    if (installsProject(lineage)) {
      installed.add(DependencySet.MAIN.key());
    }
    option(lineage, "features")
        .forEach(name -> installed.add(new DependencySet(Kind.EXTRA, name).key()));
    option(lineage, "dependency-groups")
        .forEach(name -> installed.add(new DependencySet(Kind.GROUP, name).key()));
    return sets.stream().anyMatch(set -> installed.contains(set.key()));
  }

  private static List<String> option(List<Node> lineage, String key) {
    return inherited(lineage, key).texts();
  }

  private static Node inherited(List<Node> lineage, String key) {
    return lineage.stream()
        .filter(each -> each.has(key))
        .findFirst()
        .orElse(lineage.get(0))
        .get(key);
  }
}
