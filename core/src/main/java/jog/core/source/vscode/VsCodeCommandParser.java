package jog.core.source.vscode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.source.npm.PackageManagerDetector;
import jog.core.source.spi.DelegatedRecipe;
import jog.core.source.vscode.VsCodeCommand.Runner;

/**
 * Joins a task's keys with those for this operating system and those at the top of the file.
 *
 * @param root the whole file
 */
record VsCodeCommandParser(Host host, Node root, VsCodeVariables variables) {
  /** A task or the top of the file, and its object for this operating system. */
  private record Settings(Node common, Node forOs) {
    Node get(String... keys) {
      return forOs.at(keys) instanceof Node.Empty ? common.at(keys) : forOs.at(keys);
    }

    Map<String, String> environment() {
      Map<String, String> all = new LinkedHashMap<>(common.at("options", "env").textsByKey());
      all.putAll(forOs.at("options", "env").textsByKey());
      return all;
    }
  }

  /**
   * Returns nothing for a task that only has dependencies.
   *
   * @throws RefusalException if jog cannot run the task
   */
  Optional<VsCodeCommand> parse(Node task, String label) {
    if (root.text("version").startsWith("0.")) {
      throw new RefusalException(task.location(), new VsCodeProblem.OldFormat());
    }
    String type = task.text("type");
    return switch (type) {
      case "", "shell", "process" -> custom(task, label);
      case "npm" -> Optional.of(npm(task));
      case "cargo" -> Optional.of(cargo(task));
      default -> throw new RefusalException(task.location(), new VsCodeProblem.ExtensionType(type));
    };
  }

  private Optional<VsCodeCommand> custom(Node task, String label) {
    Settings own = settingsOf(task);
    Settings top = settingsOf(root);
    List<VsCodeWord> words = new ArrayList<>();
    VsCodeWord.parse(own.get("command"), variables).ifPresent(words::add);
    if (words.isEmpty()) {
      if (task.has("dependsOn")) {
        return Optional.empty();
      }
      VsCodeWord.parse(top.get("command"), variables).ifPresent(words::add);
      if (words.isEmpty()) {
        throw new RefusalException(task.location(), new VsCodeProblem.NoCommand());
      }
      words.addAll(arguments(top.get("args")));
      if (inherited(own, top, "suppressTaskName").text().orElse("").equals("false")) {
        words.add(VsCodeWord.literal(top.get("taskSelector").text().orElse("") + label));
      }
    }
    words.addAll(arguments(own.get("args")));
    boolean isShell =
        inherited(own, top, "type").text().orElse("").equals("shell")
            || inherited(own, top, "isShellCommand").text().orElse("").equals("true");
    return Optional.of(
        new VsCodeCommand(isShell ? Runner.SHELL : Runner.PROCESS, words, options(own, top)));
  }

  private VsCodeCommand npm(Node task) {
    String script = task.text("script");
    if (!DelegatedRecipe.isSafeName(script)) {
      throw new RefusalException(task.location(), new VsCodeProblem.NoCommand());
    }
    Path folder = host.resolve(variables.workspace(), "./" + task.text("path"));
    String manager = PackageManagerDetector.detect(host, folder).program();
    boolean installs = script.equals("install");
    List<String> words = installs ? List.of(manager, script) : List.of(manager, "run", script);
    VsCodeCommand.Options given = optionsWithoutTop(task);
    VsCodeText packageFolder = VsCodeText.literal("./" + task.text("path"));
    return new VsCodeCommand(
        manager.equals("npm") && !installs ? Runner.NPM : Runner.PROCESS,
        words.stream().map(VsCodeWord::literal).toList(),
        new VsCodeCommand.Options(
            given.folder().or(() -> Optional.of(packageFolder).filter(unused -> task.has("path"))),
            given.environment(),
            Optional.empty(),
            List.of()));
  }

  /** The type that rust-analyzer provides. */
  private VsCodeCommand cargo(Node task) {
    List<VsCodeWord> words = new ArrayList<>(List.of(VsCodeWord.literal("cargo")));
    VsCodeWord.parse(task.get("command"), variables).ifPresent(words::add);
    words.addAll(arguments(task.get("args")));
    VsCodeCommand.Options given = optionsWithoutTop(task);
    Map<String, VsCodeText> environment = environment(task.get("env").textsByKey(), task);
    environment.putAll(given.environment());
    return new VsCodeCommand(
        Runner.PROCESS,
        words,
        new VsCodeCommand.Options(given.folder(), environment, Optional.empty(), List.of()));
  }

  /** An extension's task takes nothing from the top of the file. */
  private VsCodeCommand.Options optionsWithoutTop(Node task) {
    Node none = new Node.Empty(task.location());
    return options(new Settings(task, none), new Settings(none, none));
  }

  private VsCodeCommand.Options options(Settings own, Settings top) {
    if (inherited(own, top, "options", "shell", "quoting") instanceof Node.Mapping quoting) {
      throw new RefusalException(
          quoting.location(), new VsCodeProblem.UnsupportedSetting("options.shell.quoting"));
    }
    // A task's `env` replaces the one at the top, and does not add to it.
    Settings withEnv = own.get("options", "env") instanceof Node.Empty ? top : own;
    return new VsCodeCommand.Options(
        text(inherited(own, top, "options", "cwd")),
        environment(withEnv.environment(), withEnv.get("options", "env")),
        text(inherited(own, top, "options", "shell", "executable")),
        inherited(own, top, "options", "shell", "args").items().stream()
            .flatMap(argument -> text(argument).stream())
            .toList());
  }

  private Map<String, VsCodeText> environment(Map<String, String> values, Node owner) {
    Map<String, VsCodeText> environment = new LinkedHashMap<>();
    values.forEach(
        (name, value) -> {
          if (!name.matches("[^=\\x00]+")) {
            throw new RefusalException(
                owner.location(), new VsCodeProblem.UnsupportedVariableName(name));
          }
          environment.put(name, variables.parse(value, owner.location()));
        });
    return environment;
  }

  private List<VsCodeWord> arguments(Node list) {
    return list.items().stream()
        .flatMap(argument -> VsCodeWord.parse(argument, variables).stream())
        .toList();
  }

  private Optional<VsCodeText> text(Node node) {
    return node.text()
        .filter(value -> !value.isEmpty())
        .map(value -> variables.parse(value, node.location()));
  }

  private static Node inherited(Settings own, Settings top, String... keys) {
    return own.get(keys) instanceof Node.Empty ? top.get(keys) : own.get(keys);
  }

  private Settings settingsOf(Node node) {
    String key =
        switch (host.os()) {
          case WINDOWS -> "windows";
          case MACOS -> "osx";
          case LINUX, OTHER -> "linux";
        };
    return new Settings(node, node.get(key));
  }
}
