package jog.core.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.shell.PosixQuoting;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.Variable;

/** A request as the words that a person would type after {@code jog}. Secrets are left out. */
public final class CommandLineWriter {
  private CommandLineWriter() {}

  public static String line(Project project, Request request, Plan plan) {
    return "jog " + PosixQuoting.joinWords(words(project, request, plan));
  }

  public static List<String> words(Project project, Request request, Plan plan) {
    List<String> words = flags(project, request.options());
    Map<String, String> answers = publicAnswers(request, plan);
    List<String> rest = new ArrayList<>();
    if (request.work() instanceof Request.SingleTask one) {
      rest.addAll(task(project, one.target(), answers));
    } else if (request.work() instanceof Request.MultipleTasks several) {
      rest.add(several.parallel() ? "-p" : "-s");
      several
          .targets()
          .forEach(
              target ->
                  rest.add(
                      (target.label() + " " + PosixQuoting.joinWords(target.words())).strip()));
    } else if (request.work() instanceof Request.PerMember across) {
      rest.addAll(across.commandLine());
    } else {
      rest.add("-e");
      rest.addAll(((Request.Program) request.work()).words());
    }
    answers.forEach((name, answer) -> words.addAll(List.of("--set", name + "=" + answer)));
    words.addAll(rest);
    return words;
  }

  /** The request's answers that the plan uses, less the secret ones. */
  public static Map<String, String> publicAnswers(Request request, Plan plan) {
    Map<String, String> answers = new LinkedHashMap<>(request.options().answers());
    answers.keySet().retainAll(plan.answerKeys());
    answers.keySet().removeAll(plan.secretKeys());
    return answers;
  }

  /** The flags that give this scope and these options, answers aside. */
  public static List<String> flags(Project project, PlanOptions options) {
    List<String> flags = new ArrayList<>();
    project
        .loadOptions()
        .file()
        .ifPresent(file -> flags.addAll(List.of("-f", project.host().displayPath(file))));
    project
        .loadOptions()
        .source()
        .ifPresent(source -> flags.addAll(List.of("--from", source.key())));
    options.shell().ifPresent(shell -> flags.addAll(List.of("--shell", shell)));
    flags.addAll(options.runsHooks() ? List.of() : List.of("--no-hooks"));
    flags.addAll(options.ignoreErrors() ? List.of("--ignore-errors") : List.of());
    flags.addAll(options.concurrency().keepGoing() ? List.of("-k") : List.of());
    flags.addAll(
        options.concurrency().jobs() > 0
            ? List.of("-j", Integer.toString(options.concurrency().jobs()))
            : List.of());
    flags.addAll(options.dotenv().toFlags());
    return flags;
  }

  /** Takes the answers that can stand after the name out of the map. */
  private static List<String> task(Project project, Target target, Map<String, String> answers) {
    Task task = target.task();
    List<String> words = new ArrayList<>();
    if (target.member().isEmpty() && project.tree().isShadowed(task)) {
      Task winner = project.tree().findByName(task.name()).flatMap(TaskNode::task).orElse(task);
      words.addAll(
          winner.source() != task.source()
              ? List.of("--from", task.source().key())
              : List.of(
                  "-f",
                  project
                      .host()
                      .displayPath(
                          project
                              .fileOf(task)
                              .map(TaskFile::path)
                              .orElse(task.location().file()))));
    }
    if (target.label().startsWith("-") || target.label().startsWith("@")) {
      words.add("--");
    }
    words.add(target.label());
    TaskArguments given = TaskArguments.of(target, answers.keySet());
    answers.putAll(given.answers());
    for (Variable variable : TaskArguments.positionalVariables(task)) {
      if (answers.getOrDefault(variable.name(), "-").startsWith("-")) {
        break;
      }
      words.add(answers.remove(variable.name()));
    }
    if (!given.arguments().isEmpty()) {
      words.add("--");
      words.addAll(given.arguments());
    }
    return words;
  }
}
