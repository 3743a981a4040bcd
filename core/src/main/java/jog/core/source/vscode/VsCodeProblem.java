package jog.core.source.vscode;

import jog.core.problem.ProblemDetail;

/** What is wrong with a tasks.json, or why jog does not run one of its tasks. */
sealed interface VsCodeProblem extends ProblemDetail {
  /** Something that only the editor can do. */
  sealed interface NeedsEditor extends VsCodeProblem {
    @Override
    default String fix() {
      return "Run the task in VS Code, or write its command in a jog.yml.";
    }
  }

  record EditorVariable(String variable) implements NeedsEditor {
    @Override
    public String cause() {
      return "this task uses `${" + variable + "}`, whose value only VS Code has";
    }
  }

  record ExtensionType(String type) implements NeedsEditor {
    @Override
    public String cause() {
      return "this task has the type `" + type + "`, which an extension of VS Code runs";
    }
  }

  record UnknownDependency(String label) implements NeedsEditor {
    @Override
    public String cause() {
      return "this task depends on `" + label + "`, which is not in the file";
    }
  }

  record WaitsForBackgroundTask(String label) implements NeedsEditor {
    @Override
    public String cause() {
      return "this task goes on when the background task `"
          + label
          + "` is ready, which only VS Code can tell";
    }
  }

  record OldFormat() implements NeedsEditor {
    @Override
    public String cause() {
      return "this task has the old format 0.1.0, which jog does not support";
    }
  }

  record UnsupportedSetting(String key) implements NeedsEditor {
    @Override
    public String cause() {
      return "this task has `" + key + "`, which jog does not support";
    }
  }

  record UnsupportedVariableName(String name) implements NeedsEditor {
    @Override
    public String cause() {
      return "this task has a variable named `" + name + "`, which jog does not support";
    }
  }

  record DependencyCannotRun(String label, ProblemDetail reason) implements VsCodeProblem {
    @Override
    public String cause() {
      return "the dependency `" + label + "` cannot run: " + reason.cause();
    }

    @Override
    public String fix() {
      return reason.fix();
    }
  }

  record NoCommand() implements VsCodeProblem {
    @Override
    public String cause() {
      return "this task has no command for this operating system";
    }

    @Override
    public String fix() {
      return "Give it a `command` or a `dependsOn`.";
    }
  }

  record UndefinedInput(String id) implements VsCodeProblem {
    @Override
    public String cause() {
      return "this task uses `${input:" + id + "}`, which is not defined";
    }

    @Override
    public String fix() {
      return "Add an entry with that `id` to `inputs`.";
    }
  }

  record PasswordWouldShow(String id) implements VsCodeProblem {
    @Override
    public String cause() {
      return "the password `" + id + "` stands where jog would have to show it";
    }

    @Override
    public String fix() {
      return "Pass it in `options.env`.";
    }
  }

  record NoLabel() implements VsCodeProblem {
    @Override
    public String cause() {
      return "this task has no label";
    }

    @Override
    public String fix() {
      return "Give it a `label`.";
    }
  }

  record RepeatedLabel(String label) implements VsCodeProblem {
    @Override
    public String cause() {
      return "the label `" + label + "` is used twice, and jog takes only the last";
    }

    @Override
    public String fix() {
      return "Rename or remove one of the tasks.";
    }
  }

  record NoTaskList() implements VsCodeProblem {
    @Override
    public String cause() {
      return "the file has to be an object, with a list under `tasks`";
    }

    @Override
    public String fix() {
      return "Write it as in {\"version\": \"2.0.0\", \"tasks\": []}.";
    }
  }
}
