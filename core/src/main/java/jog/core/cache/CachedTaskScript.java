package jog.core.cache;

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
import jog.core.plan.ToolFlags;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.shell.SimpleCommand;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.store.RunHistory;
import jog.core.store.SecretArguments;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.WordParser;
import jog.core.text.Printer;

/**
 * Writes the part of a cached plan that runs a task. It has one branch for a call without
 * arguments, and one that passes on whatever arguments the launcher has.
 */
final class CachedTaskScript {
  /** A placeholder argument for planning. The cached script has the real arguments in its place. */
  private static final String ARGUMENTS_MARKER = "JOG_ARGUMENTS_7f3a";

  /**
   * A shell function that sets {@code _jog_words} to what {@link PosixQuoting#joinWords} would
   * give. It fails on control characters, which only the JVM can show safely.
   */
  private static final String QUOTE_FUNCTION =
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

  private final Project project;
  private final Task task;
  private final int leadingWordCount;
  private final RunMessages messages;
  private final Printer err;

  /**
   * Prepares the script for one task.
   *
   * @param leadingWordCount how many of the launcher's arguments come before those of the task
   */
  CachedTaskScript(
      Project project, Task task, int leadingWordCount, RunMessages messages, Printer err) {
    this.project = project;
    this.task = task;
    this.leadingWordCount = leadingWordCount;
    this.messages = messages;
    this.err = err;
  }

  /** Returns the code; empty if the task's plan must not be cached. */
  Optional<String> write() {
    Optional<Step> withoutArguments = cacheablePlan(List.of());
    if (withoutArguments.isEmpty()) {
      return Optional.empty();
    }
    String otherwise =
        cacheablePlan(List.of(ARGUMENTS_MARKER))
            .filter(CachedTaskScript::onlyAppendsArguments)
            .map(this::branchWithArguments)
            .orElse("return\n");
    return Optional.of(branchWithoutArguments(withoutArguments.get()) + otherwise);
  }

  private String branchWithoutArguments(Step step) {
    return "if [ $# = "
        + leadingWordCount
        + " ]; then\nset --\n"
        + recordRun(List.of(task.name()))
        + toScript(step)
        + "exit 0\nfi\n";
  }

  private String branchWithArguments(Step step) {
    // The marker ends a line where it is a program's argument. Anywhere else it is inside single
    // quotes: in a banner, or in the script for another shell.
    String script =
        toScript(step)
            .replace(" " + ARGUMENTS_MARKER + "\n", " \"$@\"\n")
            .replace(ARGUMENTS_MARKER, "'\"$_jog_words\"'");
    Optional<WordParser> parser = task.recipe().wordParser();
    boolean readsFlags = parser.isPresent() && parser.get().readsFlags();
    boolean readsAssignments = parser.isPresent() && parser.get().readsAssignments();
    boolean isSubmenuDefault = task.metadata().visibility() == Metadata.Visibility.SUBMENU_DEFAULT;
    if (isSubmenuDefault || (parser.isPresent() && parser.get().readsTaskNames())) {
      // A word may name another task.
      return "return\n";
    }
    // Only the JVM can mask a secret for the history.
    String guard =
        returnOn(SecretArguments.shellPattern())
            + (readsFlags ? returnOn("-*") : "")
            + (readsAssignments ? returnOn("*=*") : "");
    List<String> leadingWords = readsFlags ? List.of(task.name()) : List.of(task.name(), "--");
    return takeArguments(guard) + recordRun(leadingWords) + script;
  }

  /** Code that leaves the words to the JVM if one matches a pattern. */
  private static String returnOn(String pattern) {
    return "for _jog_word do case $_jog_word in " + pattern + ") return 1 ;; esac; done; ";
  }

  /**
   * Code that leaves only the task's arguments in {@code "$@"}. It first tries that inside a
   * function, so that the launcher still has all its arguments if the JVM is needed after all.
   *
   * @param guard code that returns 1 for arguments that the cached plan does not fit
   */
  private String takeArguments(String guard) {
    String keywords =
        SimpleCommand.keywords().stream()
            .map(PosixQuoting::quote)
            .collect(Collectors.joining(" | "));
    String shift = "shift " + leadingWordCount + "; ";
    String dropSeparator = "[ \"$1\" != -- ] || shift";
    return QUOTE_FUNCTION.formatted(keywords)
        + "_jog_take() { "
        + shift
        + guard
        + dropSeparator
        + "; [ $# -gt 0 ] && _jog_quote \"$@\"; }\n_jog_take \"$@\" || return\n"
        + shift
        + dropSeparator
        + "\n";
  }

  private String toScript(Step step) {
    return ScriptWriter.write(step, project.host(), project.host().directory(), err, messages);
  }

  private Optional<Step> cacheablePlan(List<String> arguments) {
    Target target =
        task.recipe().wordParser().isPresent()
            ? new Target(task, arguments)
            : Target.withArguments(task, arguments);
    try {
      Plan plan =
          Planner.plan(
              project,
              Request.of(target, PlanOptions.DEFAULT),
              new ToolFlags(false, messages.quiet()));
      return isCacheable(plan) ? Optional.of(plan.step()) : Optional.empty();
    } catch (RefusalException refusal) {
      // Some tasks refuse only when they get arguments. The JVM will report that.
      return Optional.empty();
    }
  }

  private static boolean isCacheable(Plan plan) {
    return plan.openQuestions().isEmpty()
        && plan.confirmations().isEmpty()
        && plan.unmetRequirements().isEmpty()
        && plan.dotenvLoads().isEmpty()
        && plan.answerKeys().isEmpty()
        && CacheableCheck.allows(plan.step());
  }

  /** Whether arguments appear only at the end of commands, where the launcher can put them too. */
  private static boolean onlyAppendsArguments(Step step) {
    for (Step.Run run : step.runs()) {
      boolean needsOtherQuoting =
          run.command() instanceof TaskCommand.Script script
              && script.shell().language() != Shell.Language.POSIX;
      if (needsOtherQuoting || embedsArguments(run)) {
        return false;
      }
    }
    return true;
  }

  private static boolean embedsArguments(Step.Run run) {
    // A variable that holds the command line is filled in as a banner is.
    Stream<String> values =
        run.environment().stream()
            .filter(
                variable ->
                    variable.kind() != EnvVar.Kind.IMPLICIT
                        || !run.lines().contains(variable.value()))
            .map(EnvVar::value);
    return Stream.concat(run.withoutArguments().words().stream(), values)
        .anyMatch(text -> text.contains(ARGUMENTS_MARKER));
  }

  /** Code that keeps these words and {@code "$@"} for {@code --again} and in the history. */
  private String recordRun(List<String> words) {
    Host host = project.host();
    Path file = LastRun.file(host, project.root()).orElse(null);
    if (file == null || RecursionGuard.isNested(host) || !host.isFolder(FilePaths.parent(file))) {
      return "";
    }
    String header =
        PosixQuoting.joinWords(List.of(LastRun.FORMAT, task.name(), host.directory().toString()));
    String wordCount = "$(($# + " + words.size() + "))";
    String fields = header + " " + wordCount + " " + PosixQuoting.joinWords(words) + " \"$@\"";
    String destination = PosixQuoting.quoteIfNeeded(LastRun.cachedPlanFile(file).toString());
    return "printf '%s\\0' "
        + fields
        + " 2>/dev/null >"
        + destination
        + "\n"
        + new RunHistory(host, project.root()).shellCode(task.name(), words);
  }
}
