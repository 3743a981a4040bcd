package jog.app.dialect;

import java.util.List;
import jog.app.cli.Command;
import jog.core.task.ToolBehavior;

/** Another tool's command line. */
public interface Dialect {
  /** Turns the arguments into a command. It may load the tool's files, to resolve names. */
  Command parse(List<String> arguments, DialectContext context);

  /** Returns how the tool differs from jog in loading and running tasks. */
  default ToolBehavior behavior() {
    return ToolBehavior.OTHER_TOOL;
  }
}
