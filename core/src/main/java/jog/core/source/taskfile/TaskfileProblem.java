package jog.core.source.taskfile;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can be wrong with a Taskfile, or with the words for one of its tasks. */
sealed interface TaskfileProblem extends ProblemDetail {
  record NoVersion() implements TaskfileProblem {
    @Override
    public String cause() {
      return "Task needs a `version` in every Taskfile";
    }

    @Override
    public String fix() {
      return "Add `version: '3'` at the top.";
    }
  }

  record UnsupportedVersion(String written) implements TaskfileProblem {
    @Override
    public String cause() {
      return "Task does not read the version `" + written + "`";
    }

    @Override
    public String fix() {
      return "Write `version: '3'`.";
    }
  }

  record VersionsDiffer(String rootVersion) implements TaskfileProblem {
    @Override
    public String cause() {
      return "an included Taskfile needs the version of the main one";
    }

    @Override
    public String fix() {
      return "Write `version: '" + rootVersion + "'`.";
    }
  }

  record DotenvInInclude() implements TaskfileProblem {
    @Override
    public String cause() {
      return "an included Taskfile cannot have `dotenv`";
    }

    @Override
    public String fix() {
      return "Move it to the main Taskfile, or into a task.";
    }
  }

  record MissingInclude(String path) implements TaskfileProblem {
    @Override
    public String cause() {
      return "there is no Taskfile at " + path;
    }

    @Override
    public String fix() {
      return "Correct the path, or add `optional: true` to the include.";
    }
  }

  record IncludeWithoutPath(String namespace) implements TaskfileProblem {
    @Override
    public String cause() {
      return "the include `" + namespace + "` names no file";
    }

    @Override
    public String fix() {
      return "Give its path under `taskfile`.";
    }
  }

  record VariableNotYetSet(String name) implements TaskfileProblem {
    @Override
    public String cause() {
      return "Task reads includes before it sets `" + name + "`, so the path is wrong";
    }

    @Override
    public String fix() {
      return "Write the path relative to this file.";
    }
  }

  record IncludeCycle(List<String> files) implements TaskfileProblem {
    @Override
    public String cause() {
      return "the includes form a cycle: " + String.join(" → ", files);
    }

    @Override
    public String fix() {
      return "Remove one of them. An included task calls one of the main file as `:name`.";
    }
  }

  record IncludeNotRead(String namespace) implements TaskfileProblem {
    @Override
    public String cause() {
      return "the include `"
          + namespace
          + "` is remote, computed or not found, and was not checked";
    }

    @Override
    public String fix() {
      return "Its tasks are not listed, and their names go to Task.";
    }
  }

  record NameTaken(String name, String place) implements TaskfileProblem {
    @Override
    public String cause() {
      return "this include brings a second task `" + name + "`, after that at " + place;
    }

    @Override
    public String fix() {
      return "Rename one of them, or leave it out with `excludes`.";
    }
  }

  record RepeatedKey(String key) implements TaskfileProblem {
    @Override
    public String cause() {
      return "`" + key + "` is given twice";
    }

    @Override
    public String fix() {
      return "Remove one of them.";
    }
  }

  record RepeatedName(String name) implements TaskfileProblem {
    @Override
    public String cause() {
      return "`" + name + "` is defined twice, and Task takes only the last";
    }

    @Override
    public String fix() {
      return "Rename or remove one of them.";
    }
  }

  record MergeKeyNotApplied() implements TaskfileProblem {
    @Override
    public String cause() {
      return "Task does not merge `<<` among tasks, includes or variables";
    }

    @Override
    public String fix() {
      return "Write out each entry, as in `name: *anchor`.";
    }
  }

  record CmdAndCmds(String task) implements TaskfileProblem {
    @Override
    public String cause() {
      return "`" + task + "` has both `cmd` and `cmds`";
    }

    @Override
    public String fix() {
      return "Move the command into `cmds`.";
    }
  }

  record EmptyCommand() implements TaskfileProblem {
    @Override
    public String cause() {
      return "this command is empty";
    }

    @Override
    public String fix() {
      return "Write it, or remove the entry.";
    }
  }

  record ListAsCommand() implements TaskfileProblem {
    @Override
    public String cause() {
      return "a command cannot be a list";
    }

    @Override
    public String fix() {
      return "If it starts with `[`, put it in quotes.";
    }
  }

  record MissingKey(List<String> keys) implements TaskfileProblem {
    @Override
    public String cause() {
      return "this map needs one of the keys `" + String.join("`, `", keys) + "`";
    }

    @Override
    public String fix() {
      return "Add one. If it is text, put it in quotes.";
    }
  }

  record WrongShape(String key, TaskfileValidator.Shape expected) implements TaskfileProblem {
    @Override
    public String cause() {
      return "Task cannot read this value of `" + key + "`";
    }

    @Override
    public String fix() {
      return switch (expected) {
        case TEXT -> "Write one text, in quotes if it has `: ` or starts with a bracket.";
        case BOOLEAN -> "Write `true` or `false`.";
        case LIST -> "Write a list, as in `[a, b]`.";
        case TEXT_LIST -> "Write a list of texts, as in `[a, b]`.";
        case MAP, VARIABLES -> "Write a map, with a `name: value` on each line.";
      };
    }
  }

  record SharedAlias(String alias, String otherTask) implements TaskfileProblem {
    @Override
    public String cause() {
      return "`" + otherTask + "` has the alias `" + alias + "` too, so Task refuses it";
    }

    @Override
    public String fix() {
      return "Remove it from one of them.";
    }
  }

  record UnknownCall(String name, List<String> knownNames) implements TaskfileProblem {
    @Override
    public String cause() {
      return "Task has no task `" + name + "`, so this call fails";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, knownNames, "Define it, or correct the name.");
    }
  }

  record FlagChoosesFile(String flag) implements TaskfileProblem {
    @Override
    public String cause() {
      return "`" + flag + "` would make Task read another Taskfile than jog did";
    }

    @Override
    public String fix() {
      return "Choose the file with `jog -f FILE` or `jog -C FOLDER`.";
    }
  }

  record UnknownTaskFlag(String flag) implements TaskfileProblem {
    @Override
    public String cause() {
      return "`" + flag + "` is no flag of Task's, or lacks its value";
    }

    @Override
    public String fix() {
      return "To pass it in CLI_ARGS, put `--` before it.";
    }
  }
}
