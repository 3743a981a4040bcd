package jog.app.cli;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.shell.PosixQuoting;
import jog.core.task.SourceKind;

/** What can be wrong with jog's own command line, or stop one of its commands. */
public sealed interface CliProblem extends ProblemDetail {
  record SeriesAndParallel() implements CliProblem {
    @Override
    public String cause() {
      return "`--series` and `--parallel` exclude each other";
    }

    @Override
    public String fix() {
      return "To mix them, use `series` and `parallel` in a jog.yml.";
    }
  }

  record AsOrLinkNotFirst() implements CliProblem {
    @Override
    public String cause() {
      return "`--as` and `--link` must be the first word";
    }
  }

  /** A value that is not one of the flag's fixed choices. */
  record InvalidChoice(Flag flag) implements CliProblem {
    @Override
    public String cause() {
      List<String> choices = flag.choices();
      int last = choices.size() - 1;
      return "`"
          + flag.spelling()
          + "` takes "
          + String.join(", ", choices.subList(0, last))
          + " or "
          + choices.get(last);
    }
  }

  record MalformedAnswer() implements CliProblem {
    @Override
    public String cause() {
      return "`--set` takes NAME=VALUE";
    }
  }

  record MalformedSetting() implements CliProblem {
    @Override
    public String cause() {
      return "`--setting` takes KEY=VALUE";
    }

    @Override
    public String fix() {
      return "`jog --settings` shows the keys.";
    }
  }

  record InvalidJobCount() implements CliProblem {
    @Override
    public String cause() {
      return "`--jobs` takes a number from 1 up";
    }
  }

  record UnexpectedArgument(String argument, Flag flag) implements CliProblem {
    @Override
    public String cause() {
      return "`" + argument + "` is not expected after " + flag.spelling();
    }

    @Override
    public String fix() {
      return flag.takesValue() ? "Put a value of several words in quotes." : "";
    }
  }

  record OutWithoutDocs() implements CliProblem {
    @Override
    public String cause() {
      return "`--out` goes with `--docs`";
    }

    @Override
    public String fix() {
      return "For how tasks' output is shown, use --output.";
    }
  }

  record DocsCheckWithoutOut() implements CliProblem {
    @Override
    public String cause() {
      return "`--docs --check` needs the file to compare with";
    }

    @Override
    public String fix() {
      return "Add --out FILE.";
    }
  }

  record DocsCheckWhileLocked() implements CliProblem {
    @Override
    public String cause() {
      return "the page cannot be checked while this source is locked";
    }

    @Override
    public String fix() {
      return "Run jog --trust first.";
    }
  }

  record ExecWithoutProgram() implements CliProblem {
    @Override
    public String cause() {
      return "`--exec` needs a program";
    }

    @Override
    public String fix() {
      return "As in `jog -e eslint .`";
    }
  }

  record DryRunOfScript() implements CliProblem {
    @Override
    public String cause() {
      return "what a script does is computed when it runs";
    }

    @Override
    public String fix() {
      return "Read the file instead.";
    }
  }

  record DryRunUnsupported(Flag flag) implements CliProblem {
    @Override
    public String cause() {
      return flag.spelling() + " has no dry run";
    }
  }

  /** The last run was another tool's command line, {@code words}. */
  record FlagNotForToolsLine(Flag flag, List<String> words) implements CliProblem {
    @Override
    public String cause() {
      return flag.spelling()
          + " does not apply to the last run, `jog "
          + PosixQuoting.joinWords(words)
          + "`";
    }
  }

  record NoLastRun() implements CliProblem {
    @Override
    public String cause() {
      return "no task has run in this project yet";
    }
  }

  /** The project has no task. {@code files} are the display paths of those that were read. */
  record NoTasks(List<String> files, List<String> skippedSources) implements CliProblem {
    private static final String LOOKED_FOR =
        """
        jog looked for jog.yml, package.json, a Makefile, justfile or Taskfile, deno.json, composer.json,
        pyproject.toml, pixi.toml, tox.ini, noxfile.py, mise.toml, a Rakefile, pom.xml, build.gradle,
        Cargo.toml, go.mod, mix.exs, CMakeLists.txt, compose.yaml, a Procfile, .vscode/tasks.json,
        and executables in scripts/, script/ and bin/.
        """;

    @Override
    public String cause() {
      return files.isEmpty()
          ? "there is no task file here or above"
          : "there are no tasks in " + String.join(" or ", files);
    }

    @Override
    public String fix() {
      String offer = "`jog --init` writes a jog.yml to start from.";
      String skipped =
          skippedSources.isEmpty()
              ? ""
              : "\nskip-sources turns off " + String.join(", ", skippedSources) + ".";
      return (files.isEmpty() ? LOOKED_FOR : "") + offer + skipped;
    }
  }

  record SubmenuNotATask(String name) implements CliProblem {
    @Override
    public String cause() {
      return "`" + name + "` is a submenu";
    }

    @Override
    public String fix() {
      return "Name one of its tasks.";
    }
  }

  record TaskMayBeLocked(SourceKind source) implements CliProblem {
    @Override
    public String cause() {
      return "this source is locked, and may have the task";
    }

    @Override
    public String fix() {
      return "Run jog --trust, or add --from " + source.key() + ".";
    }
  }

  record NoRegisteredProjects() implements CliProblem {
    @Override
    public String cause() {
      return "no project is registered";
    }

    @Override
    public String fix() {
      return "Add one with `jog --add-project NAME DIR`.";
    }
  }

  record NoWorkspace() implements CliProblem {
    @Override
    public String cause() {
      return "there is no workspace with members here or above";
    }

    @Override
    public String fix() {
      return "jog reads `workspaces` in package.json, and pnpm-workspace.yaml.";
    }
  }

  record FlagTakesOneMember(Flag flag, int selectedCount) implements CliProblem {
    @Override
    public String cause() {
      return flag.spelling() + " takes one member, and " + selectedCount + " are selected";
    }

    @Override
    public String fix() {
      return "Name one with -w.";
    }
  }

  record FlagExcludesMembers(Flag flag, Flag memberFlag) implements CliProblem {
    @Override
    public String cause() {
      return flag.spelling() + " does not go with " + memberFlag.spelling();
    }

    @Override
    public String fix() {
      return "Leave one out. -C DIR acts as if jog were started in a member's folder.";
    }
  }

  record NoMemberHasTask(String pattern) implements CliProblem {
    @Override
    public String cause() {
      return "no member has a task `" + pattern + "`";
    }

    @Override
    public String fix() {
      return "`jog -r --list` shows what they have.";
    }
  }

  record SavedScriptWithoutTitle() implements CliProblem {
    @Override
    public String cause() {
      return "a saved script needs a title";
    }

    @Override
    public String fix() {
      return "Put its keys under a name, as in `tools: {options: …}`.";
    }
  }

  record SavedScriptWithIncludes() implements CliProblem {
    @Override
    public String cause() {
      return "a saved script cannot include other files";
    }

    @Override
    public String fix() {
      return "Save each by itself.";
    }
  }

  record NothingToPick(Flag flag) implements CliProblem {
    @Override
    public String cause() {
      return "--pick cannot be used with " + flag.spelling();
    }

    @Override
    public String fix() {
      return "Leave one of them out.";
    }
  }

  record PickNeedsTerminal() implements CliProblem {
    @Override
    public String cause() {
      return "--pick has no terminal for its menu";
    }

    @Override
    public String fix() {
      return "Leave standard input and standard error on the terminal.";
    }
  }
}
