package jog.core.exec.watch;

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
      return "cannot watch it: the limit " + limit.sysctlName + " is reached";
    }

    @Override
    public String fix() {
      return "Raise it with sysctl, or put large folders in .gitignore.";
    }
  }
}
