package jog.app;

import java.io.IOError;
import java.util.ArrayList;
import java.util.List;
import jog.app.cli.Command;
import jog.app.cli.CommandContext;
import jog.app.cli.CommandParser;
import jog.app.cli.LinkCommand;
import jog.app.cli.ProjectLocator;
import jog.app.cli.ToolCommandParser;
import jog.app.dialect.Dialect;
import jog.app.dialect.DialectContext;
import jog.app.dialect.Dialects;
import jog.app.workflow.AppContext;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.store.LastRun;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;

/** Takes a command line to its {@link Outcome}, and lets no failure out as a stack trace. */
public final class Application {
  private Application() {}

  public static Outcome run(List<String> words, Host host, AppContext app) {
    int refusalStatus = RefusalException.STATUS;
    try {
      List<String> spaced = withLeadingValueSplit(words);
      String first = spaced.size() > 1 ? spaced.get(0) : "";
      Command command;
      if (first.equals(ToolCommandParser.FLAG)) {
        Dialects.requireKnown(List.of(spaced.get(1)));
        refusalStatus = DialectContext.FAILURE_STATUS;
        command = parseAs(spaced.get(1), spaced.subList(2, spaced.size()), host);
      } else if (first.equals("--link")) {
        command =
            new LinkCommand(
                host.resolve(spaced.get(1)),
                Dialects.requireKnown(spaced.subList(2, spaced.size())));
      } else {
        command = CommandParser.parse(spaced, host, List.of());
      }
      return new CommandContext(app, ProjectLocator.at(host), refusalStatus, Application::parseAs)
          .execute(command);
    } catch (RuntimeException | VirtualMachineError | IOError failure) {
      app.printRefusal(RefusalException.from(failure), host);
      return new Outcome.Exited(
          failure instanceof RefusalException ? refusalStatus : RefusalException.STATUS);
    }
  }

  /** The {@link RunRepeater}. */
  public static Outcome repeat(LastRun command, Host host, RunOptions options, AppContext app) {
    return new CommandContext(
            app, ProjectLocator.at(host), RefusalException.STATUS, Application::parseAs)
        .executeStored(command, options);
  }

  private static Command parseAs(String tool, List<String> arguments, Host host) {
    Dialect dialect = Dialects.named(tool);
    return dialect.parse(arguments, new DialectContext(tool, host, dialect.behavior()));
  }

  /** {@code --as=TOOL} and {@code --link=DIR} as two words. */
  private static List<String> withLeadingValueSplit(List<String> words) {
    List<String> spaced = new ArrayList<>(words);
    if (!words.isEmpty()
        && (words.get(0).startsWith("--as=") || words.get(0).startsWith("--link="))) {
      spaced.addAll(0, List.of(spaced.remove(0).split("=", 2)));
    }
    return spaced;
  }
}
