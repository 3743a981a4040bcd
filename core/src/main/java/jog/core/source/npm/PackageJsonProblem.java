package jog.core.source.npm;

import java.util.List;
import jog.core.host.Os;
import jog.core.problem.ProblemDetail;

/** What can be wrong with a {@code package.json} or one of its scripts. */
sealed interface PackageJsonProblem extends ProblemDetail {
  record EmptyPackageJson() implements PackageJsonProblem {
    @Override
    public String cause() {
      return "the file is empty";
    }

    @Override
    public String fix() {
      return "Write `{}` in it, or remove it.";
    }
  }

  record DuplicateScript(String script) implements PackageJsonProblem {
    @Override
    public String cause() {
      return "the script `" + script + "` stands twice, and this one counts";
    }

    @Override
    public String fix() {
      return "Remove one.";
    }
  }

  record ScriptNotAString(String script) implements PackageJsonProblem {
    @Override
    public String cause() {
      return "the script `" + script + "` is no string, and counts as missing";
    }

    @Override
    public String fix() {
      return "Put it in quotes.";
    }
  }

  record NulInScript() implements PackageJsonProblem {
    @Override
    public String cause() {
      return "the script holds a NUL character";
    }

    @Override
    public String fix() {
      return "Remove it.";
    }
  }

  record RestartWithoutStart() implements PackageJsonProblem {
    @Override
    public String cause() {
      return "`restart` runs `stop` and `start`, and there is no `start`";
    }

    @Override
    public String fix() {
      return "Add a `start` or `restart` script.";
    }
  }

  record TooManyRedirects(String script) implements PackageJsonProblem {
    @Override
    public String cause() {
      return "`" + script + "` leads from script to script without end";
    }

    @Override
    public String fix() {
      return "Give one of them a real command.";
    }
  }

  record ConflictingLockFiles(List<String> files, String chosen) implements PackageJsonProblem {
    @Override
    public String cause() {
      return String.join(" and ", files)
          + " are of different package managers; jog follows "
          + chosen;
    }

    @Override
    public String fix() {
      return "Set `packageManager`, or remove the lock files that are not in use.";
    }
  }

  record ManagerNotInstalled(String program, String reason) implements PackageJsonProblem {
    @Override
    public String cause() {
      return "the script needs the real " + program + " (" + reason + ")";
    }

    @Override
    public String fix() {
      return "Install " + program + ".";
    }
  }

  record ManagerIgnoresRequest(String program, String reason, String request)
      implements PackageJsonProblem {
    @Override
    public String cause() {
      return program + " has to run the script (" + reason + "), and would ignore " + request;
    }

    @Override
    public String fix() {
      return "Run it without that.";
    }
  }

  record NoScriptForMode(String script, String mode) implements PackageJsonProblem {
    @Override
    public String cause() {
      return "NODE_ENV is " + mode + ", and there is no script `" + script + ":" + mode + "`";
    }

    @Override
    public String fix() {
      return "Add it, or choose another with --mode.";
    }
  }

  record NoScriptForOs(String script, Os os) implements PackageJsonProblem {
    @Override
    public String cause() {
      return "`" + script + "` has no script for " + os.key();
    }

    @Override
    public String fix() {
      return "Add `" + script + ":" + os.nodeName() + "` or `" + script + ":default`.";
    }
  }
}
