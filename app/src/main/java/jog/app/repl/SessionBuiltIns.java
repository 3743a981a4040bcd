package jog.app.repl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import jog.core.report.Table;
import jog.core.store.ReplHistory;
import jog.core.task.NameResolver;
import jog.core.task.Variable;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** The built-ins that concern the session itself. */
final class SessionBuiltIns {
  private static final String CLEAR_SCREEN = "\033[H\033[2J";

  private SessionBuiltIns() {}

  /** Describes all built-ins, or the built-in or task of the given name. */
  static int help(Session session, String name) {
    if (name.isEmpty()) {
      printOverview(session.out());
      return 0;
    }
    BuiltIn builtIn = BuiltIn.find(name).or(() -> BuiltIn.find(":" + name)).orElse(null);
    if (builtIn != null) {
      session.out().print(Table.of(Map.of(builtIn.usage(), builtIn.description())));
      return 0;
    } else if (NameResolver.withoutPrefixes(session.project().tree()).findExact(name).isPresent()) {
      return TaskBuiltIns.show(session, List.of(name));
    }
    throw BuiltIn.unknownNameError(name);
  }

  private static void printOverview(Printer out) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (BuiltIn builtIn : BuiltIn.values()) {
      if (builtIn == BuiltIn.LIST) {
        // Its full usage is too wide for the column.
        rows.put("list [WHAT]", "List scripts, projects, files, aliases or passthrus");
      } else {
        rows.put(builtIn.usage(), builtIn.description());
      }
    }
    out.print(Line.of("Type a task's name, an alias, a built-in, or any command for your shell."));
    out.print(Line.EMPTY);
    out.print(Table.of(rows));
  }

  static int dryRun(Session session, String state) {
    if (state.isEmpty()) {
      session.println(session.isDryRun() ? "on" : "off");
    } else {
      session.setDryRun(Variable.parseBoolean(state).orElseThrow(BuiltIn.DRY_RUN::usageError));
    }
    return 0;
  }

  static int history(Session session, String argument) {
    ReplHistory history = new ReplHistory(session.host(), session.project().root());
    if (argument.equals("clear")) {
      history.clear();
      return 0;
    } else if (argument.equals("list")) {
      return history(session, "");
    } else if (!argument.matches("[0-9]{0,9}")) {
      throw BuiltIn.HISTORY.usageError();
    }
    List<String> lines = history.lines();
    int count = argument.isEmpty() ? lines.size() : Integer.parseInt(argument);
    for (int i = Math.max(0, lines.size() - count); i < lines.size(); i++) {
      String number = String.format(Locale.ROOT, "%4d  ", i + 1);
      session.out().print(Line.of(number, Style.DIM).add(lines.get(i)));
    }
    return 0;
  }

  static int clear(Session session, String what) {
    if (what.equals("history")) {
      return history(session, "clear");
    } else if (!what.isEmpty() && !what.equals("screen")) {
      throw BuiltIn.CLEAR.usageError();
    }
    if (session.out().isTerminal()) {
      session.out().write(CLEAR_SCREEN);
    }
    return 0;
  }

  static int version(Session session, String format) {
    String version = session.navigator().baseHost().installation().version();
    session.println(format.equals("short") ? version : "jog " + version);
    return 0;
  }

  static int exit(Session session, String status) {
    if (!status.matches("[0-9]{0,3}")) {
      throw BuiltIn.EXIT.usageError();
    }
    session.end();
    return status.isEmpty() ? session.status() : Integer.parseInt(status) & 0xFF;
  }
}
