package jog.core.session;

import java.util.Optional;
import java.util.Set;
import jog.core.shell.PlainCall;
import jog.core.source.Project;
import jog.core.source.nrg.JavaScriptFile;
import jog.core.store.Config;
import jog.core.task.About;
import jog.core.task.Entry;
import jog.core.task.Names;
import jog.core.task.Task;

/** What the first word of a part stands for. */
sealed interface Meaning {
  record Alias(String name, String body) implements Meaning {}

  record Own(BuiltIn builtIn) implements Meaning {}

  record OfProject(Task task) implements Meaning {}

  record ForShell() implements Meaning {}

  /**
   * @param expanding the aliases that this text came out of, which cannot be used again
   */
  static Meaning of(String typed, Project project, Set<String> expanding) {
    String body =
        expanding.contains(typed)
            ? null
            : project.config().all(Config.Kind.ALIASES, project.root()).get(typed);
    if (body != null) {
      return new Alias(typed, body);
    }
    String word =
        PlainCall.fixedWords(typed)
            .filter(words -> words.size() == 1)
            .map(words -> words.get(0))
            .orElse(typed);
    Optional<BuiltIn> builtIn = BuiltIn.called(word);
    if (builtIn.isPresent()) {
      return new Own(builtIn.get());
    }
    Names names = Names.strict(project.tree());
    Optional<Task> task =
        names
            .exact(word)
            .flatMap(Entry::task)
            .filter(
                found -> !word.equals("env") || found.about().presence() != About.Presence.IMPLIED)
            .or(
                () ->
                    names
                        .exact(word.replaceFirst("\\.js$", ""))
                        .flatMap(Entry::task)
                        .filter(found -> found.recipe() instanceof JavaScriptFile));
    return task.isPresent() ? new OfProject(task.get()) : new ForShell();
  }
}
