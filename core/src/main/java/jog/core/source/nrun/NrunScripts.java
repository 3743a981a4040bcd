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
import jog.core.problem.Refusal;
import jog.core.shell.PosixQuoting;
import jog.core.shell.Shell;
import jog.core.source.Scope;
import jog.core.store.Config;
import jog.core.task.About;
import jog.core.task.Call;
import jog.core.task.Circumstances;
import jog.core.task.Command;
import jog.core.task.EnvVar;
import jog.core.task.Folder;
import jog.core.task.Recipe;
import jog.core.task.Source;
import jog.core.task.Task;
import jog.core.task.TaskFile;

/**
 * The {@code scripts} of {@code ~/.nrun.json}. Each line gets a shell of its own; {@code @@} lines
 * become the shell that joins them.
 */
public record NrunScripts(String name, List<String> written, Location at, Path root)
    implements Recipe {
  public static List<TaskFile> read(Host host, Config config, Path root) {
    Node json = config.older().nrun();
    if (json.get("scripts").fields().isEmpty()) {
      return List.of();
    }
    NrunSettings settings = new NrunSettings(host, config, root, Scope.ALL_OF_NRUN);
    return List.of(
        TaskFile.of(
            Source.NRUN,
            json.at().file(),
            json.get("scripts").fields().stream()
                .filter(field -> !field.value().texts().isEmpty())
                .map(
                    field ->
                        new Task(
                            field.key(),
                            Source.NRUN,
                            field.at(),
                            About.NOTHING,
                            new NrunScripts(
                                field.key(),
                                field.value().texts().stream().map(settings::filled).toList(),
                                field.at(),
                                root)))
                .toList()));
  }

  /** nrun's own choice of shell. */
  public static String shell(Host host) {
    return Stream.concat(host.filled("SHELL").stream(), Stream.of("zsh", "bash"))
        .filter(program -> SearchPath.of(host).find(program).isPresent())
        .findFirst()
        .orElse("sh");
  }

  @Override
  public List<Call> calls(Circumstances circumstances) {
    List<EnvVar> environment =
        new ArrayList<>(
            List.of(
                EnvVar.routine("NRUN_CURRENT_PATH", root.toString(), "nrun"),
                EnvVar.routine("NRUN_CURRENT_SCRIPT", name, "nrun")));
    for (int i = 0; i < circumstances.arguments().size(); i++) {
      environment.add(
          new EnvVar(
              "NRUN_ARG_" + i,
              circumstances.arguments().get(i),
              "an argument",
              EnvVar.Kind.WRITTEN));
    }
    String shell =
        PosixQuoting.words(
            Shell.named(circumstances.shell().orElseGet(() -> shell(circumstances.host())))
                .words());
    List<String> lines =
        written.stream()
            .map(
                line ->
                    line.startsWith("@@")
                        ? internal(line.substring(2), circumstances)
                        : "NRUN_CURRENT_SCRIPT_CODE="
                            + PosixQuoting.word(line)
                            + "; export NRUN_CURRENT_SCRIPT_CODE; "
                            + shell
                            + " -c \"$NRUN_CURRENT_SCRIPT_CODE\"")
            .toList();
    return List.of(
        new Call(
            name,
            new Command.Script(Shell.system(circumstances.host()), lines),
            Folder.of(root),
            environment,
            Call.Role.HOOK));
  }

  private String internal(String line, Circumstances circumstances) {
    String[] parts = line.split(":", 2);
    if (parts.length < 2) {
      throw new Refusal(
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
              + PosixQuoting.word(
                  argument.startsWith("@")
                      ? circumstances.config().project(argument.substring(1)).toString()
                      : argument)
              + "; NRUN_CURRENT_PATH=$PWD";
      case "set", "env" ->
          argument.contains("=")
              ? "export "
                  + variable(argument.split("=", 2)[0])
                  + "="
                  + PosixQuoting.word(argument.split("=", 2)[1])
              : ":";
      case "unset", "unenv" -> "unset " + variable(argument);
      case "echo" -> "printf '%s\\n' " + PosixQuoting.word(argument);
      default -> ": " + PosixQuoting.word("unknown, and skipped: @@" + line);
    };
  }

  /** A test that fails ends the script, with success. */
  private static String test(String kind, List<String> paths, String joint, boolean negated) {
    return "if "
        + (negated ? "" : "! ")
        + paths.stream()
            .map(path -> "[ " + kind + " " + PosixQuoting.word(path) + " ]")
            .collect(Collectors.joining(joint, "{ ", "; }"))
        + "; then exit 0; fi";
  }

  private String variable(String written) {
    if (!PosixQuoting.isExportable(written.strip())) {
      throw new Refusal(at, "`" + written + "` cannot name an environment variable", "");
    }
    return written.strip();
  }
}
