package jog.core.source.deno;

import java.util.List;
import java.util.Set;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can be wrong with the tasks of a deno.json. */
sealed interface DenoProblem extends ProblemDetail {
  /** A part of the file that has to be an object. */
  enum Part {
    FILE("the file"),
    TASKS("`tasks`");

    private final String text;

    Part(String text) {
      this.text = text;
    }
  }

  record NotAnObject(Part part) implements DenoProblem {
    @Override
    public String cause() {
      return part.text + " has to be an object";
    }

    @Override
    public String fix() {
      return "Write it as in {\"tasks\": {\"name\": \"command\"}}.";
    }
  }

  record SecondTasksKey() implements DenoProblem {
    @Override
    public String cause() {
      return "`tasks` is given twice";
    }

    @Override
    public String fix() {
      return "Join them into one.";
    }
  }

  record InvalidDefinition(String task) implements DenoProblem {
    @Override
    public String cause() {
      return "the task `" + task + "` is neither a string nor an object";
    }

    @Override
    public String fix() {
      return "Write its command in quotes.";
    }
  }

  record NotAString(String key) implements DenoProblem {
    @Override
    public String cause() {
      return "`" + key + "` has to be a string";
    }

    @Override
    public String fix() {
      return "Write one text in quotes.";
    }
  }

  record InvalidDependencies() implements DenoProblem {
    @Override
    public String cause() {
      return "`dependencies` has to be a list of names";
    }

    @Override
    public String fix() {
      return "Write it as in [\"build\"].";
    }
  }

  record RepeatedTask(String name) implements DenoProblem {
    @Override
    public String cause() {
      return "`" + name + "` is defined twice, and deno takes only the last";
    }

    @Override
    public String fix() {
      return "Rename or remove one of them.";
    }
  }

  record UnknownDependency(String name, Set<String> knownNames) implements DenoProblem {
    @Override
    public String cause() {
      return "deno has no task `" + name + "`, so the task that depends on it fails";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, knownNames, "Define it, or correct the name.");
    }
  }

  record DependencyCycle(List<String> names) implements DenoProblem {
    @Override
    public String cause() {
      return "these tasks depend on each other, so deno refuses them: " + String.join(" → ", names);
    }

    @Override
    public String fix() {
      return "Remove one of the dependencies.";
    }
  }
}
