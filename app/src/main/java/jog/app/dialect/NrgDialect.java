package jog.app.dialect;

import java.util.List;
import java.util.Optional;
import jog.app.cli.Command;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.shell.PosixQuoting;
import jog.core.store.Config;

/** nrg's command line: the REPL, or one line of it. */
final class NrgDialect implements Dialect {
  private static final FlagParser FLAGS =
      new FlagParser(
          "nrg",
          "-p KEY|PATH",
          "-c",
          "-repl",
          "-justshortversion",
          "-calc-precision BITS",
          "--help -h");

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    ParsedFlags flags = FLAGS.parse(arguments);
    if (flags.has("-h")) {
      return context.printUsage("[FLAG…] [COMMAND [ARG…]]", FLAGS);
    } else if (flags.has("-justshortversion")) {
      return context.printVersion();
    }
    Config config = new Config(context.host());
    boolean startsRepl = flags.positionals().isEmpty() || flags.has("-repl");
    Optional<String> project = flags.value("-p");
    // The REPL resumes in the saved project, unless -c asks for the current folder.
    if (project.isEmpty() && startsRepl && !flags.has("-c")) {
      project = config.legacy().nrg().get("savedProject").text().filter(name -> !name.isEmpty());
    }
    DialectContext inProject =
        project.map(name -> context.startedIn(config.projectOrFolder(name))).orElse(context);
    return startsRepl
        ? inProject.jog("--repl")
        : inProject.jog("--command", PosixQuoting.joinWords(flags.positionals()));
  }
}
