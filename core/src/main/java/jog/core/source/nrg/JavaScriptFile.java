package jog.core.source.nrg;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.shell.PosixQuoting;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.Folder;
import jog.core.task.Recipe;

/**
 * A script for jog's own JavaScript engine. The REPL runs it in place; elsewhere a second jog does.
 */
public record JavaScriptFile(String name, Path file) implements Recipe {
  @Override
  public List<String> written() {
    return List.of("jog --script " + PosixQuoting.word(Walk.name(file)));
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    Host host = circumstances.host();
    return List.of(
        new Call(
            name,
            new Command.Computed(
                List.of(host.installation().launcher(host.os()), "--script", file.toString(), "--"),
                host.shown(file)),
            Folder.of(host.directory()),
            List.of(),
            Call.Role.MAIN));
  }
}
