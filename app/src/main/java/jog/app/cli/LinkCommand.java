package jog.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.workflow.Outcome;

/**
 * {@code --link}: makes links to the launcher, which stands in for the tool that it is called as.
 */
public record LinkCommand(Path folder, List<String> tools) implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    Host host = context.host();
    Path launcher = host.realPath(Path.of(host.installation().launcher(host.os())));
    for (String tool : tools) {
      Path link = folder.resolve(tool);
      if (host.fileKind(link) != Host.FileKind.ABSENT && !host.realPath(link).equals(launcher)) {
        throw new RefusalException(Location.of(link), new CommonProblem.FileExists());
      }
    }
    try {
      Files.createDirectories(folder);
      for (String tool : tools) {
        if (!host.exists(folder.resolve(tool))) {
          Files.createSymbolicLink(folder.resolve(tool), launcher);
        }
      }
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.LINK, folder, e);
    }
    if (!SearchPath.of(host).folders().contains(folder)) {
      context.app().printNotice(host.displayPath(folder) + " is not on PATH.");
    }
    return Outcome.SUCCESS;
  }
}
