package jog.core.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Entry;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.Variable;

/** A request as the words that a person would type after {@code jog}. Secrets are left out. */
public final class Typed {
  private Typed() {}

  public static List<String> words(Project project, Request request) {
    List<String> words = flags(project, request.options());
    if (request.work() instanceof Request.Program program) {
      words.add("-e");
      words.addAll(program.words());
      return words;
    }
    Target target = ((Request.Tasks) request.work()).target();
    Task task = target.task();
    if (project.tree().isShadowed(task)) {
      Task winner = project.tree().named(task.name()).flatMap(Entry::task).orElse(task);
      words.addAll(
          winner.source() != task.source()
              ? List.of("--from", task.source().key())
              : List.of(
                  "-f",
                  project
                      .host()
                      .shown(project.fileOf(task).map(TaskFile::path).orElse(task.at().file()))));
    }
    Words given = Words.of(target, request.options().answers().keySet());
    Map<String, String> answers =
        new LinkedHashMap<>(request.options().answering(given.answers()).answers());
    task.variables().stream()
        .filter(Variable::secret)
        .forEach(secret -> answers.remove(secret.name()));
    List<String> after = new ArrayList<>();
    for (Variable variable : Words.positional(task)) {
      String answer = answers.get(variable.name());
      if (answer == null || answer.startsWith("-")) {
        break;
      }
      after.add(answers.remove(variable.name()));
    }
    answers.forEach((name, answer) -> words.addAll(List.of("--set", name + "=" + answer)));
    if (task.name().startsWith("-") || task.name().startsWith("@")) {
      words.add("--");
    }
    words.add(task.name());
    words.addAll(after);
    if (!given.arguments().isEmpty()) {
      words.add("--");
      words.addAll(given.arguments());
    }
    return words;
  }

  /** The flags that give this scope and these options, answers aside. */
  public static List<String> flags(Project project, Options options) {
    List<String> flags = new ArrayList<>();
    project
        .scope()
        .file()
        .ifPresent(file -> flags.addAll(List.of("-f", project.host().shown(file))));
    project.scope().source().ifPresent(source -> flags.addAll(List.of("--from", source.key())));
    options.shell().ifPresent(shell -> flags.addAll(List.of("--shell", shell)));
    if (!options.hooks()) {
      flags.add("--no-hooks");
    }
    if (options.ignoreErrors()) {
      flags.add("--ignore-errors");
    }
    return flags;
  }

  public static String line(Project project, Request request) {
    return "jog " + PosixQuoting.words(words(project, request));
  }
}
