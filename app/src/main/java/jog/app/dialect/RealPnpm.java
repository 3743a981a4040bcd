package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.cli.RequestCommand;
import jog.core.host.Host;
import jog.core.plan.Planner;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import jog.core.source.npm.ManagerProgram;
import jog.core.source.npm.PackageManagerKind;
import jog.core.task.TaskCommand;

/** Hands a whole command line to the real pnpm. */
record RealPnpm(List<String> arguments, DialectContext context) {
  /**
   * Returns the command that starts it, or refuses if it is not installed.
   *
   * @param reason what jog cannot handle itself
   */
  Command run(DialectProblem.PnpmNeeded reason) {
    Host host = context.host();
    // The first pnpm on PATH may be a link to jog.
    Path pnpm =
        ManagerProgram.find(host, PackageManagerKind.PNPM)
            .map(ManagerProgram::file)
            .orElseThrow(() -> new RefusalException(reason));
    return context.exec(
        Stream.concat(Stream.of(pnpm.toString()), arguments.stream()).toList(), Map.of());
  }

  /**
   * Returns the request's own command, unless its plan passes a script to a package manager. That
   * would be looked up on PATH, where it may be a link that leads back here.
   */
  Command runUnlessJogCan(RequestCommand command) {
    Optional<Step.Run> delegated =
        Planner.plan(command.project(), command.request()).step().runs().stream()
            .filter(
                run ->
                    run.delegation().isPresent() || !(run.command() instanceof TaskCommand.Script))
            .findFirst();
    return delegated.isPresent()
        ? run(new DialectProblem.PnpmDelegatedScript(delegated.get().label()))
        : command;
  }
}
