package jog.core.source.make;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.problem.Location;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;

/**
 * How make is called for one file.
 *
 * @param namesFile whether make needs {@code -f}, since it would read another file or none
 */
record MakeCommand(Path file, boolean namesFile, MakeWords parser, Delegation.Syntax syntax) {
  /** Whether make would take the word for a goal, and not for a flag or an assignment. */
  static boolean isGoal(String word) {
    return DelegatedRecipe.isSafeName(word) && word.indexOf('=') < 0 && !RuleParser.isSpecial(word);
  }

  Task task(String name, Location location, Metadata metadata, Delegation delegation) {
    List<String> words =
        namesFile ? List.of("make", "-f", FilePaths.name(file), name) : List.of("make", name);
    DelegatedRecipe recipe =
        new DelegatedRecipe(
            name,
            words,
            FilePaths.parent(file),
            delegation.runningIn(FilePaths.parent(file)).withSyntax(syntax));
    return new Task(name, SourceKind.MAKE, location, metadata, new MakeRecipe(recipe, parser));
  }
}
