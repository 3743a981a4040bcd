package jog.core.source.just;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/** Fills a module from its files, and decides between two definitions of one name. */
final class JustDefinitions {
  /**
   * One file of a module.
   *
   * @param statements those that count on this system
   * @param depth how many imports and modules lie between it and the root
   */
  record Source(List<Justfile.Statement> statements, List<Path> imports, int depth) {}

  private record Definition(Justfile.Statement statement, int depth) {}

  private final Host host;
  private final JustModule module;
  private final Map<Path, Source> sources;

  /** By the keys that {@link #keyOf} gives. */
  private final Map<String, Definition> winners = new HashMap<>();

  private final List<Problem> problems = new ArrayList<>();

  private JustDefinitions(Host host, JustModule module, Map<Path, Source> sources) {
    this.host = host;
    this.module = module;
    this.sources = sources;
  }

  /** Returns an error for each duplicate that the module does not allow. */
  static List<Problem> define(Host host, JustModule module, Map<Path, Source> sources) {
    JustDefinitions definitions = new JustDefinitions(host, module, sources);
    definitions.applySettings();
    definitions.chooseWinners();
    definitions.addWinners(module.file(), new HashSet<>());
    return definitions.problems;
  }

  private void applySettings() {
    for (Source source : sources.values()) {
      for (Justfile.Statement statement : source.statements()) {
        if (statement instanceof Justfile.SetStatement setting) {
          module.settings.add(setting.head().name());
          if (setting.isOn()) {
            module.settingsTurnedOn.add(setting.head().name());
          }
        }
      }
    }
  }

  /** The shallower definition wins, and then the later one in just's order: last import first. */
  private void chooseWinners() {
    Set<Path> seen = new HashSet<>();
    Deque<Path> stack = new ArrayDeque<>(List.of(module.file()));
    while (!stack.isEmpty()) {
      Source source = sourceOf(stack.pop());
      for (Justfile.Statement statement : source.statements()) {
        if (!(statement instanceof Justfile.ImportStatement)) {
          offer(new Definition(statement, source.depth()));
        }
      }
      source.imports().stream().filter(seen::add).forEach(stack::push);
    }
  }

  private void offer(Definition later) {
    String key = keyOf(later.statement());
    Definition earlier = winners.get(key);
    if (earlier != null) {
      checkDuplicate(earlier.statement(), later.statement());
    }
    if (earlier == null || later.depth() <= earlier.depth()) {
      winners.put(key, later);
    }
  }

  private void checkDuplicate(Justfile.Statement earlier, Justfile.Statement later) {
    boolean areRecipes =
        earlier instanceof Justfile.RecipeStatement && later instanceof Justfile.RecipeStatement;
    String kind = areRecipes ? "recipe" : namespaceOf(later);
    if (!module.settingsTurnedOn.contains("allow-duplicate-" + kind + "s")) {
      Location other = earlier.head().location();
      String place = host.displayPath(other.file()) + ":" + other.line();
      problems.add(
          Problem.error(
              later.head().location(),
              new JustProblem.Duplicate(kind, later.head().name(), place)));
    }
  }

  /** Adds them in the order of {@code just --unsorted}: a file's own, then those of its imports. */
  @SuppressWarnings("ReferenceEquality") // It looks for the very statement that won.
  private void addWinners(Path file, Set<Path> seen) {
    Source source = sourceOf(file);
    for (Justfile.Statement statement : source.statements()) {
      Definition winner = winners.get(keyOf(statement));
      if (winner != null && winner.statement() == statement) {
        add(statement);
      }
    }
    for (Path imported : source.imports()) {
      if (seen.add(imported)) {
        addWinners(imported, seen);
      }
    }
  }

  private void add(Justfile.Statement statement) {
    String name = statement.head().name();
    if (statement instanceof Justfile.RecipeStatement recipe) {
      module.recipes.put(name, recipe);
    } else if (statement instanceof Justfile.AliasStatement alias) {
      module.aliases.put(name, alias);
    } else if (statement instanceof Justfile.Assignment assignment) {
      module.variables.put(name, assignment);
    } else if (statement instanceof Justfile.ModuleStatement) {
      // Submodules were loaded last first; this puts them in the file's order.
      module.submodules.put(name, module.submodules.remove(name));
    }
  }

  private Source sourceOf(Path file) {
    return requireNonNull(sources.get(file));
  }

  private static String keyOf(Justfile.Statement statement) {
    return namespaceOf(statement) + " " + statement.head().name();
  }

  private static String namespaceOf(Justfile.Statement statement) {
    if (statement instanceof Justfile.Assignment) {
      return "variable";
    }
    return statement instanceof Justfile.SetStatement ? "setting" : "name";
  }
}
