package jog.core.source.npm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.env.EnvFiles;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;
import jog.core.task.EnvVar;

/** The tools whose whole job is to pick another script or set a variable, done without them. */
public final class ScriptRedirects {
  // Compiled only where needed, since the first pattern costs a run 3 ms.
  private static final String BY_NODE_ENV = "(?:(?:cross-env +)?NODE_ENV=([\\w.-]+) +)?by-node-env";
  private static final String ASSIGNMENT = "\\G +(\\w+)=(?:\"([^\"]*)\"|'([^']*)'|(\\S*))";
  private static final String CROSS_ENV = "cross-env";

  /** What a script comes to: another script's name, or a command; with variables to add. */
  public record Choice(String text, List<EnvVar> environment) {}

  private ScriptRedirects() {}

  /** The script that this one only leads to. */
  static Optional<Choice> target(Host host, PackageJson packageJson, String event, String body) {
    if (body.strip().equals("run-script-os")) {
      return Optional.of(new Choice(forOs(host.os(), packageJson, event), List.of()));
    }
    Matcher byNodeEnv =
        body.contains("by-node-env") ? Pattern.compile(BY_NODE_ENV).matcher(body.strip()) : null;
    if (byNodeEnv == null || !byNodeEnv.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        forMode(
            packageJson,
            event,
            byNodeEnv.group(1) != null
                ? byNodeEnv.group(1)
                : new EnvFiles(host).mode(packageJson.folder(), packageJson.folder())));
  }

  /** by-node-env's choice. */
  public static Choice forMode(PackageJson packageJson, String event, String mode) {
    if (packageJson.script(event + ":" + mode).isEmpty()) {
      throw new RefusalException(
          packageJson.json().get("scripts").get(event).location(),
          "NODE_ENV is " + mode + ", and there is no script `" + event + ":" + mode + "`",
          "Add it, or choose another with --mode.");
    }
    List<EnvVar> environment =
        new ArrayList<>(
            List.of(new EnvVar(EnvFiles.MODE_VARIABLE, mode, "by-node-env", EnvVar.Kind.EXPLICIT)));
    packageJson
        .json()
        .get("by-node-env")
        .get(mode)
        .textsByKey()
        .forEach(
            (name, value) ->
                environment.add(new EnvVar(name, value, "by-node-env", EnvVar.Kind.EXPLICIT)));
    return new Choice(event + ":" + mode, environment);
  }

  private static String forOs(Os os, PackageJson packageJson, String event) {
    Stream<String> listing =
        packageJson.json().get("scripts").fields().stream()
            .map(Node.Field::key)
            .filter(
                name ->
                    name.startsWith(event + ":")
                        && List.of(name.substring(event.length()).split(":"))
                            .contains(os.nodeName()));
    Stream<String> families =
        Stream.of(
                os == Os.WINDOWS ? "windows" : os == Os.MACOS ? "macos" : "nix",
                os == Os.WINDOWS ? "default" : "nix",
                "default")
            .map(family -> event + ":" + family);
    return Stream.concat(Stream.concat(Stream.of(event + ":" + os.nodeName()), listing), families)
        .filter(name -> packageJson.script(name).isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new RefusalException(
                    packageJson.json().get("scripts").get(event).location(),
                    "`" + event + "` has no script for " + os.key(),
                    "Add `" + event + ":" + os.nodeName() + "` or `" + event + ":default`."));
  }

  /** A command without its leading cross-env, where that tool is not installed. */
  static Choice withoutCrossEnv(Host host, PackageJson packageJson, String body, Shell shell) {
    if (!body.startsWith(CROSS_ENV + " ")
        || SearchPath.of(host)
            .prepend(LocalPrograms.folders(packageJson.folder()))
            .find(CROSS_ENV)
            .isPresent()) {
      return new Choice(body, List.of());
    }
    String rest = body.substring(CROSS_ENV.length());
    if (shell.language() == Shell.Language.POSIX) {
      return new Choice("env" + rest, List.of());
    }
    List<EnvVar> environment = new ArrayList<>();
    int end = 0;
    for (Matcher each = Pattern.compile(ASSIGNMENT).matcher(rest); each.find(); end = each.end()) {
      environment.add(
          new EnvVar(
              each.group(1),
              Stream.of(each.group(2), each.group(3), each.group(4))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(""),
              CROSS_ENV,
              EnvVar.Kind.EXPLICIT));
    }
    return new Choice(rest.substring(end).strip(), environment);
  }
}
