package jog.core.source.cbf;

import java.util.List;
import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;
import jog.core.shell.Placeholders;
import jog.core.task.AnswerViolation;

/** What can be wrong in a {@code jog.yml} or another file of its format. */
public sealed interface CbfProblem extends ProblemDetail {
  /** The value that a problem is about. */
  sealed interface Subject {
    String describe();
  }

  /** The value of a key. */
  record ValueOf(String key) implements Subject {
    @Override
    public String describe() {
      return "`" + key + "`";
    }
  }

  /** One item of the list under a key. */
  record ItemOf(String key) implements Subject {
    @Override
    public String describe() {
      return "an item of `" + key + "`";
    }
  }

  /** A value that is known by its purpose rather than by a key. */
  enum Element implements Subject {
    FILE("the file"),
    ENTRY("an entry"),
    SUBMENU("a submenu"),
    COMMAND("a command"),
    ALIAS("an alias"),
    GLOB("a glob"),
    DOTENV_FILE("a file of `dotenv`"),
    VARIABLE("a variable"),
    VALUE("a value"),
    QUESTION("a question"),
    CHOICE("a choice"),
    OS("an OS"),
    PATH("a path");

    private final String text;

    Element(String text) {
      this.text = text;
    }

    @Override
    public String describe() {
      return text;
    }
  }

  private static String explainTopLevel() {
    return "A file has one title, and its tasks under that: `title: {options: {name: command}}`.";
  }

  private static String explainRelativePath() {
    return "The path is relative to this file.";
  }

  record EmptyFile() implements CbfProblem {
    @Override
    public String cause() {
      return "the file is empty";
    }

    @Override
    public String fix() {
      return "Add a task, as in `options: {hello: echo hello}`, or remove the file.";
    }
  }

  record TopLevelNotAMap() implements CbfProblem {
    @Override
    public String cause() {
      return "the top level is not a map";
    }

    @Override
    public String fix() {
      return explainTopLevel();
    }
  }

  record NoTasks() implements CbfProblem {
    @Override
    public String cause() {
      return "the file has no tasks";
    }

    @Override
    public String fix() {
      return explainTopLevel();
    }
  }

  record SecondTopLevelKey(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + key + "` is a second top-level key";
    }

    @Override
    public String fix() {
      return explainTopLevel();
    }
  }

  record LooksLikeSimpleFile(String fileName) implements CbfProblem {
    @Override
    public String cause() {
      return "these look like the tasks of a simple file";
    }

    @Override
    public String fix() {
      return "Put them under `options:`, or name the file "
          + fileName.replaceFirst("(\\.\\w+)?$", ".simple$1")
          + ".";
    }
  }

  record UnsupportedVersion(String version) implements CbfProblem {
    @Override
    public String cause() {
      return "this jog reads version 1 of the format, not " + version;
    }

    @Override
    public String fix() {
      return "Upgrade jog.";
    }
  }

  record TooManyEntries() implements CbfProblem {
    @Override
    public String cause() {
      return "the file has more than " + Limits.MAX_TASKS + " entries";
    }

    @Override
    public String fix() {
      return "Split the project.";
    }
  }

  record DuplicateKey(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "the key `" + key + "` stands twice in this map";
    }

    @Override
    public String fix() {
      return "Rename or remove one.";
    }
  }

  record UnknownKey(String key, List<String> knownKeys) implements CbfProblem {
    @Override
    public String cause() {
      return "unknown key `" + key + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(
          key, knownKeys, "The keys here are " + String.join(", ", knownKeys) + ".");
    }
  }

  record NotAMap(Subject subject) implements CbfProblem {
    @Override
    public String cause() {
      return subject.describe() + " must be a map";
    }

    @Override
    public String fix() {
      return "Write `name: value` lines under it.";
    }
  }

  record MapInsteadOfText(Subject subject) implements CbfProblem {
    @Override
    public String cause() {
      return subject.describe() + " must be text, but an unquoted `: ` or `{` makes it a map";
    }

    @Override
    public String fix() {
      return "Put the whole value in quotes.";
    }
  }

  record ListInsteadOfText(Subject subject) implements CbfProblem {
    @Override
    public String cause() {
      return subject.describe() + " must be text, not a list";
    }

    @Override
    public String fix() {
      return "If it starts with `[`, put it in quotes.";
    }
  }

  record NulCharacter(Subject subject) implements CbfProblem {
    @Override
    public String cause() {
      return subject.describe() + " holds a NUL character";
    }

    @Override
    public String fix() {
      return "Remove it.";
    }
  }

  record NotTrueOrFalse(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + key + "` must be true or false";
    }
  }

  record CurlyQuote() implements CbfProblem {
    @Override
    public String cause() {
      return "a curly quote in a command quotes nothing";
    }

    @Override
    public String fix() {
      return "Type straight ones.";
    }
  }

  record NothingToRun(String name) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + name + "` has nothing to run or open";
    }

    @Override
    public String fix() {
      return "Give it a `command` or `options`.";
    }
  }

  record UnnamedCommand() implements CbfProblem {
    @Override
    public String cause() {
      return "this command has no name";
    }

    @Override
    public String fix() {
      return "Put it under `options`, with a name.";
    }
  }

  record DuplicateTask(String name, int firstLine) implements CbfProblem {
    @Override
    public String cause() {
      return "the task `" + name + "` is already defined on line " + firstLine;
    }

    @Override
    public String fix() {
      return "Rename one.";
    }
  }

  record FinallyOnSubmenu() implements CbfProblem {
    @Override
    public String cause() {
      return "`finally` has no effect on a submenu";
    }

    @Override
    public String fix() {
      return "Move it to a task.";
    }
  }

  record InvalidEnvName(String name) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + name + "` cannot name an environment variable";
    }

    @Override
    public String fix() {
      return "Write `NAME: value`.";
    }
  }

  record MissingDirectory(String path) implements CbfProblem {
    @Override
    public String cause() {
      return "there is no folder " + path;
    }

    @Override
    public String fix() {
      return explainRelativePath();
    }
  }

  record MissingInclude(String path) implements CbfProblem {
    @Override
    public String cause() {
      return "there is no file " + path;
    }

    @Override
    public String fix() {
      return explainRelativePath();
    }
  }

  record IncludeCycle(String path) implements CbfProblem {
    @Override
    public String cause() {
      return path + " includes itself";
    }

    @Override
    public String fix() {
      return "Remove one `include` of the circle.";
    }
  }

  record IncludesTooDeep() implements CbfProblem {
    @Override
    public String cause() {
      return "includes go more than " + Limits.MAX_INCLUDE_DEPTH + " files deep";
    }

    @Override
    public String fix() {
      return "Flatten them.";
    }
  }

  record JavaScriptDotenv() implements CbfProblem {
    @Override
    public String cause() {
      return "`dotenv` cannot name a JavaScript file";
    }

    @Override
    public String fix() {
      return "Name it on the command line, with --env-file.";
    }
  }

  record UnknownCondition(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "unknown condition `" + key + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(key, CbfKeys.CONDITION, "The conditions are env, os and exists.");
    }
  }

  record EmptyCondition(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + key + "` has no condition";
    }

    @Override
    public String fix() {
      return "Give it env, os or exists.";
    }
  }

  record UnknownOs(String name) implements CbfProblem {
    @Override
    public String cause() {
      return "unknown OS `" + name + "`";
    }

    @Override
    public String fix() {
      return "Write linux, macos or windows.";
    }
  }

  record InvalidVariableName(String name) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + name + "` cannot name a variable";
    }

    @Override
    public String fix() {
      return "Rename it.";
    }
  }

  record UnknownVariableType(String type) implements CbfProblem {
    @Override
    public String cause() {
      return "unknown type `" + type + "`";
    }

    @Override
    public String fix() {
      return "The types are text, int, bool and path.";
    }
  }

  record InvalidDefault(AnswerViolation violation) implements CbfProblem {
    @Override
    public String cause() {
      return "the default " + violation.requirement();
    }
  }

  record ConflictingChoices() implements CbfProblem {
    @Override
    public String cause() {
      return "`choices` and `choices-from` exclude each other";
    }

    @Override
    public String fix() {
      return "Keep one.";
    }
  }

  record MultipleWithoutChoices() implements CbfProblem {
    @Override
    public String cause() {
      return "`multiple` has nothing to choose from";
    }

    @Override
    public String fix() {
      return "Add `choices` or `choices-from`.";
    }
  }

  record ConflictWithMultiple(String setting) implements CbfProblem {
    @Override
    public String cause() {
      return "`multiple` and `" + setting + "` exclude each other";
    }

    @Override
    public String fix() {
      return "Keep one.";
    }
  }

  record EmptyChoiceInMultiple() implements CbfProblem {
    @Override
    public String cause() {
      return "a `multiple` variable cannot have an empty choice";
    }

    @Override
    public String fix() {
      return "Remove it. `default: []` allows picking none.";
    }
  }

  record UnusedVariable(String name) implements CbfProblem {
    @Override
    public String cause() {
      return "the variable `" + name + "` is never used";
    }

    @Override
    public String fix() {
      return "Write " + Placeholders.format(name) + " where it belongs, or remove it.";
    }
  }

  record UndeclaredPlaceholder(String name, List<String> declaredNames) implements CbfProblem {
    @Override
    public String cause() {
      return Placeholders.format(name) + " is not declared, and stays as it is";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, declaredNames, "Add it to `variables`.");
    }
  }

  record NotAService() implements CbfProblem {
    @Override
    public String cause() {
      return "`service` must be true, false or a map";
    }

    @Override
    public String fix() {
      return "Write `service: true`, or a probe, as in `service: {port: 3000}`.";
    }
  }

  record UnknownServiceKey(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "unknown key `" + key + "` in `service`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(
          key, CbfKeys.SERVICE, "Its keys are " + String.join(", ", CbfKeys.SERVICE) + ".");
    }
  }

  record EmptyServiceKey(String key) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + key + "` has no value";
    }

    @Override
    public String fix() {
      return "Give it one, or remove the key.";
    }
  }

  record InvalidTimeout(String text) implements CbfProblem {
    @Override
    public String cause() {
      return "`" + text + "` is no timeout";
    }

    @Override
    public String fix() {
      return "Write a time above zero, as in 90s, 2m or 500ms.";
    }
  }

  record ReuseWithoutProbe() implements CbfProblem {
    @Override
    public String cause() {
      return "`reuse` cannot tell whether the service is up already";
    }

    @Override
    public String fix() {
      return "Give the service a `port`, a `url` or a `command`.";
    }
  }

  record ServiceRunsNothing() implements CbfProblem {
    @Override
    public String cause() {
      return "a service must have a `command`, a `series` or a `parallel` of its own";
    }

    @Override
    public String fix() {
      return "Put `service` on each task that stays up.";
    }
  }
}
