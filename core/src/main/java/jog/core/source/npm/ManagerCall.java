package jog.core.source.npm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.task.Delegation;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.TaskCommand;

/** The process that has a package manager run a script. */
record ManagerCall(
    RecipeContext context, PackageJson packageJson, ManagerDetection manager, String script) {
  private Host host() {
    return context.host();
  }

  private PackageManagerKind kind() {
    return manager.kind();
  }

  boolean isInstalled() {
    return program().isPresent();
  }

  /** The words that start it. */
  private Optional<List<String>> program() {
    String name = kind().program();
    Optional<ManagerProgram> installed = ManagerProgram.find(host(), kind());
    if (installed.isPresent()) {
      Path file = installed.get().file();
      boolean isFirst = file.equals(SearchPath.of(host()).find(name).orElse(null));
      return Optional.of(List.of(isFirst ? name : file.toString()));
    }
    return kind() == PackageManagerKind.YARN_BERRY
        ? new YarnBerrySettings(host(), packageJson.folder())
            .yarnPath()
            .map(file -> List.of("node", file.toString()))
        : Optional.empty();
  }

  /** What the run asks for that the package manager would ignore, if anything. */
  Optional<String> unsupportedRequest() {
    PackageJson onDisk = PackageJson.read(host(), packageJson.file());
    for (String name : List.of("pre" + script, script, "post" + script)) {
      if (!packageJson.script(name).equals(onDisk.script(name))) {
        return Optional.of("the script from .nrun.json");
      }
    }
    boolean alwaysRunsHooks =
        kind() == PackageManagerKind.YARN_1 || kind() == PackageManagerKind.BUN;
    boolean hasHook =
        packageJson.hasScript("pre" + script) || packageJson.hasScript("post" + script);
    return !context.runsHooks() && alwaysRunsHooks && hasHook
        ? Optional.of("--no-hooks")
        : Optional.empty();
  }

  /**
   * Returns the process.
   *
   * @param bodies what the package manager will run, for display
   */
  ProcessSpec process(String reason, List<String> bodies) {
    List<String> words = new ArrayList<>(program().orElse(List.of(kind().program())));
    words.add("run");
    if (context.quiet() && kind() != PackageManagerKind.YARN_BERRY) {
      // Their banner would go to stdout, which belongs to the script. Yarn 2+ prints none.
      words.add("--silent");
    }
    if (!context.runsHooks() && kind() == PackageManagerKind.NPM) {
      words.add("--ignore-scripts");
    } else if (!context.runsHooks() && kind() == PackageManagerKind.PNPM) {
      words.add("--config.enable-pre-post-scripts=false");
    }
    if (script.startsWith("-")) {
      words.add("--");
    }
    words.add(script);
    if (!script.startsWith("-") && needsSeparator()) {
      words.add("--");
    }
    return new ProcessSpec(
        script,
        new TaskCommand.Program(words),
        RelativePath.of(folder()),
        environment(),
        ProcessSpec.Role.MAIN,
        Optional.of(
            new Delegation(kind().program(), reason, List.of(), List.of(), bodies)
                .runningIn(packageJson.folder())));
  }

  /** Whether it drops a {@code --}, so that one must come before the arguments. */
  private boolean needsSeparator() {
    List<String> arguments = context.arguments();
    return switch (kind()) {
      case NPM -> true;
      case PNPM -> ManagerDetection.majorOf(PnpmRules.versionOf(host(), manager)) < 7;
      case YARN_BERRY -> false;
      case BUN -> !arguments.isEmpty();
      case YARN_1 -> {
        // It warns of a needless one, so no one cached plan fits all arguments.
        host().accessLog().markUncacheable();
        yield arguments.contains("--");
      }
    };
  }

  /**
   * Where jog was started, for the sake of {@code INIT_CWD}, if it finds the package from there.
   */
  private Path folder() {
    Path packageFolder = packageJson.folder();
    Path start = host().startDirectory();
    if (kind() == PackageManagerKind.BUN || !start.startsWith(packageFolder)) {
      return packageFolder;
    }
    for (Path folder = start; !folder.equals(packageFolder); folder = FilePaths.parent(folder)) {
      if (host().exists(folder.resolve(PackageJson.FILE_NAME))
          || host().exists(folder.resolve("node_modules"))) {
        return packageFolder;
      }
    }
    return start;
  }

  private List<EnvVar> environment() {
    List<EnvVar> variables = new ArrayList<>();
    if (HelperPrograms.isUsed(packageJson)) {
      SearchPath path = HelperPrograms.appendIfUsed(SearchPath.of(host()), packageJson);
      variables.add(EnvVar.implicit("PATH", path.value(), "jog"));
    }
    if (NpmRules.isCalledAsNpm(host())) {
      variables.add(EnvVar.implicit(NpmRules.NPM_COMMAND_VARIABLE, "", "jog"));
    }
    return variables;
  }
}
