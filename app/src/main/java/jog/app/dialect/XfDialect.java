package jog.app.dialect;

import java.util.List;
import jog.app.cli.Command;
import jog.core.task.ToolBehavior;

/** xf's command line: every argument goes to the nearest file that one of its rules names. */
final class XfDialect implements Dialect {
  @Override
  public ToolBehavior behavior() {
    return ToolBehavior.OTHER_TOOL.withCatchAllFiles(ToolBehavior.CatchAllFiles.XF_RULES_ONLY);
  }

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    return arguments.indexOf("--xf-version") == 0
        ? context.printVersion()
        : XDialect.runCatchAll(arguments, context);
  }
}
