package jog.app.repl;

import java.util.Optional;
import java.util.Set;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptRecipe;
import jog.core.store.Config;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** What the first word of a part stands for. */
sealed interface ResolvedWord {
  record Alias(String name, String body) implements ResolvedWord {}

  record Own(BuiltIn builtIn) implements ResolvedWord {}

  record OfProject(Task task) implements ResolvedWord {}

  record ForShell() implements ResolvedWord {}

  /**
   * @param expanding the aliases that this text came out of, which cannot be used again
   */
  static ResolvedWord of(String typed, Project project, Set<String> expanding) {
    String body =
        expanding.contains(typed)
            ? null
            : project.config().all(Config.Kind.ALIASES, project.root()).get(typed);
    if (body != null) {
      return new Alias(typed, body);
    }
    String word =
        SimpleCommand.literalWords(typed)
            .filter(words -> words.size() == 1)
            .map(words -> words.get(0))
            .orElse(typed);
    Optional<BuiltIn> builtIn = BuiltIn.find(word);
    if (builtIn.isPresent()) {
      return new Own(builtIn.get());
    }
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    Optional<Task> task =
        names
            .findExact(word)
            .flatMap(TaskNode::task)
            .filter(
                found ->
                    !word.equals("env")
                        || found.metadata().visibility() != Metadata.Visibility.IMPLIED)
            .or(
                () ->
                    names
                        .findExact(word.replaceFirst("\\.js$", ""))
                        .flatMap(TaskNode::task)
                        .filter(found -> found.recipe() instanceof JavaScriptRecipe));
    return task.isPresent() ? new OfProject(task.get()) : new ForShell();
  }
}
