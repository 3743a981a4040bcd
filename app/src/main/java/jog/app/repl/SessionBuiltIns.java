package jog.app.repl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.report.Table;
import jog.core.store.ReplHistory;
import jog.core.task.NameResolver;
import jog.core.task.Variable;
import jog.core.text.ControlCharacters;
import jog.core.text.Line;
import jog.core.text.Style;

/** The built-ins that are about the session itself. */
final class SessionBuiltIns {
  private SessionBuiltIns() {}

  static int print(Session session, String text) {
    session
        .out()
        .write((session.out().isTerminal() ? ControlCharacters.escape(text) : text) + "\n");
    return 0;
  }

  static int help(Session session, String name) {
    Map<String, String> rows = new LinkedHashMap<>();
    if (name.isEmpty()) {
      Stream.of(BuiltIn.values())
          .forEach(
              each ->
                  rows.put(
                      each == BuiltIn.LIST ? "list [WHAT]" : each.usage(),
                      each == BuiltIn.LIST
                          ? "List scripts, projects, files, aliases or passthrus"
                          : each.description()));
      session
          .out()
          .print(
              List.of(
                  Line.of(
                      "Type a task's name, an alias, a built-in, or any command for your shell."),
                  Line.EMPTY));
    } else {
      Optional<BuiltIn> builtIn = BuiltIn.find(name).or(() -> BuiltIn.find(":" + name));
      if (builtIn.isEmpty()
          && NameResolver.withoutPrefixes(session.project().tree()).findExact(name).isPresent()) {
        return TaskBuiltIns.show(session, List.of(name));
      }
      rows.put(
          builtIn.orElseThrow(() -> BuiltIn.unknown(name)).usage(), builtIn.get().description());
    }
    session.out().print(Table.of(rows));
    return 0;
  }

  static int dryRun(Session session, String word) {
    if (word.isEmpty()) {
      return print(session, session.isDryRun() ? "on" : "off");
    }
    session.dryRun(Variable.parseBoolean(word).orElseThrow(BuiltIn.DRY_RUN::usageError));
    return 0;
  }

  static int history(Session session, String word) {
    ReplHistory history = new ReplHistory(session.host(), session.project().root());
    if (word.equals("clear")) {
      history.clear();
      return 0;
    } else if (!word.matches("[0-9]{0,9}")) {
      throw BuiltIn.HISTORY.usageError();
    }
    List<String> lines = history.lines();
    for (int i = word.isEmpty() ? 0 : Math.max(0, lines.size() - Integer.parseInt(word));
        i < lines.size();
        i++) {
      session
          .out()
          .print(Line.of(String.format(Locale.ROOT, "%4d  ", i + 1), Style.DIM).add(lines.get(i)));
    }
    return 0;
  }

  static int clear(Session session) {
    session.out().write(session.out().isTerminal() ? "\033[H\033[2J" : "");
    return 0;
  }

  static int exit(Session session, String status) {
    if (!status.matches("[0-9]{0,3}")) {
      throw BuiltIn.EXIT.usageError();
    }
    session.end();
    return status.isEmpty() ? session.status() : Integer.parseInt(status) & 255;
  }

  static int print(Session session, List<String> lines) {
    session.out().print(lines.stream().map(Line::of).toList());
    return 0;
  }
}
