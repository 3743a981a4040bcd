package jog.core.source.just;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/** Turns a justfile's modules into submenus, and their recipes into tasks. */
final class JustTaskCollector {
  private static final Metadata HIDDEN = Metadata.EMPTY.withVisibility(Metadata.Visibility.HIDDEN);

  private final JustTaskFactory factory;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<String, Metadata> submenus = new LinkedHashMap<>();

  /** The public aliases, by the full name of the task or submenu that they stand for. */
  private final Map<String, List<String>> aliases = new HashMap<>();

  private JustTaskCollector(JustTaskFactory factory) {
    this.factory = factory;
  }

  static TaskFile collect(JustTaskFactory factory, JustModule root) {
    JustTaskCollector collector = new JustTaskCollector(factory);
    collector.addModule(root, /* isListed= */ true);
    return new TaskFile(
        SourceKind.JUST,
        root.file(),
        Metadata.EMPTY,
        collector.tasks,
        collector.submenus,
        List.of());
  }

  private void addModule(JustModule module, boolean isListed) {
    // An alias leads only downward, so it is known before its target is added.
    module.aliases.values().forEach(alias -> addAlias(module, alias, isListed));
    module.enabledRecipes().forEach(recipe -> addRecipe(module, recipe, isListed));
    for (JustModule submodule : module.submodules.values()) {
      Justfile.Head head = submodule.declaration().orElseThrow();
      String name = String.join(":", submodule.path());
      submenus.put(
          name, factory.metadata(module, head, aliasesOf(name), Metadata.Visibility.LISTED));
      factory
          .ofDefaultRecipe(
              name, submodule, HIDDEN.withVisibility(Metadata.Visibility.SUBMENU_DEFAULT))
          .ifPresent(tasks::add);
      addModule(submodule, isListed && !head.attributes().has("private"));
    }
  }

  private void addAlias(JustModule module, Justfile.AliasStatement alias, boolean isListed) {
    JustModule.Entry target = module.findDeclared(alias.target()).orElse(null);
    if (target == null || target.isDisabled()) {
      return;
    }
    String name = String.join(":", module.pathOf(alias.head().name()));
    if (isListed && !alias.head().isPrivate()) {
      aliases
          .computeIfAbsent(String.join(":", target.path()), unused -> new ArrayList<>())
          .add(name);
    } else if (target.recipe().isPresent()) {
      // Like any alias, it gives way to another file's task of that name.
      Metadata implied = HIDDEN.withVisibility(Metadata.Visibility.IMPLIED);
      tasks.add(factory.ofRecipe(name, target.module(), target.recipe().get(), implied));
    }
  }

  private void addRecipe(JustModule module, Justfile.RecipeStatement recipe, boolean isListed) {
    List<String> path = module.pathOf(recipe.head().name());
    String name = String.join(":", path);
    Metadata.Visibility visibility =
        isListed && !recipe.head().isPrivate()
            ? Metadata.Visibility.LISTED
            : Metadata.Visibility.HIDDEN;
    Metadata metadata = factory.metadata(module, recipe.head(), aliasesOf(name), visibility);
    tasks.add(factory.ofRecipe(name, module, recipe, metadata));
    if (path.size() > 1) {
      // just's own spelling reaches the recipe even where another file has taken `db:stop`.
      tasks.add(factory.ofRecipe(String.join("::", path), module, recipe, HIDDEN));
    }
  }

  private List<String> aliasesOf(String name) {
    return aliases.getOrDefault(name, List.of());
  }
}
