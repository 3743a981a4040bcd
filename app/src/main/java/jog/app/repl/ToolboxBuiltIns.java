package jog.app.repl;

import java.util.List;
import jog.app.repl.toolbox.HttpCommand;
import jog.app.repl.toolbox.JwtCommand;
import jog.app.repl.toolbox.LicenseReport;
import jog.app.repl.toolbox.ToolContext;
import jog.core.text.Line;

/** The built-ins that run the toolbox's commands. */
final class ToolboxBuiltIns {
  private ToolboxBuiltIns() {}

  static int http(Session session, List<String> arguments) {
    if (session.isDryRun()) {
      session.println("a dry run sends no request");
      return 0;
    }
    return HttpCommand.run(arguments, toolContext(session), session.project().config());
  }

  static int jwt(Session session, List<String> arguments) {
    return JwtCommand.run(arguments, toolContext(session));
  }

  static int licenses(Session session, List<String> arguments) {
    List<String> report =
        LicenseReport.generate(session.host(), session.host().directory(), arguments);
    session.out().print(report.stream().map(Line::of).toList());
    return 0;
  }

  private static ToolContext toolContext(Session session) {
    return new ToolContext(
        session.host(),
        session.app().console(),
        session.app().input().stream(),
        session.cancellation()::isCancelled);
  }
}
