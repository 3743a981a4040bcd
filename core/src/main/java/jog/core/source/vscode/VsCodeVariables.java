package jog.core.source.vscode;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.data.Documents;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.ShellProblem;
import jog.core.source.vscode.VsCodeText.Origin;
import jog.core.source.vscode.VsCodeText.Part;
import jog.core.task.Variable;

/** Resolves the {@code ${…}} of one file, as far as that needs no run. */
final class VsCodeVariables {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^${}]*+)}");
  private static final Pattern OF_THE_EDITOR =
      Pattern.compile(
          "file(?:WorkspaceFolder|Dirname|Extname|Basename).*|file|relativeFile(?:Dirname)?"
              + "|lineNumber|columnNumber|selectedText|execPath|execInstallFolder|defaultBuildTask"
              + "|(?:file|command|extensionInstallFolder|workspaceFolder(?:Basename)?):.*");

  private final Host host;
  private final Path workspace;
  private final Map<String, Node> inputs = new HashMap<>();

  VsCodeVariables(Host host, Path workspace, Node root) {
    this.host = host;
    this.workspace = workspace;
    root.get("inputs").items().forEach(input -> inputs.put(input.text("id"), input));
  }

  Path workspace() {
    return workspace;
  }

  /**
   * Splits a string. A name that VS Code does not know, as in {@code ${HOME}}, stays for the shell.
   *
   * @throws RefusalException if it needs the editor
   */
  VsCodeText parse(String text, Location location) {
    return parse(text, location, /* readsSettings= */ true);
  }

  private VsCodeText parse(String text, Location location, boolean readsSettings) {
    if (text.indexOf('\0') >= 0) {
      throw new RefusalException(location, new ShellProblem.NulInCommand());
    }
    List<Part> parts = new ArrayList<>();
    Matcher reference = REFERENCE.matcher(text);
    int from = 0;
    while (reference.find()) {
      parts.add(Part.literal(text.substring(from, reference.start())));
      parts.add(resolve(reference.group(1), location, readsSettings));
      from = reference.end();
    }
    parts.add(Part.literal(text.substring(from)));
    return new VsCodeText(parts);
  }

  private Part resolve(String name, Location location, boolean readsSettings) {
    String written = "${" + name + "}";
    String argument = name.substring(name.indexOf(':') + 1);
    if (name.startsWith("env:")) {
      return new Part(Origin.ENVIRONMENT, argument, written);
    } else if (name.startsWith("input:")) {
      return new Part(Origin.INPUT, argument, written);
    }
    boolean isSetting = name.startsWith("config:");
    Optional<String> value =
        isSetting && readsSettings ? setting(argument, location) : predefined(name);
    if (value.isPresent()) {
      return new Part(Origin.VALUE, value.get(), written);
    } else if (isSetting || OF_THE_EDITOR.matcher(name).matches()) {
      throw new RefusalException(location, new VsCodeProblem.EditorVariable(name));
    }
    return Part.literal(written);
  }

  private Optional<String> predefined(String name) {
    String folderName = FilePaths.name(workspace);
    return switch (name.equals("workspaceFolder:" + folderName) ? "workspaceFolder" : name) {
      case "workspaceFolder", "workspaceRoot", "cwd" -> Optional.of(workspace.toString());
      case "workspaceFolderBasename", "workspaceRootFolderName" -> Optional.of(folderName);
      case "userHome" -> host.home().map(Path::toString);
      case "pathSeparator", "/" -> Optional.of(host.os() == Os.WINDOWS ? "\\" : "/");
      default -> Optional.empty();
    };
  }

  /** Only the workspace's own settings are certain, since they override the user's. */
  private Optional<String> setting(String key, Location location) {
    Path file = workspace.resolve(".vscode/settings.json");
    if (!host.isFile(file)) {
      return Optional.empty();
    }
    Node settings =
        host.memo().computeIfAbsent("settings " + file, () -> Documents.read(host, file));
    return settings.get(key).text().flatMap(value -> constant(value, location));
  }

  /** A string's value, if it is the same in every run. */
  private Optional<String> constant(String text, Location location) {
    VsCodeText parsed = parse(text, location, /* readsSettings= */ false);
    return parsed.has(Origin.ENVIRONMENT) || parsed.has(Origin.INPUT)
        ? Optional.empty()
        : Optional.of(parsed.join(Part::text));
  }

  /**
   * The question for an input.
   *
   * @param location where the input is used
   */
  Variable input(String id, Location location) {
    Node input = inputs.get(id);
    if (input == null) {
      throw new RefusalException(location, new VsCodeProblem.UndefinedInput(id));
    }
    Supplier<RefusalException> needsEditor =
        () -> new RefusalException(location, new VsCodeProblem.EditorVariable("input:" + id));
    boolean isPick = input.text("type").equals("pickString");
    if (!isPick && !input.text("type").equals("promptString")) {
      throw needsEditor.get();
    }
    List<String> choices =
        (isPick ? input.get("options").items() : List.<Node>of())
            .stream()
                .map(option -> option.text().orElse(option.text("value")))
                .map(value -> constant(value, location).orElseThrow(needsEditor))
                .toList();
    Optional<String> defaultValue =
        input
            .get("default")
            .text()
            .flatMap(value -> constant(value, location))
            .filter(value -> !isPick || choices.contains(value));
    return new Variable(
        id,
        input.text("description"),
        Variable.Type.TEXT,
        defaultValue,
        choices,
        Optional.empty(),
        Optional.empty(),
        !isPick && input.text("password").equals("true"),
        input.location());
  }
}
