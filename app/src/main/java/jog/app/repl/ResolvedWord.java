package jog.app.repl;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.RefusalException;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptRecipe;
import jog.core.store.Config;
import jog.core.task.Metadata;
import jog.core.task.NameResolver;
import jog.core.task.Task;
import jog.core.task.TaskNode;

/** What the first word of a command refers to. */
sealed interface ResolvedWord {
  record Alias(String name, String body) implements ResolvedWord {}

  record BuiltInCommand(BuiltIn builtIn) implements ResolvedWord {}

  record ProjectTask(Task task) implements ResolvedWord {}

  /** A short name that several sources have. */
  record AmbiguousTask(RefusalException refusal) implements ResolvedWord {}

  record ShellCommand() implements ResolvedWord {}

  /**
   * Looks for an alias, then a built-in, then a task. Any other word is left to the shell.
   *
   * @param excludedAliases the aliases being expanded, which must not be expanded again
   */
  static ResolvedWord resolve(String typed, Project project, Set<String> excludedAliases) {
    ResolvedWord resolved = resolveWithoutShortNames(typed, project, excludedAliases);
    return resolved instanceof ShellCommand ? resolveShortName(unquote(typed), project) : resolved;
  }

  /** The same, but a task of a fallback source needs its prefix. */
  static ResolvedWord resolveWithoutShortNames(
      String typed, Project project, Set<String> excludedAliases) {
    if (!excludedAliases.contains(typed)) {
      String body = project.config().entries(Config.Kind.ALIASES, project.root()).get(typed);
      if (body != null) {
        return new Alias(typed, body);
      }
    }
    String word = unquote(typed);
    Optional<BuiltIn> builtIn = BuiltIn.find(word);
    if (builtIn.isPresent()) {
      return new BuiltInCommand(builtIn.get());
    }
    Optional<Task> task = findTask(word, project);
    return task.isPresent() ? new ProjectTask(task.get()) : new ShellCommand();
  }

  /**
   * A fallback source's short name never hides a command, such as {@code test} or {@code install}.
   */
  private static ResolvedWord resolveShortName(String word, Project project) {
    if (word.isEmpty() || ShellCommandNames.mayRun(word, project)) {
      return new ShellCommand();
    }
    try {
      return NameResolver.withoutPrefixes(project.tree())
          .findByShortName(word)
          .flatMap(TaskNode::task)
          .<ResolvedWord>map(ProjectTask::new)
          .orElseGet(ShellCommand::new);
    } catch (RefusalException ambiguous) {
      return new AmbiguousTask(ambiguous);
    }
  }

  private static String unquote(String typed) {
    List<String> words = SimpleCommand.literalWords(typed).orElse(List.of());
    return words.size() == 1 ? words.get(0) : typed;
  }

  private static Optional<Task> findTask(String word, Project project) {
    NameResolver names = NameResolver.withoutPrefixes(project.tree());
    Optional<Task> exact = names.findExact(word).flatMap(TaskNode::task);
    if (exact.isPresent() && !isImpliedEnvScript(word, exact.get())) {
      return exact;
    }
    return names
        .findExact(word.replaceFirst("\\.js$", ""))
        .flatMap(TaskNode::task)
        .filter(task -> task.recipe() instanceof JavaScriptRecipe);
  }

  /** npm gives every package an {@code env} script, which must not shadow the program. */
  private static boolean isImpliedEnvScript(String word, Task task) {
    return word.equals("env") && task.metadata().visibility() == Metadata.Visibility.IMPLIED;
  }
}
