package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jog.app.cli.Command;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.source.Member;
import jog.core.source.MemberGraph;
import jog.core.source.Project;
import jog.core.source.nrun.NrunScripts;

/** Runs what is not in package.json: programs, and the scripts, aliases and flags of the user. */
record NrunUserCommands(NrunCall call) {
  Command exec() {
    return call.exec(call.inPackageFolder(), call.arguments());
  }

  Command execInAllProjects() {
    return inAllProjects(member -> Request.Program.of(call.arguments()));
  }

  Command runScript() {
    DialectContext context = call.inPackageFolder();
    Target script = findScript(context.host().directory(), call.arguments());
    return context.runQuietly(
        context.emptyProject(), new Request.SingleTask(script), call.planOptions());
  }

  Command runScriptInAllProjects() {
    return inAllProjects(
        member -> new Request.SingleTask(findScript(member.folder(), call.arguments())));
  }

  Command runScriptsInParallel() {
    List<Target> scripts =
        call.arguments().stream()
            .map(name -> findScript(call.host().directory(), List.of(name)))
            .toList();
    DialectContext context = call.context();
    return context.runQuietly(
        context.emptyProject(),
        new Request.MultipleTasks(scripts, /* parallel= */ true),
        call.planOptions());
  }

  Command runAliases() {
    return runLines(
        call.arguments().stream().map(this::requireAlias).toList(), call.inPackageFolder());
  }

  Command runPersonalFlag(List<String> lines) {
    return runLines(lines, call.context());
  }

  private String requireAlias(String name) {
    Map<String, String> aliases = call.config().legacy().nrun().get("alias").textsByKey();
    String line = aliases.get(name);
    if (line == null) {
      throw new RefusalException(
          new DialectProblem.UnknownNrunAlias(name, List.copyOf(aliases.keySet())));
    }
    return line;
  }

  /** Returns the script that the first argument names, set to run in the folder. */
  private Target findScript(Path folder, List<String> arguments) {
    Project empty = call.context().emptyProject();
    Project scripts = empty.withFiles(NrunScripts.read(call.host(), empty.config(), folder));
    return call.context().requireTarget(scripts, arguments);
  }

  /** Runs in one registered project after another, and goes on after a failure. */
  private Command inAllProjects(Function<Member, Request.Work> work) {
    Project project = call.context().emptyProject();
    List<Request.PerMember.Part> parts =
        MemberGraph.ofRegisteredProjects(project).all().stream()
            .map(member -> new Request.PerMember.Part(member, work.apply(member), List.of()))
            .toList();
    PlanOptions options =
        call.planOptions().withConcurrency(new PlanOptions.Concurrency(1, /* keepGoing= */ true));
    return call.context().runQuietly(project, new Request.PerMember(parts, 1, List.of()), options);
  }

  /** Runs every line, each in its own shell. The status is that of the last one to fail. */
  private Command runLines(List<String> lines, DialectContext context) {
    String shell = NrunScripts.defaultShell(context.host());
    StringBuilder script = new StringBuilder("status=0\n");
    for (String line : lines) {
      script.append(PosixQuoting.joinWords(List.of(shell, "-c", line))).append(" || status=$?\n");
    }
    script.append("exit $status");
    return call.exec(context, List.of("sh", "-c", script.toString()));
  }
}
