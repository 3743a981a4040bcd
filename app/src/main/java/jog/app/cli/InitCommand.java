package jog.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.report.PersonalTaskFilter;
import jog.core.report.StarterFile;
import jog.core.source.cbf.CbfReader;
import jog.core.workflow.Outcome;

/** {@code --init}: writes a jog.yml from the tasks that are found. */
record InitCommand(boolean dryRun, boolean quiet) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Host host = context.project().host();
    for (String name : CbfReader.shared().fileNames()) {
      if (name.startsWith("jog.") && host.fileKind(host.resolve(name)) != Host.FileKind.ABSENT) {
        throw new RefusalException(Location.of(host.resolve(name)), new CommonProblem.FileExists());
      }
    }
    String text = StarterFile.of(PersonalTaskFilter.apply(context.project()));
    if (dryRun) {
      context.console().out().write(text);
    } else {
      ProjectFileWriter.write(context, host.resolve("jog.yml"), text.getBytes(UTF_8), quiet);
    }
    return Outcome.SUCCESS;
  }
}
