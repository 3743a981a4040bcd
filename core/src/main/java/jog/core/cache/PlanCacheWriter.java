package jog.core.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.exec.script.ScriptWriter;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.Plan;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.RecursionGuard;
import jog.core.plan.Request;
import jog.core.plan.Step;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.task.EnvVar;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.text.Printer;

/**
 * Keeps what a command line came to, for the launcher to source the next time.
 *
 * @param folder the cache
 * @param file where the launcher will look
 * @param streams which of the three streams are terminals, as the launcher spells it
 */
public record PlanCacheWriter(Path folder, Path file, String streams) {
  /** Stands for the arguments while a plan is made. */
  private static final String ARGUMENTS = "JOG_ARGUMENTS_7f3a";

  /**
   * Does what {@link PosixQuoting#joinWords} does. What a terminal would act on is left to the JVM.
   */
  private static final String QUOTE =
      """
      _jog_plain=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._/:@+-
      _jog_quote() {
        _jog_words=
        for _jog_word do
          case $_jog_word in
            *[![:print:]]*) return 1 ;;
            -*[!=$_jog_plain]* | [!-]*[!$_jog_plain]* | [!$_jog_plain]* | '' | %s)
              _jog_rest=$_jog_word _jog_word=
              while :; do
                case $_jog_rest in
                  *\\'*) _jog_word=$_jog_word${_jog_rest%%%%\\'*}"'\\\\''" _jog_rest=${_jog_rest#*\\'} ;;
                  *) _jog_word="'$_jog_word$_jog_rest'"; break ;;
                esac
              done ;;
          esac
          _jog_words=$_jog_words${_jog_words:+ }$_jog_word
        done
      }
      """;

  /** Keeps what was printed for just these words. */
  public void cacheOutput(Project project, List<String> words, String output) {
    keep(
        project,
        words,
        "[ $# = " + words.size() + " ] || return\nprintf %s " + PosixQuoting.quote(output) + "\n");
  }

  /**
   * Keeps a task's plan for any arguments, if it holds nothing that must not be kept.
   *
   * @param commandLine nothing is cached unless it starts with the exact name, or with -q and that
   */
  public void cacheTask(Project project, List<String> commandLine, Task task, Printer err) {
    boolean quiet = commandLine.get(0).equals("-q");
    int nameIndex = quiet ? 1 : 0;
    if (commandLine.indexOf(task.name()) != nameIndex
        || task.name().startsWith("-")
        || task.name().startsWith("@")) {
      return;
    }
    List<String> words = commandLine.subList(0, nameIndex + 1);
    Optional<Step> bare = plan(project, task, List.of());
    if (bare.isEmpty()) {
      return;
    }
    RunMessages messages = new RunMessages(quiet || task.recipe().isSilent(), "");
    Path start = project.host().directory();
    Optional<String> withArguments =
        plan(project, task, List.of(ARGUMENTS))
            .filter(PlanCacheWriter::appendsArguments)
            .map(
                step ->
                    ScriptWriter.write(step, project.host(), start, err, messages)
                        .replace(" " + ARGUMENTS + "\n", " \"$@\"\n")
                        .replace(ARGUMENTS, "'\"$_jog_words\"'"));
    String drop = "shift " + words.size() + "; [ \"$1\" != -- ] || shift";
    keep(
        project,
        words,
        "if [ $# = "
            + words.size()
            + " ]; then\nset --\n"
            + lastRun(project, task, "")
            + ScriptWriter.write(bare.get(), project.host(), start, err, messages)
            + "exit 0\nfi\n"
            + withArguments
                .map(
                    script ->
                        QUOTE.formatted(
                                SimpleCommand.keywords().stream()
                                    .map(PosixQuoting::quote)
                                    .collect(Collectors.joining(" | ")))
                            + "_jog_take() { "
                            + drop
                            + "; [ $# -gt 0 ] && _jog_quote \"$@\"; }\n_jog_take \"$@\" || return\n"
                            + drop
                            + "\n"
                            + lastRun(project, task, "--")
                            + script)
                .orElse("return\n"));
  }

  private static Optional<Step> plan(Project project, Task task, List<String> arguments) {
    try {
      Plan plan =
          Planner.plan(
              project, Request.of(Target.withArguments(task, arguments), PlanOptions.DEFAULT));
      boolean plain =
          plan.openQuestions().isEmpty()
              && plan.confirmations().isEmpty()
              && plan.unmetRequirements().isEmpty()
              && plan.dotenvLoads().isEmpty()
              && plan.answerKeys().isEmpty()
              && CacheableCheck.allows(plan.step());
      return plain ? Optional.of(plan.step()) : Optional.empty();
    } catch (RefusalException onlyForSomeArguments) {
      return Optional.empty();
    }
  }

  /** Whether arguments stand only at the end of commands, where a shell can put them too. */
  private static boolean appendsArguments(Step step) {
    return step.runs().stream()
        .allMatch(
            run ->
                (!(run.command() instanceof TaskCommand.Script script)
                        || script.shell().language() == Shell.Language.POSIX)
                    && Stream.concat(
                            run.withoutArguments().words().stream(),
                            run.environment().stream().map(EnvVar::value))
                        .noneMatch(text -> text.contains(ARGUMENTS)));
  }

  private static String lastRun(Project project, Task task, String separator) {
    Host host = project.host();
    Path last = LastRun.file(host, project.root()).orElse(null);
    if (last == null || RecursionGuard.isNested(host) || !host.isFolder(FilePaths.parent(last))) {
      return "";
    }
    List<String> words = Stream.of(task.name(), separator).filter(word -> !word.isEmpty()).toList();
    return "printf '%s\\0' "
        + PosixQuoting.joinWords(List.of(LastRun.FORMAT, task.name(), host.directory().toString()))
        + " $(($# + "
        + words.size()
        + ")) "
        + PosixQuoting.joinWords(words)
        + " \"$@\" 2>/dev/null >"
        + PosixQuoting.quoteIfNeeded(LastRun.cachedPlanFile(last).toString())
        + "\n";
  }

  private void keep(Project project, List<String> words, String body) {
    Host host = project.host();
    Optional<Path> home = host.installation().file("");
    if (home.isEmpty() || !project.problems().isEmpty() || !host.accessLog().isCacheable()) {
      return;
    }
    host.realPath(host.directory());
    host.recordTimestamp(home.get().resolve("lib/jog.jar"));
    StringBuilder head =
        new StringBuilder(
            "[ \"$_jog_tty\" = '"
                + streams
                + "' ] && [ \"$_jog_home\" -ef "
                + PosixQuoting.quoteIfNeeded(home.get().toString())
                + " ] && [ . -ef "
                + PosixQuoting.quoteIfNeeded(host.directory().toString())
                + " ]");
    for (int i = 0; i < words.size(); i++) {
      head.append(" && [ \"${")
          .append(i + 1)
          .append("-}\" = ")
          .append(PosixQuoting.quote(words.get(i)))
          .append(" ]");
    }
    try {
      PlanCache cache = new PlanCache(folder);
      Optional<String> guards =
          cache.open() ? GuardScript.of(host.accessLog(), cache) : Optional.empty();
      if (guards.isPresent()) {
        cache.store(file, head + " || return\n" + guards.get() + body + "exit 0\n");
      }
    } catch (IOException | UncheckedIOException | UnsupportedOperationException cannotKeep) {
      // That costs only speed.
    }
  }
}
