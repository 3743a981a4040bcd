package jog.core.source.just;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.source.scripts.ScriptText;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFlow;
import jog.core.task.Variable;

/** Makes single tasks from what one root justfile declares. */
final class JustTaskFactory {
  private static final String TOOL = "just";

  private final Host host;
  private final JustModule root;
  private final boolean mayConfirm;

  JustTaskFactory(Host host, JustModule root) {
    this.host = host;
    this.root = root;
    this.mayConfirm = root.selfAndDescendants().stream().anyMatch(JustTaskFactory::mayConfirm);
  }

  private static boolean mayConfirm(JustModule module) {
    for (Justfile.RecipeStatement recipe : module.recipes.values()) {
      if (recipe.head().attributes().has("confirm")) {
        return true;
      }
    }
    return !module.isUnderstood;
  }

  /** The description and the first group of a recipe or a submodule of this module. */
  Metadata metadata(
      JustModule module, Justfile.Head head, List<String> aliases, Metadata.Visibility visibility) {
    String description =
        head.attributes().has("doc") ? firstArgument(module, head, "doc") : head.comment();
    return new Metadata(
        description.strip(), "", aliases, visibility, firstArgument(module, head, "group"));
  }

  private String firstArgument(JustModule module, Justfile.Head head, String attribute) {
    return head.attributes()
        .find(attribute)
        .filter(found -> !found.arguments().isEmpty())
        .flatMap(found -> JustConstants.evaluate(found.arguments().get(0), host, module.variables))
        .orElse("");
  }

  /** A task that runs a recipe of this module. */
  Task ofRecipe(
      String name, JustModule module, Justfile.RecipeStatement recipe, Metadata metadata) {
    JustWordParser parser =
        new JustWordParser(recipe.parameters(), module, /* namesModule= */ false);
    List<Variable> variables =
        JustVariables.of(recipe, each -> JustConstants.evaluate(each, host, module.variables));
    return new Task(
        name,
        SourceKind.JUST,
        recipe.head().location(),
        metadata,
        toRecipe(name, module.pathOf(recipe.head().name()), parser, delegation(module, recipe)),
        variables,
        TaskFlow.NONE);
  }

  /** A task that runs a module's default recipe, if it has one. */
  Optional<Task> ofDefaultRecipe(String name, JustModule module, Metadata metadata) {
    JustWordParser parser = new JustWordParser(List.of(), module, /* namesModule= */ true);
    return module
        .defaultRecipe()
        .map(
            recipe ->
                new Task(
                    name,
                    SourceKind.JUST,
                    recipe.head().location(),
                    metadata,
                    toRecipe(name, module.path(), parser, delegation(module, recipe))));
  }

  /** A task that passes a path and all its words to just. */
  Task ofPath(String name, List<String> path, String reason) {
    JustParameter everything = new JustParameter("words", "*words", false, Map.of());
    JustWordParser parser = new JustWordParser(List.of(everything), root, /* namesModule= */ false);
    return new Task(
        name,
        SourceKind.JUST,
        Location.of(root.file()),
        Metadata.EMPTY.withVisibility(Metadata.Visibility.HIDDEN),
        toRecipe(name, path, parser, Delegation.to(TOOL, reason)));
  }

  private JustRecipe toRecipe(
      String name, List<String> path, JustWordParser parser, Delegation delegation) {
    return new JustRecipe(
        name, String.join("::", path), parser, delegation, root.file(), mayConfirm);
  }

  private Delegation delegation(JustModule module, Justfile.RecipeStatement recipe) {
    List<String> parameters = new ArrayList<>();
    recipe.parameters().forEach(parameter -> parameters.add(parameter.usage()));
    List<String> dependencies = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    for (Justfile.Dependency dependency : recipe.dependencies()) {
      dependencies.add(dependency.written());
      names.put(
          dependency.written(),
          String.join(":", module.pathOf(String.join(":", dependency.path()))));
    }
    List<String> body = recipe.body().lines();
    JustAttributes attributes = recipe.head().attributes();
    Delegation delegation =
        new Delegation(TOOL, "", parameters, dependencies, body)
            .withTaskNames(names)
            .withSyntax(syntax(body, attributes));
    boolean mayRunElsewhere =
        attributes.has("no-cd")
            || attributes.has("working-directory")
            || !module.isUnderstood
            || module.settings.contains("working-directory")
            || module.settings.contains("no-cd");
    return mayRunElsewhere ? delegation : delegation.runningIn(FilePaths.parent(module.file()));
  }

  private static Delegation.Syntax syntax(List<String> body, JustAttributes attributes) {
    if (!body.isEmpty() && body.get(0).startsWith("#!")) {
      return ScriptText.syntax(body.get(0));
    }
    return attributes.has("script") ? Delegation.Syntax.CODE : Delegation.Syntax.COMMANDS;
  }
}
