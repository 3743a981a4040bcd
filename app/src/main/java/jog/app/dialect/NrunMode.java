package jog.app.dialect;

import jog.app.flags.ParsedFlags;
import jog.core.problem.RefusalException;

/** What an nrun command line asks for. Of several flags, the first in this order decides. */
enum NrunMode {
  PROJECT_PATHS("-path", Arity.AT_LEAST_ONE),
  HELP("-h", Arity.ANY),
  LIST_PROJECTS("-pl", Arity.ANY),
  ADD_PROJECT("-pa", Arity.AT_LEAST_ONE),
  REMOVE_PROJECTS("-pr", Arity.AT_LEAST_ONE),
  LIST_SHELLS("-d", Arity.ANY),
  VERSION("-v", Arity.ANY),
  EXEC_IN_ALL_PROJECTS("-ep", Arity.AT_LEAST_ONE),
  EXEC("-e", Arity.AT_LEAST_ONE),
  RUN_USER_SCRIPTS_IN_PARALLEL("-xm", Arity.AT_LEAST_ONE),
  RUN_USER_SCRIPT("-x", Arity.AT_LEAST_ONE),
  RUN_USER_SCRIPT_IN_ALL_PROJECTS("-xp", Arity.AT_LEAST_ONE),
  SHOW_USER_SCRIPTS("-xs", Arity.AT_LEAST_ONE),
  APPEND_TO_USER_SCRIPT("-xa", Arity.AT_LEAST_ONE),
  REMOVE_USER_SCRIPTS("-xr", Arity.AT_LEAST_ONE),
  LIST_USER_SCRIPTS("-xl", Arity.ANY),
  LICENSES("-L", Arity.ANY),
  INFO("-i", Arity.ANY),
  HTTP_TEMPLATE("-wt", Arity.AT_LEAST_ONE),
  HTTP("-w", Arity.AT_LEAST_ONE),
  RUN_ALIASES("-a", Arity.AT_LEAST_ONE),
  LIST_VARIABLES("-V", Arity.ANY),
  LIST_PACKAGE_SCRIPTS("-l", Arity.ANY),
  SHOW_PACKAGE_SCRIPTS("-s", Arity.AT_LEAST_ONE),
  /** The default, which has no flag. */
  RUN_PACKAGE_SCRIPT("", Arity.AT_LEAST_ONE);

  /** How many positional arguments a mode needs. */
  private enum Arity {
    ANY,
    AT_LEAST_ONE
  }

  private final String flag;
  private final Arity arity;

  NrunMode(String flag, Arity arity) {
    this.flag = flag;
    this.arity = arity;
  }

  /** Returns the mode that the flags select, or refuses if it lacks its argument. */
  static NrunMode of(ParsedFlags flags) {
    boolean hasArguments = !flags.positionals().isEmpty();
    for (NrunMode mode : values()) {
      if (flags.has(mode.flag)) {
        if (mode.arity == Arity.AT_LEAST_ONE && !hasArguments) {
          throw new RefusalException(new DialectProblem.MissingNrunArgument(mode.flag));
        }
        return mode;
      }
    }
    return hasArguments ? RUN_PACKAGE_SCRIPT : LIST_PACKAGE_SCRIPTS;
  }
}
