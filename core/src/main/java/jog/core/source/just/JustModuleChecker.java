package jog.core.source.just;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/**
 * Follows what a module's statements refer to. It finds the errors for which just refuses the whole
 * file, and marks the recipes that need an absent module.
 */
final class JustModuleChecker {
  private static final int MAX_PROBLEMS = 20;

  private static final Set<String> CONSTANTS =
      Set.of(
          ("HEX HEXLOWER HEXUPPER PATH_SEP PATH_VAR_SEP CLEAR NORMAL BOLD ITALIC UNDERLINE INVERT"
                  + " HIDE STRIKETHROUGH BLACK RED GREEN YELLOW BLUE MAGENTA CYAN WHITE BG_BLACK"
                  + " BG_RED BG_GREEN BG_YELLOW BG_BLUE BG_MAGENTA BG_CYAN BG_WHITE")
              .split(" "));

  private final JustModule module;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> visited = new HashSet<>();

  /** The names whose references are being followed, the outermost first. */
  private final List<String> chain = new ArrayList<>();

  private JustModuleChecker(JustModule module) {
    this.module = module;
  }

  /** The submodules must have been checked already. */
  static List<Problem> check(JustModule module) {
    JustModuleChecker checker = new JustModuleChecker(module);
    module.recipes.values().forEach(checker::checkRecipe);
    module.aliases.values().forEach(checker::checkAlias);
    checker.visited.clear();
    module.variables.values().forEach(checker::checkVariable);
    return checker.problems;
  }

  private void checkRecipe(Justfile.RecipeStatement recipe) {
    String name = recipe.head().name();
    if (chain.size() > Limits.MAX_TASK_DEPTH || !visited.add(name)) {
      return;
    }
    chain.add(name);
    recipe.dependencies().forEach(dependency -> checkDependency(name, dependency));
    chain.remove(chain.size() - 1);
    Set<String> parameterNames = checkParameters(recipe);
    checkIndentation(recipe);
    if (!module.disabledRecipes.contains(name)) {
      for (JustExpression.Reference reference : recipe.references()) {
        if (!parameterNames.contains(reference.name())) {
          checkIsDefined(reference);
        }
      }
    }
  }

  private void checkDependency(String name, Justfile.Dependency dependency) {
    List<String> path = dependency.path();
    Optional<JustModule.Entry> entry = module.findDeclared(path);
    Justfile.RecipeStatement needed = entry.flatMap(JustModule.Entry::recipe).orElse(null);
    if (needed == null) {
      if (path.size() > 1 && leadsToAbsentModule(path)) {
        module.disabledRecipes.add(name);
      } else {
        failUnknown(dependency.location(), name, path);
      }
      return;
    }
    if (path.size() == 1 && !failIfCycle(path.get(0), dependency.location())) {
      checkRecipe(needed);
    }
    if (entry.orElseThrow().isDisabled()) {
      module.disabledRecipes.add(name);
    } else if (!acceptsCount(needed.parameters(), dependency.argumentCount())) {
      List<String> parameters = needed.parameters().stream().map(JustParameter::written).toList();
      fail(
          dependency.location(),
          new JustProblem.WrongArgumentCount(
              String.join("::", path), dependency.argumentCount(), parameters));
    }
  }

  private static boolean acceptsCount(List<JustParameter> parameters, int count) {
    return count >= parameters.stream().filter(JustParameter::needsValue).count()
        && (count <= parameters.size() || parameters.stream().anyMatch(JustParameter::isVariadic));
  }

  /** Returns their names. */
  private Set<String> checkParameters(Justfile.RecipeStatement recipe) {
    Location location = recipe.head().location();
    Set<String> names = new HashSet<>();
    boolean followsDefault = false;
    boolean followsVariadic = false;
    for (JustParameter parameter : recipe.parameters()) {
      if (!names.add(parameter.name())) {
        fail(location, new JustProblem.DuplicateParameter(parameter.name()));
      } else if (followsVariadic
          || (followsDefault && parameter.needsValue() && !parameter.isOption())) {
        fail(location, new JustProblem.MisplacedParameter(parameter.name()));
      }
      followsDefault |= parameter.hasDefault() && !parameter.isOption();
      followsVariadic |= parameter.isVariadic();
    }
    return names;
  }

  private void checkIndentation(Justfile.RecipeStatement recipe) {
    Optional<Location> extra = recipe.body().extraIndentation();
    if (extra.isPresent()
        && !recipe.body().lines().get(0).startsWith("#!")
        && !recipe.head().attributes().has("script")
        && !module.settingsTurnedOn.contains("default-script")) {
      fail(extra.get(), new JustProblem.ExtraIndentation());
    }
  }

  private void checkAlias(Justfile.AliasStatement alias) {
    if (module.findDeclared(alias.target()).isEmpty() && !leadsToAbsentModule(alias.target())) {
      failUnknown(alias.head().location(), alias.head().name(), alias.target());
    }
  }

  private boolean leadsToAbsentModule(List<String> path) {
    Map.Entry<JustModule, String> last = module.lastStepOf(path);
    return last.getKey().absentModules.contains(last.getValue());
  }

  private void checkVariable(Justfile.Assignment assignment) {
    if (chain.size() > Limits.MAX_TASK_DEPTH || !visited.add(assignment.head().name())) {
      return;
    }
    chain.add(assignment.head().name());
    for (JustExpression.Reference reference : assignment.references()) {
      Justfile.Assignment used = module.variables.get(reference.name());
      if (used == null) {
        checkIsDefined(reference);
      } else if (!CONSTANTS.contains(reference.name())
          && !failIfCycle(reference.name(), reference.location())) {
        checkVariable(used);
      }
    }
    chain.remove(chain.size() - 1);
  }

  private void checkIsDefined(JustExpression.Reference reference) {
    String name = reference.name();
    if (!module.variables.containsKey(name) && !CONSTANTS.contains(name) && hasRoom()) {
      // A name in capitals may be a constant of a newer just.
      boolean isError = !name.equals(name.toUpperCase(Locale.ROOT));
      List<String> known = List.copyOf(module.variables.keySet());
      problems.add(
          new Problem(
              isError, reference.location(), new JustProblem.UndefinedVariable(name, known)));
    }
  }

  private boolean failIfCycle(String name, Location location) {
    int start = chain.indexOf(name);
    if (start >= 0) {
      List<String> cycle = new ArrayList<>(chain.subList(start, chain.size()));
      cycle.add(name);
      fail(location, new JustProblem.DependencyCycle(cycle));
    }
    return start >= 0;
  }

  private void failUnknown(Location location, String user, List<String> path) {
    if (hasRoom()) {
      List<String> known = path.size() == 1 ? List.copyOf(module.recipes.keySet()) : List.of();
      fail(location, new JustProblem.UnknownRecipe(user, String.join("::", path), known));
    }
  }

  private boolean hasRoom() {
    return problems.size() < MAX_PROBLEMS;
  }

  private void fail(Location location, JustProblem detail) {
    if (hasRoom()) {
      problems.add(Problem.error(location, detail));
    }
  }
}
