package jog.core.source.nrun;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.store.Config;
import jog.core.task.EnvVar;
import jog.core.task.Metadata;
import jog.core.task.ProcessSpec;
import jog.core.task.Recipe;
import jog.core.task.RecipeContext;
import jog.core.task.RelativePath;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskCommand;
import jog.core.task.TaskFile;

/**
 * The {@code scripts} of {@code ~/.nrun.json}. Each line gets a shell of its own; {@code @@} lines
 * become the shell that joins them.
 */
public record NrunScripts(String name, List<String> commandsAsWritten, Location at, Path root)
    implements Recipe {
  public static List<TaskFile> read(Host host, Config config, Path root) {
    Node json = config.legacy().nrun();
    if (json.get("scripts").fields().isEmpty()) {
      return List.of();
    }
    NrunSettings settings = new NrunSettings(host, config, root, NrunSection.ALL);
    return List.of(
        TaskFile.of(
            SourceKind.NRUN,
            json.location().file(),
            json.get("scripts").fields().stream()
                .filter(field -> !field.value().texts().isEmpty())
                .map(
                    field ->
                        new Task(
                            field.key(),
                            SourceKind.NRUN,
                            field.location(),
                            Metadata.EMPTY,
                            new NrunScripts(
                                field.key(),
                                field.value().texts().stream()
                                    .map(settings::expandVariables)
                                    .toList(),
                                field.location(),
                                root)))
                .toList()));
  }

  /** nrun's own choice of shell. */
  public static String shell(Host host) {
    return Stream.concat(host.nonEmptyEnv("SHELL").stream(), Stream.of("zsh", "bash"))
        .filter(program -> SearchPath.of(host).find(program).isPresent())
        .findFirst()
        .orElse("sh");
  }

  @Override
  public List<ProcessSpec> processes(RecipeContext context) {
    List<EnvVar> environment =
        new ArrayList<>(
            List.of(
                EnvVar.implicit("NRUN_CURRENT_PATH", root.toString(), "nrun"),
                EnvVar.implicit("NRUN_CURRENT_SCRIPT", name, "nrun")));
    for (int i = 0; i < context.arguments().size(); i++) {
      environment.add(
          new EnvVar(
              "NRUN_ARG_" + i, context.arguments().get(i), "an argument", EnvVar.Kind.EXPLICIT));
    }
    String shell =
        PosixQuoting.joinWords(
            Shell.parse(context.shell().orElseGet(() -> shell(context.host()))).words());
    List<String> lines =
        commandsAsWritten.stream()
            .map(
                line ->
                    line.startsWith("@@")
                        ? internal(line.substring(2), context)
                        : "NRUN_CURRENT_SCRIPT_CODE="
                            + PosixQuoting.quoteIfNeeded(line)
                            + "; export NRUN_CURRENT_SCRIPT_CODE; "
                            + shell
                            + " -c \"$NRUN_CURRENT_SCRIPT_CODE\"")
            .toList();
    return List.of(
        new ProcessSpec(
            name,
            new TaskCommand.Script(Shell.system(context.host()), lines),
            RelativePath.of(root),
            environment,
            ProcessSpec.Role.HOOK));
  }

  private String internal(String line, RecipeContext context) {
    String[] parts = line.split(":", 2);
    if (parts.length < 2) {
      throw new RefusalException(
          at, "`@@" + line + "` has no colon", "Write it as in `@@hasfile: package.json`.");
    }
    boolean negated = parts[0].startsWith("!");
    String argument = parts[1].strip();
    List<String> paths = Stream.of(argument.split(",")).map(String::strip).toList();
    return switch (parts[0].substring(negated ? 1 : 0)) {
      case "hasfile" -> test("-e", paths, " || ", negated);
      case "hasfiles" -> test("-e", paths, negated ? " || " : " && ", negated);
      case "isfile" -> argument.isEmpty() ? ":" : test("-f", List.of(argument), "", negated);
      case "isdir" -> argument.isEmpty() ? ":" : test("-d", List.of(argument), "", negated);
      case "cd" ->
          "CDPATH= cd -- "
              + PosixQuoting.quoteIfNeeded(
                  argument.startsWith("@")
                      ? context.config().project(argument.substring(1)).toString()
                      : argument)
              + "; NRUN_CURRENT_PATH=$PWD";
      case "set", "env" ->
          argument.contains("=")
              ? "export "
                  + variable(argument.split("=", 2)[0])
                  + "="
                  + PosixQuoting.quoteIfNeeded(argument.split("=", 2)[1])
              : ":";
      case "unset", "unenv" -> "unset " + variable(argument);
      case "echo" -> "printf '%s\\n' " + PosixQuoting.quoteIfNeeded(argument);
      default -> ": " + PosixQuoting.quoteIfNeeded("unknown, and skipped: @@" + line);
    };
  }

  /** A test that fails ends the script, with success. */
  private static String test(String kind, List<String> paths, String joint, boolean negated) {
    return "if "
        + (negated ? "" : "! ")
        + paths.stream()
            .map(path -> "[ " + kind + " " + PosixQuoting.quoteIfNeeded(path) + " ]")
            .collect(Collectors.joining(joint, "{ ", "; }"))
        + "; then exit 0; fi";
  }

  private String variable(String written) {
    if (!PosixQuoting.isExportable(written.strip())) {
      throw new RefusalException(at, "`" + written + "` cannot name an environment variable", "");
    }
    return written.strip();
  }
}
