package jog.core.task;

import java.util.List;
import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can go wrong with tasks and their names. */
public sealed interface TaskProblem extends ProblemDetail {
  record UnknownTask(String typed, List<String> knownNames) implements TaskProblem {
    @Override
    public String cause() {
      return "there is no task `" + typed + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(
          typed,
          knownNames,
          knownNames.isEmpty() ? "There are no tasks here." : "`jog --list` shows the tasks.");
    }
  }

  record AmbiguousName(String typed, List<String> candidates) implements TaskProblem {
    @Override
    public String cause() {
      return "`" + typed + "` could be " + String.join(", ", candidates);
    }

    @Override
    public String fix() {
      return "Type more of the name.";
    }
  }

  /** A name that is not listed, and that more than one source could have. */
  record SharedShortName(String typed, List<String> candidates) implements TaskProblem {
    @Override
    public String cause() {
      return "`" + typed + "` could be " + String.join(" or ", candidates);
    }

    @Override
    public String fix() {
      return "Type the full name, or turn a source off with skip-sources.";
    }
  }

  record SeveralToolsMayKnow(String typed, List<SourceKind> sources) implements TaskProblem {
    @Override
    public String cause() {
      return "`" + typed + "` is not listed, and could be a task of " + join("", " or ");
    }

    @Override
    public String fix() {
      return "Choose with " + join("--from ", " or ") + ".";
    }

    private String join(String prefix, String separator) {
      return String.join(separator, sources.stream().map(source -> prefix + source.key()).toList());
    }
  }

  record UnknownSource(String typed, List<String> knownKeys) implements TaskProblem {
    @Override
    public String cause() {
      return "there is no source `" + typed + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(
          typed, knownKeys, "The sources are " + String.join(", ", knownKeys) + ".");
    }
  }

  record TooManyTasks() implements TaskProblem {
    @Override
    public String cause() {
      return "the file has more than " + Limits.MAX_TASKS + " tasks";
    }

    @Override
    public String fix() {
      return "Split the project.";
    }
  }

  /** A JavaScript source that the user has not trusted. */
  record SourceLocked() implements TaskProblem {
    @Override
    public String cause() {
      return "this source is locked";
    }

    @Override
    public String fix() {
      return "Allow its code to run with jog --trust.";
    }
  }

  /** Tasks that run each other. The path starts and ends with the same name. */
  record TaskCycle(List<String> path) implements TaskProblem {
    @Override
    public String cause() {
      return "tasks run each other in a circle: " + String.join(" → ", path);
    }

    @Override
    public String fix() {
      return "Remove one of these links.";
    }
  }

  record InvalidPort(String text) implements TaskProblem {
    @Override
    public String cause() {
      return "`" + text + "` is no port";
    }

    @Override
    public String fix() {
      return "Write a number from 1 to 65535.";
    }
  }

  record InvalidServiceUrl() implements TaskProblem {
    @Override
    public String cause() {
      return "a service's `url` must be an http or https address, with no user or password";
    }

    @Override
    public String fix() {
      return "Write it as in http://localhost:3000/health.";
    }
  }
}
