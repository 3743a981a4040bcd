package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A justfile together with its imports. It is modified only while it is being loaded. */
final class JustModule {
  /** What a name leads to: a recipe and the module that has it, or only a module. */
  record Entry(JustModule module, Optional<Justfile.RecipeStatement> recipe) {
    boolean isDisabled() {
      return recipe.isPresent() && module.disabledRecipes.contains(recipe.get().head().name());
    }

    /** The names that lead to it from the root. */
    List<String> path() {
      return recipe.isPresent() ? module.pathOf(recipe.get().head().name()) : module.path;
    }
  }

  final Map<String, Justfile.RecipeStatement> recipes = new LinkedHashMap<>();
  final Map<String, Justfile.AliasStatement> aliases = new LinkedHashMap<>();
  final Map<String, Justfile.Assignment> variables = new LinkedHashMap<>();
  final Map<String, JustModule> submodules = new LinkedHashMap<>();
  final Set<String> settings = new HashSet<>();
  final Set<String> settingsTurnedOn = new HashSet<>();

  /** Optional modules that have no file. */
  final Set<String> absentModules = new HashSet<>();

  /** Recipes that just refuses to run, since they depend on an absent module. */
  final Set<String> disabledRecipes = new HashSet<>();

  /** False if it may have names that jog did not see. */
  boolean isUnderstood = true;

  private final Path file;
  private final @Nullable JustModule parent;
  private final Justfile.@Nullable Head declaration;
  private final List<String> path;

  JustModule(Path file) {
    this.file = file;
    this.parent = null;
    this.declaration = null;
    this.path = List.of();
  }

  JustModule(Path file, JustModule parent, Justfile.Head declaration) {
    this.file = file;
    this.parent = parent;
    this.path = parent.pathOf(declaration.name());
    this.declaration = declaration;
  }

  Path file() {
    return file;
  }

  /** The head of its {@code mod} statement; empty for the root. */
  Optional<Justfile.Head> declaration() {
    return Optional.ofNullable(declaration);
  }

  /** The names that lead here from the root. */
  List<String> path() {
    return path;
  }

  List<String> pathOf(String name) {
    List<String> longer = new ArrayList<>(path);
    longer.add(name);
    return longer;
  }

  /** Follows a dependency's or an alias's path, in which no name may be an alias. */
  Optional<Entry> findDeclared(List<String> names) {
    JustModule module = this;
    for (String name : names.subList(0, names.size() - 1)) {
      module = module.submodules.get(name);
      if (module == null) {
        return Optional.empty();
      }
    }
    String last = names.get(names.size() - 1);
    JustModule submodule = module.submodules.get(last);
    if (submodule != null) {
      return Optional.of(new Entry(submodule, Optional.empty()));
    }
    Justfile.RecipeStatement recipe = module.recipes.get(last);
    return recipe == null ? Optional.empty() : Optional.of(new Entry(module, Optional.of(recipe)));
  }

  /** Looks up one name from a command line, which may be an alias. */
  Optional<Entry> find(String name) {
    Justfile.AliasStatement alias = aliases.get(name);
    return findDeclared(alias == null ? List.of(name) : alias.target());
  }

  /** The module in which a path ends or breaks off, and the name that it has to have there. */
  Map.Entry<JustModule, String> lastStepOf(List<String> names) {
    JustModule module = this;
    for (String name : names.subList(0, names.size() - 1)) {
      JustModule next = module.submodules.get(name);
      if (next == null) {
        return Map.entry(module, name);
      }
      module = next;
    }
    return Map.entry(module, names.get(names.size() - 1));
  }

  /** The recipe that just runs for the module's own name, if it runs any. */
  Optional<Justfile.RecipeStatement> defaultRecipe() {
    List<Justfile.RecipeStatement> enabled = enabledRecipes();
    return enabled.stream()
        .filter(recipe -> recipe.head().attributes().has("default"))
        .findFirst()
        .or(() -> enabled.stream().filter(this::isInOwnFile).findFirst())
        .filter(recipe -> recipe.parameters().stream().noneMatch(JustParameter::needsValue))
        .filter(recipe -> !settingsTurnedOn.contains("default-list"));
  }

  private boolean isInOwnFile(Justfile.RecipeStatement recipe) {
    return recipe.head().location().file().equals(file);
  }

  List<Justfile.RecipeStatement> enabledRecipes() {
    List<Justfile.RecipeStatement> enabled = new ArrayList<>(recipes.values());
    enabled.removeIf(recipe -> disabledRecipes.contains(recipe.head().name()));
    return enabled;
  }

  /**
   * The full path of the variable that a name means for a recipe of this module: the module's own,
   * else that of the nearest module around it.
   */
  Optional<String> findVariable(String name) {
    List<String> names = List.of(name.split("::", -1));
    for (JustModule scope = this; scope != null; scope = scope.parent) {
      Map.Entry<JustModule, String> last = scope.lastStepOf(names);
      List<String> fullPath = last.getKey().pathOf(last.getValue());
      if (fullPath.size() == scope.path.size() + names.size()
          && last.getKey().variables.containsKey(last.getValue())) {
        return Optional.of(String.join("::", fullPath));
      }
    }
    return Optional.empty();
  }

  /** This module and all below it, parents first. */
  List<JustModule> selfAndDescendants() {
    List<JustModule> all = new ArrayList<>(List.of(this));
    submodules.values().forEach(submodule -> all.addAll(submodule.selfAndDescendants()));
    return all;
  }
}
