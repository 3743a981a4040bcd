package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.app.cli.Command;
import jog.app.cli.PrintCommand;
import jog.app.cli.RequestCommand;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.plan.PlanOptions;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.problem.RefusalException;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.source.npm.PackageManagerKind;
import jog.core.source.npm.Workspace;
import jog.core.source.npm.WorkspaceSettings;
import jog.core.task.NameResolver;
import jog.core.task.SourceKind;
import jog.core.task.ToolBehavior;

/** pnpm's command lines that run scripts. Whatever else there is goes to the real pnpm. */
final class PnpmDialect implements Dialect {
  @Override
  public ToolBehavior behavior() {
    return ToolBehavior.OTHER_TOOL.withPackageScripts(ToolBehavior.PackageScripts.AS_PNPM);
  }

  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    PnpmArguments parsed = new PnpmArguments(arguments);
    RealPnpm realPnpm = new RealPnpm(arguments, context);
    PnpmScripts scripts = new PnpmScripts(parsed.script().orElse(""), parsed.scriptArguments());
    if (parsed.unsupported().isPresent()) {
      return realPnpm.run(parsed.unsupported().get());
    } else if (scripts.needsPnpm()) {
      return realPnpm.run(new DialectProblem.PnpmArgument(scripts.selector()));
    }
    // The scripts' INIT_CWD stays the folder that jog was called in.
    Host host = context.host().workingIn(context.host().resolve(parsed.option("dir").orElse(".")));
    Optional<Workspace> workspace =
        Workspace.findEnclosing(host, host.directory())
            .filter(found -> found.manager() == PackageManagerKind.PNPM);
    if (parsed.isOn("workspace-root")) {
      Workspace found =
          workspace.orElseThrow(
              () -> new RefusalException(new DialectProblem.PnpmRootOutsideWorkspace()));
      host = host.workingIn(found.root());
    }
    Project project = ProjectLoader.load(host, LoadOptions.of(SourceKind.NPM, context.behavior()));
    Path root = workspace.map(Workspace::root).orElse(project.root());
    PnpmOptions options =
        new PnpmOptions(parsed, new WorkspaceSettings(host, root, PackageManagerKind.PNPM));
    if (!parsed.isRecursive()) {
      return runInPackage(project, scripts, options, realPnpm);
    } else if (workspace.isEmpty() || parsed.script().isEmpty()) {
      return realPnpm.run(
          workspace.isEmpty()
              ? new DialectProblem.PnpmRecursiveWithoutWorkspace()
              : new DialectProblem.PnpmRecursiveWithoutScript());
    }
    Command run = new PnpmRecursiveRun(project, scripts, options, realPnpm).command();
    return run instanceof PrintCommand
        ? run
        : new RecordedCommand(context, arguments, project, "-r " + scripts.selector(), run);
  }

  private static Command runInPackage(
      Project project, PnpmScripts scripts, PnpmOptions options, RealPnpm realPnpm) {
    DialectContext context = realPnpm.context();
    PnpmArguments parsed = options.arguments();
    if (!isWherePnpmLooks(project, parsed)) {
      return realPnpm.run(new DialectProblem.PnpmOutsidePackage());
    } else if (parsed.script().isEmpty()) {
      return context.withHost(project.host()).jog("--from", "npm", "--list");
    }
    List<Target> targets = scripts.in(project);
    if (!targets.isEmpty()) {
      int limit = options.concurrency();
      PlanOptions plan = options.planOptions();
      Request request =
          new Request(
              Request.workOf(targets, /* parallel= */ limit > 1),
              plan.withConcurrency(
                  new PlanOptions.Concurrency(limit, plan.concurrency().keepGoing())));
      Command run =
          realPnpm.runUnlessJogCan(new RequestCommand(project, request, options.runOptions()));
      return new RecordedCommand(context, realPnpm.arguments(), project, request.label(), run);
    } else if (scripts.selector().equals("start")) {
      return realPnpm.run(new DialectProblem.PnpmDefaultStart());
    } else if (options.isOn("if-present")) {
      return context.print(List.of());
    } else if (!parsed.hasRunCommand()) {
      return realPnpm.run(new DialectProblem.PnpmNotAScript(scripts.selector()));
    }
    throw NameResolver.withoutPrefixes(project.tree()).unknownTask(scripts.selector(), null);
  }

  /** pnpm looks no higher than a folder that it was given, or one with any sign of a package. */
  private static boolean isWherePnpmLooks(Project project, PnpmArguments parsed) {
    Host host = project.host();
    boolean isGiven = parsed.option("dir").isPresent() || parsed.isOn("workspace-root");
    return project.hasTaskFile()
        && FilePaths.selfAndAncestors(host.directory()).stream()
            .takeWhile(folder -> !folder.equals(project.root()))
            .noneMatch(
                folder ->
                    isGiven
                        || Stream.of(
                                "node_modules",
                                "package.yaml",
                                "package.json5",
                                "pnpm-workspace.yaml")
                            .anyMatch(name -> host.exists(folder.resolve(name))));
  }
}
