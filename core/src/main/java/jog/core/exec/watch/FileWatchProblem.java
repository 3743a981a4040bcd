package jog.core.exec.watch;

import java.nio.file.Path;
import jog.core.problem.Limits;
import jog.core.problem.ProblemDetail;

/** Problems with watching files. */
public sealed interface FileWatchProblem extends ProblemDetail {
  /** The limits that Linux sets on each user's watching. */
  enum InotifyLimit {
    WATCHES("fs.inotify.max_user_watches"),
    INSTANCES("fs.inotify.max_user_instances");

    private final String sysctlName;

    InotifyLimit(String sysctlName) {
      this.sysctlName = sysctlName;
    }
  }

  record InotifyLimitReached(InotifyLimit limit) implements FileWatchProblem {
    @Override
    public String cause() {
      return "the limit " + limit.sysctlName + " is reached, so files are polled, which is slower";
    }

    @Override
    public String fix() {
      return "Raise it with sysctl, or put large folders in .gitignore.";
    }
  }

  record GlobMatchesNothing(String glob) implements FileWatchProblem {
    @Override
    public String cause() {
      return "the watch glob `" + glob + "` matches no file yet";
    }

    @Override
    public String fix() {
      return "If it should: a glob is relative to its file, and wildcards skip ignored folders.";
    }
  }

  record GlobMatchesOnlyIgnored(String glob) implements FileWatchProblem {
    @Override
    public String cause() {
      return "the watch glob `" + glob + "` matches only ignored files, so it starts no run";
    }

    @Override
    public String fix() {
      return "Name each file, or an ignored folder that holds them, without wildcards.";
    }
  }

  record NothingToWatch(Path folder) implements FileWatchProblem {
    @Override
    public String cause() {
      return "there is no file to watch in " + folder + ", or git ignores them all";
    }

    @Override
    public String fix() {
      return "Name the paths in the task's `watch` key.";
    }
  }

  record MalformedGlob(String part) implements FileWatchProblem {
    @Override
    public String cause() {
      return "`" + part + "` in a watch glob is not a valid pattern";
    }

    @Override
    public String fix() {
      return "Write a range from low to high, as in [a-z], or a bracket as \\[.";
    }
  }

  record TooManyAlternatives() implements FileWatchProblem {
    @Override
    public String cause() {
      return "a watch glob has more than " + Limits.MAX_BRACE_EXPANSIONS + " alternatives";
    }

    @Override
    public String fix() {
      return "Use wildcards in place of some braces.";
    }
  }
}
