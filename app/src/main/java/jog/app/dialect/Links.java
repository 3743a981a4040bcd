package jog.app.dialect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.CommonProblem;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.run.Desk;

/** {@code --link}: links to the launcher, which goes by the name that it was called by. */
final class Links {
  private Links() {}

  static int make(Path folder, List<String> tools, Host host, Desk desk) {
    Path launcher = host.realPath(Path.of(host.installation().launcher(host.os())));
    if (tools.isEmpty()) {
      throw new RefusalException(
          "`--link` takes a folder, then tools",
          "It knows " + String.join(", ", Dialects.TOOLS) + ".");
    }
    for (String tool : tools) {
      Dialects.named(tool);
      if (host.fileKind(folder.resolve(tool)) != Host.FileKind.ABSENT
          && !host.realPath(folder.resolve(tool)).equals(launcher)) {
        throw new RefusalException(
            Location.of(folder.resolve(tool)),
            "this file is there already",
            "jog never overwrites it.");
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
    desk.remark(
        host.displayPath(folder) + " is not on PATH.",
        SearchPath.of(host).folders().contains(folder));
    return 0;
  }
}
