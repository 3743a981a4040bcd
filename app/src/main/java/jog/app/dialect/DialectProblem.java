package jog.app.dialect;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can be wrong with another tool's command line. */
public sealed interface DialectProblem extends ProblemDetail {
  record UnknownTool(String name, List<String> known) implements DialectProblem {
    @Override
    public String cause() {
      return "jog cannot stand in for `" + name + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, known, listTools(known));
    }
  }

  record NoToolsToLink(List<String> known) implements DialectProblem {
    @Override
    public String cause() {
      return "`--link` takes a folder, then tools";
    }

    @Override
    public String fix() {
      return listTools(known);
    }
  }

  record NoFileForTool(String tool) implements DialectProblem {
    @Override
    public String cause() {
      return "there is no file for " + tool + " here or above";
    }
  }

  record NothingToChoose() implements DialectProblem {
    @Override
    public String cause() {
      return "there is nothing to choose from";
    }
  }

  record NoTerminalToChooseOn(String question) implements DialectProblem {
    @Override
    public String cause() {
      return "there is no terminal to ask on: " + question;
    }

    @Override
    public String fix() {
      return "Name it after the flag.";
    }
  }

  record NpmNotInstalled() implements DialectProblem {
    @Override
    public String cause() {
      return "jog runs npm's scripts, and there is no real npm on PATH for the rest";
    }

    @Override
    public String fix() {
      return "Install npm.";
    }
  }

  record ManagerNeeded(String program, List<String> arguments) implements DialectProblem {
    @Override
    public String cause() {
      String call = (program + " " + String.join(" ", arguments)).strip();
      return "the script calls `" + call + "`, and " + program + " is not installed";
    }

    @Override
    public String fix() {
      return "Install " + program + ".";
    }
  }

  record NpmDefaultInPqr(String script) implements DialectProblem {
    @Override
    public String cause() {
      return "there is no script `" + script + "`";
    }

    @Override
    public String fix() {
      return "pqr has none of npm's defaults.";
    }
  }

  record NoNpsScriptNamed() implements DialectProblem {
    @Override
    public String cause() {
      return "no script is named";
    }
  }

  record InvalidNpsFileType() implements DialectProblem {
    @Override
    public String cause() {
      return "`--type` takes js or yml";
    }
  }

  record NoBuildScriptNamed() implements DialectProblem {
    @Override
    public String cause() {
      return "no script is named";
    }

    @Override
    public String fix() {
      return "`jog --list` shows them.";
    }
  }

  record NoCondition() implements DialectProblem {
    @Override
    public String cause() {
      return "there is no condition";
    }

    @Override
    public String fix() {
      return "Give --is or --not.";
    }
  }

  record UnknownConvention() implements DialectProblem {
    @Override
    public String cause() {
      return "the only convention is nextjs";
    }
  }

  record NoWorkspaceRoot() implements DialectProblem {
    @Override
    public String cause() {
      return "there is no lockfile or workspace marker here or above";
    }
  }

  /** What only the real pnpm can handle. It is a problem only where there is none. */
  sealed interface PnpmNeeded extends DialectProblem {
    String subject();

    @Override
    default String cause() {
      return "only pnpm itself can handle " + subject() + ", and there is no real pnpm on PATH";
    }

    @Override
    default String fix() {
      return "Install pnpm.";
    }
  }

  record PnpmCommand(String command) implements PnpmNeeded {
    @Override
    public String subject() {
      return "`" + ("pnpm " + command).strip() + "`";
    }
  }

  record PnpmArgument(String word) implements PnpmNeeded {
    @Override
    public String subject() {
      return "`" + word + "`";
    }
  }

  record PnpmFilterSyntax(String filter) implements PnpmNeeded {
    @Override
    public String subject() {
      return "the filter `" + filter + "`";
    }
  }

  record PnpmSetting(String key) implements PnpmNeeded {
    @Override
    public String subject() {
      return "the setting `" + key + "`";
    }
  }

  record PnpmWorkspaceVersion(int major) implements PnpmNeeded {
    @Override
    public String subject() {
      return "a workspace of pnpm " + major;
    }
  }

  record PnpmOtherManifest() implements PnpmNeeded {
    @Override
    public String subject() {
      return "a manifest that is no package.json";
    }
  }

  record PnpmRecursiveWithoutWorkspace() implements PnpmNeeded {
    @Override
    public String subject() {
      return "-r with no workspace file";
    }
  }

  record PnpmRecursiveWithoutScript() implements PnpmNeeded {
    @Override
    public String subject() {
      return "-r with no script";
    }
  }

  record PnpmOutsidePackage() implements PnpmNeeded {
    @Override
    public String subject() {
      return "a folder that has no package.json";
    }
  }

  record PnpmDefaultStart() implements PnpmNeeded {
    @Override
    public String subject() {
      return "the default of `start`";
    }
  }

  record PnpmNotAScript(String word) implements PnpmNeeded {
    @Override
    public String subject() {
      return "`" + word + "`, which is no script";
    }
  }

  record PnpmDelegatedScript(String script) implements PnpmNeeded {
    @Override
    public String subject() {
      return "the script `" + script + "` here";
    }
  }

  record NoSelectedPackageHasScript(String script) implements DialectProblem {
    @Override
    public String cause() {
      return "none of the selected packages has a `" + script + "` script";
    }

    @Override
    public String fix() {
      return "--if-present makes that a success.";
    }
  }

  record PnpmRootOutsideWorkspace() implements DialectProblem {
    @Override
    public String cause() {
      return "--workspace-root needs a pnpm-workspace.yaml here or above";
    }

    @Override
    public String fix() {
      return "Leave the flag out.";
    }
  }

  record NoPackageJson() implements DialectProblem {
    @Override
    public String cause() {
      return "there is no package.json here or above";
    }
  }

  record MissingNrunArgument(String flag) implements DialectProblem {
    @Override
    public String cause() {
      return flag + " needs a word after it";
    }
  }

  record UnknownNrunAlias(String name, List<String> known) implements DialectProblem {
    @Override
    public String cause() {
      return "there is no alias `" + name + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, known, "");
    }
  }

  record NotInNrunFile(String name, List<String> known) implements DialectProblem {
    @Override
    public String cause() {
      return "~/.nrun.json has no `" + name + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(name, known, "");
    }
  }

  private static String listTools(List<String> known) {
    return "It knows " + String.join(", ", known) + ".";
  }
}
