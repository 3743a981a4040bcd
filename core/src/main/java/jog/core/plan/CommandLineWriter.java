package jog.core.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import jog.core.shell.PosixQuoting;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskNode;
import jog.core.task.Variable;

/** Writes a request as the command line that would repeat it. Secrets are left out. */
public final class CommandLineWriter {
  private CommandLineWriter() {}

  /** The whole command line, quoted for a POSIX shell. */
  public static String line(Project project, Request request, Plan plan) {
    return "jog " + PosixQuoting.joinWords(words(project, request, plan));
  }

  /**
   * A command line for sh, bash, zsh and fish, with {@code -C} unless jog was started in the
   * folder.
   */
  public static String lineForAnyShell(Path folder, List<String> arguments) {
    StringJoiner line = new StringJoiner(" ").add("jog");
    if (!folder.equals(Path.of("").toAbsolutePath())) {
      line.add("-C").add(PosixQuoting.quoteForFishToo(folder.toString()));
    }
    arguments.forEach(argument -> line.add(PosixQuoting.quoteForFishToo(argument)));
    return line.toString();
  }

  /** The arguments after {@code jog}. */
  public static List<String> words(Project project, Request request, Plan plan) {
    List<String> words = flags(project, request.options());
    Map<String, String> answers = publicAnswers(request, plan);
    List<String> workWords = workWords(project, request.work(), answers);
    answers.forEach((name, answer) -> words.addAll(List.of("--set", name + "=" + answer)));
    words.addAll(workWords);
    return words;
  }

  /** The request's answers that the plan uses and that are not secret. */
  public static Map<String, String> publicAnswers(Request request, Plan plan) {
    Map<String, String> answers = new LinkedHashMap<>(request.options().answers());
    answers.keySet().retainAll(plan.answerKeys());
    answers.keySet().removeAll(plan.secretKeys());
    return answers;
  }

  /** As {@link #publicAnswers}, with those that were given as words after a task's name. */
  public static Map<String, String> allPublicAnswers(Request request, Plan plan) {
    Map<String, String> answers = publicAnswers(request, plan);
    if (request.work() instanceof Request.SingleTask single) {
      answers.putAll(
          TaskArguments.of(single.target(), request.options().answers().keySet()).answers());
    } else {
      addQualifiedWordAnswers(request.work(), request.options().answers().keySet(), answers);
    }
    answers.keySet().removeAll(plan.secretKeys());
    return answers;
  }

  private static void addQualifiedWordAnswers(
      Request.Work work, Set<String> answeredNames, Map<String, String> answers) {
    if (work instanceof Request.PerMember perMember) {
      for (Request.PerMember.Part part : perMember.parts()) {
        addQualifiedWordAnswers(part.work(), answeredNames, answers);
      }
    }
    for (Target target : new Request(work, PlanOptions.DEFAULT).targets()) {
      TaskArguments.of(target, answeredNames)
          .answers()
          .forEach((name, answer) -> answers.put(target.label() + "." + name, answer));
    }
  }

  /** The flags that load this project and give these options, apart from {@code --set}. */
  public static List<String> flags(Project project, PlanOptions options) {
    List<String> flags = new ArrayList<>();
    LoadOptions loadOptions = project.loadOptions();
    loadOptions
        .file()
        .ifPresent(file -> flags.addAll(List.of("-f", project.host().displayPath(file))));
    loadOptions.source().ifPresent(source -> flags.addAll(List.of("--from", source.key())));
    options.shell().ifPresent(shell -> flags.addAll(List.of("--shell", shell)));
    if (!options.runsHooks()) {
      flags.add("--no-hooks");
    }
    if (options.ignoreErrors()) {
      flags.add("--ignore-errors");
    }
    if (options.concurrency().keepGoing()) {
      flags.add("-k");
    }
    if (options.concurrency().jobs() > 0) {
      flags.addAll(List.of("-j", Integer.toString(options.concurrency().jobs())));
    }
    flags.addAll(options.dotenv().toFlags());
    return flags;
  }

  /** The words that name the work. Afterwards, the answers are those that need {@code --set}. */
  private static List<String> workWords(
      Project project, Request.Work work, Map<String, String> answers) {
    if (work instanceof Request.SingleTask single) {
      return taskWords(project, single.target(), answers);
    } else if (work instanceof Request.PerMember perMember) {
      return perMember.commandLine();
    }
    List<String> words = new ArrayList<>();
    if (work instanceof Request.MultipleTasks multiple) {
      words.add(multiple.parallel() ? "-p" : "-s");
      for (Target target : multiple.targets()) {
        words.add((target.label() + " " + PosixQuoting.joinWords(target.words())).strip());
      }
    } else {
      words.add("-e");
      words.addAll(((Request.Program) work).words());
    }
    return words;
  }

  private static List<String> taskWords(
      Project project, Target target, Map<String, String> answers) {
    Task task = target.task();
    List<String> words = new ArrayList<>();
    if (target.member().isEmpty() && project.needsSourceFlag(task)) {
      words.addAll(List.of("--from", task.source().key()));
    } else if (target.member().isEmpty() && project.tree().isShadowed(task)) {
      words.addAll(flagsToReachShadowed(project, task));
    }
    if (target.label().startsWith("-") || target.label().startsWith("@")) {
      words.add("--");
    }
    words.add(target.label());
    if (task.recipe().wordParser().isPresent()) {
      // Only the task's tool knows what typed words mean, so they stay as they are.
      words.addAll(target.words().isEmpty() ? takeAnswerWords(task, answers) : target.words());
      return words;
    }
    TaskArguments given = TaskArguments.of(target, answers.keySet());
    answers.putAll(given.answers());
    for (Variable variable : TaskArguments.positionalVariables(task)) {
      String answer = answers.get(variable.name());
      List<String> values = answer == null ? List.of() : variable.valuesOf(answer);
      if (values.isEmpty() || values.stream().anyMatch(value -> value.startsWith("-"))) {
        break;
      }
      words.addAll(values);
      answers.remove(variable.name());
    }
    if (!given.arguments().isEmpty()) {
      words.add("--");
      words.addAll(given.arguments());
    }
    return words;
  }

  /** Removes and returns the first answers that the task's tool reads back from plain words. */
  private static List<String> takeAnswerWords(Task task, Map<String, String> answers) {
    List<String> words = new ArrayList<>();
    for (Variable variable : TaskArguments.positionalVariables(task)) {
      String answer = answers.get(variable.name());
      if (answer == null || answer.startsWith("-") || answer.contains("=")) {
        break;
      }
      List<String> longer = new ArrayList<>(words);
      longer.add(answer);
      TaskArguments readBack = TaskArguments.of(new Target(task, longer), Set.of());
      if (!answer.equals(readBack.answers().get(variable.name()))) {
        break;
      }
      words.add(answer);
      answers.remove(variable.name());
    }
    return words;
  }

  private static List<String> flagsToReachShadowed(Project project, Task task) {
    Task winner = project.tree().findByName(task.name()).flatMap(TaskNode::task).orElse(task);
    if (winner.source() != task.source()) {
      return List.of("--from", task.source().key());
    }
    Path file = project.fileOf(task).map(TaskFile::path).orElse(task.location().file());
    return List.of("-f", project.host().displayPath(file));
  }
}
