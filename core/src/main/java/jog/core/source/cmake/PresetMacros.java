package jog.core.source.cmake;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import org.jspecify.annotations.Nullable;

/** Expands the macros in a preset's text. A value that jog cannot be sure of is empty. */
final class PresetMacros {
  private static final Pattern MACRO = Pattern.compile("\\$(env|penv|vendor|)\\{([^{}$]*+)}");
  private static final int MAX_LENGTH = 1 << 16;

  /** For one text, with the variables that it uses. */
  private static final int MAX_EXPANSIONS = 200;

  private final Host host;
  private final Path sourceFolder;
  private final Path file;

  /** The preset, and then the configure preset whose environment it inherits. */
  private final List<Preset> presets;

  private int expansions;

  private PresetMacros(Host host, Path sourceFolder, Path file, List<Preset> presets) {
    this.host = host;
    this.sourceFolder = sourceFolder;
    this.file = file;
    this.presets = presets;
  }

  static PresetMacros forFile(Host host, Path sourceFolder, Path file) {
    return new PresetMacros(host, sourceFolder, file, List.of());
  }

  static PresetMacros forPreset(Host host, Path sourceFolder, Preset preset, Preset configure) {
    boolean inherits = !preset.own().text("inheritConfigureEnvironment").equals("false");
    return new PresetMacros(
        host,
        sourceFolder,
        preset.own().location().file(),
        inherits ? List.of(preset, configure) : List.of(preset));
  }

  Optional<String> expand(String text) {
    expansions = 0;
    return substitute(text);
  }

  Optional<Path> expandPath(Path base, String text) {
    try {
      return expand(text).map(path -> base.resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Optional<String> substitute(String text) {
    StringBuilder result = new StringBuilder();
    Matcher macro = MACRO.matcher(text);
    int end = 0;
    while (macro.find()) {
      Optional<String> value =
          ++expansions > MAX_EXPANSIONS
              ? Optional.empty()
              : valueOf(macro.group(1), macro.group(2));
      if (value.isEmpty() || result.length() > MAX_LENGTH) {
        return Optional.empty();
      }
      result.append(text, end, macro.start()).append(value.get());
      end = macro.end();
    }
    return Optional.of(result.append(text, end, text.length()).toString());
  }

  private Optional<String> valueOf(String namespace, String name) {
    return switch (namespace) {
      case "" -> Optional.ofNullable(builtIn(name));
      case "env" -> variable(name);
      case "penv" -> Optional.of(host.nonEmptyEnv(name).orElse(""));
      default -> Optional.empty();
    };
  }

  private Optional<String> variable(String name) {
    for (Preset preset : presets) {
      Node value = preset.environment().get(name);
      if (value instanceof Node.Scalar scalar) {
        return substitute(scalar.value());
      } else if (value != null) {
        break;
      } else if (!preset.isComplete()) {
        return Optional.empty();
      }
    }
    return valueOf("penv", name);
  }

  private @Nullable String builtIn(String name) {
    return switch (name) {
      case "sourceDir" -> withSlashes(sourceFolder);
      case "sourceParentDir" -> withSlashes(FilePaths.parent(sourceFolder));
      case "sourceDirName" -> FilePaths.name(sourceFolder);
      case "fileDir" -> withSlashes(FilePaths.parent(file));
      case "presetName" -> presets.isEmpty() ? null : presets.get(0).name();
      case "generator" ->
          presets.isEmpty() ? null : presets.get(presets.size() - 1).text("generator");
      case "dollar" -> "$";
      case "pathListSep" -> host.os().pathSeparator();
      case "hostSystemName" ->
          switch (host.os()) {
            case LINUX -> "Linux";
            case MACOS -> "Darwin";
            case WINDOWS -> "Windows";
            case OTHER -> null;
          };
      default -> null;
    };
  }

  private static String withSlashes(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
