package jog.app.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jog.app.workflow.WordExpansion;
import jog.core.exec.process.CapturedCommand;
import jog.core.host.Host;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.task.NameResolver;
import jog.core.task.Task;

/**
 * Finds scripts by nps's rules for names.
 *
 * @param prefix the value of {@code --prefix}, which goes before each name
 */
record NpsScripts(Project project, Optional<String> prefix) {
  /** Returns a task's name as nps writes it. */
  static String dottedName(Task task) {
    return task.name().replace(':', '.');
  }

  /**
   * Returns the scripts to run, or refuses if there is none.
   *
   * @param calls each holds names separated by commas, and then perhaps arguments
   * @param sharedArguments appended to those of every script
   */
  List<Target> select(List<String> calls, List<String> sharedArguments) {
    List<Target> targets = new ArrayList<>();
    for (String call : calls) {
      String[] namesAndArguments = call.strip().split("\\s+", 2);
      List<String> arguments = new ArrayList<>();
      if (namesAndArguments.length > 1) {
        arguments.addAll(expand(namesAndArguments[1]));
      }
      arguments.addAll(sharedArguments);
      for (String name : namesAndArguments[0].split(",")) {
        targets.add(Target.withArguments(find(name), arguments));
      }
    }
    if (targets.isEmpty()) {
      throw new RefusalException(new DialectProblem.NoNpsScriptNamed());
    }
    return targets;
  }

  /** Tries the exact name, then its kebab-case form, then an abbreviation of each part. */
  Task find(String name) {
    String typed = prefix.map(group -> group + "." + name).orElse(name);
    String normalized = normalize(typed.replaceFirst("\\.default$", ""));
    return findFirst(task -> dottedName(task).equals(typed))
        .or(() -> findFirst(task -> normalize(task.name()).equals(normalized)))
        .or(() -> findFirst(task -> abbreviates(normalized, normalize(task.name()))))
        .orElseThrow(() -> NameResolver.withoutPrefixes(project.tree()).unknownTask(typed, null));
  }

  private Optional<Task> findFirst(Predicate<Task> condition) {
    return project.tree().files().get(0).tasks().stream().filter(condition).findFirst();
  }

  private static String normalize(String name) {
    return NameResolver.toKebabCase(name).replace(':', '.');
  }

  private static boolean abbreviates(String abbreviation, String name) {
    String[] starts = abbreviation.split("\\.");
    String[] parts = name.split("\\.");
    return parts.length == starts.length
        && IntStream.range(0, parts.length).allMatch(i -> parts[i].startsWith(starts[i]));
  }

  /** nps lets a shell expand the arguments in a call. One is started only if that could matter. */
  private List<String> expand(String arguments) {
    return SimpleCommand.literalWords(arguments).orElseGet(() -> expandInShell(arguments));
  }

  private List<String> expandInShell(String arguments) {
    Host host = project.host();
    WordExpansion expansion = new WordExpansion(arguments);
    Step.Run run =
        new Step.Run(
            "nps", host.directory(), List.of(), expansion.command(Shell.system(host)), List.of());
    CapturedCommand.Result result = CapturedCommand.start(host, run).await();
    return expansion.words(result.status(), result.output());
  }
}
