package jog.core.plan;

import java.util.List;
import java.util.Optional;
import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;
import jog.core.shell.PosixQuoting;
import jog.core.task.AnswerViolation;

/** Why tasks cannot be selected, or their plan cannot be made or run. */
public sealed interface PlanProblem extends ProblemDetail {
  record NoTaskMatches(String pattern) implements PlanProblem {
    @Override
    public String cause() {
      return "no task matches `" + pattern + "`";
    }

    @Override
    public String fix() {
      return "`*` stands for one level of a name, and `**` for all.";
    }
  }

  record SubmenuInsteadOfTask(String name) implements PlanProblem {
    @Override
    public String cause() {
      return "`" + name + "` is a submenu";
    }

    @Override
    public String fix() {
      return "For its tasks, write `" + name + ":*`.";
    }
  }

  record RegexWithFlags(String pattern) implements PlanProblem {
    @Override
    public String cause() {
      return "`" + pattern + "` has flags, which jog does not take";
    }

    @Override
    public String fix() {
      return "To ignore case, start it with (?i).";
    }
  }

  record ShellSyntaxInArguments(String selector) implements PlanProblem {
    @Override
    public String cause() {
      return "no shell reads the arguments in `" + selector + "`";
    }

    @Override
    public String fix() {
      return "Put quotes around those with signs such as $ or *.";
    }
  }

  record PlanTooDeep() implements PlanProblem {
    @Override
    public String cause() {
      return "tasks run each other more than " + Limits.MAX_TASK_DEPTH + " deep";
    }

    @Override
    public String fix() {
      return "List them in one `series`.";
    }
  }

  record PlanTooLarge() implements PlanProblem {
    @Override
    public String cause() {
      return "the plan has more than " + Limits.MAX_PLANNED_TASKS + " tasks";
    }

    @Override
    public String fix() {
      return "Use `needs` for what should run only once.";
    }
  }

  record TooManySelfCalls(String task) implements PlanProblem {
    @Override
    public String cause() {
      return "`" + task + "` has called itself " + Limits.MAX_SELF_CALLS + " times";
    }

    @Override
    public String fix() {
      return "Remove the call that leads back to it.";
    }
  }

  record RequiredEnvNotSet(String task, String variable) implements PlanProblem {
    @Override
    public String cause() {
      return "`" + task + "` requires " + variable + ", which is not set";
    }

    @Override
    public String fix() {
      return "Set it in the environment, or load it with --dotenv.";
    }
  }

  /** An answer was given for a variable that no task in the plan has. */
  record UnusedAnswer(String requestLabel, String key, List<String> knownKeys)
      implements PlanProblem {
    @Override
    public String cause() {
      return "`" + requestLabel + "` has no variable `" + key + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(key, knownKeys, "");
    }
  }

  /**
   * An answer breaks a rule of its variable.
   *
   * @param answer empty for a secret
   */
  record InvalidAnswer(String variable, AnswerViolation violation, Optional<String> answer)
      implements PlanProblem {
    @Override
    public String cause() {
      return "`"
          + variable
          + "` "
          + violation.requirement()
          + answer.map(text -> ", not `" + text + "`").orElse("");
    }
  }

  record AnswerNeedsTerminal(String variable) implements PlanProblem {
    @Override
    public String cause() {
      return "`" + variable + "` needs an answer, and there is no terminal to ask on";
    }

    @Override
    public String fix() {
      return "Give it with --set " + PosixQuoting.quoteIfNeeded(variable) + "=VALUE.";
    }
  }

  record ConfirmationNeedsTerminal(String question) implements PlanProblem {
    @Override
    public String cause() {
      return "there is no terminal to ask on: " + question;
    }

    @Override
    public String fix() {
      return "Agree with --yes.";
    }
  }

  record SecretAsTaskArgument() implements PlanProblem {
    @Override
    public String cause() {
      return "a secret cannot be an argument of another task";
    }

    @Override
    public String fix() {
      return "Declare it on a submenu that holds both.";
    }
  }

  record SecretInDirectory() implements PlanProblem {
    @Override
    public String cause() {
      return "a secret cannot be part of `directory`";
    }

    @Override
    public String fix() {
      return "A plan shows its folder.";
    }
  }

  record ArgumentsAfterHereDocument() implements PlanProblem {
    @Override
    public String cause() {
      return "arguments cannot follow a here-document";
    }

    @Override
    public String fix() {
      return "Write {{args}} where they belong.";
    }
  }

  record ServiceInService(String task) implements PlanProblem {
    @Override
    public String cause() {
      return "the service " + task + " has another service in its `series` or `parallel`";
    }

    @Override
    public String fix() {
      return "Name that one in `needs`, or remove `service` from " + task + ".";
    }
  }

  record SecretInProbe() implements PlanProblem {
    @Override
    public String cause() {
      return "a secret cannot stand in a service's `port`, `url` or `log`, which jog shows";
    }

    @Override
    public String fix() {
      return "Use a `command` as the probe.";
    }
  }
}
