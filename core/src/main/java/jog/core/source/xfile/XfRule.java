package jog.core.source.xfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.shell.WordSplitter;
import org.jspecify.annotations.Nullable;

/**
 * One {@code FILE:COMMAND} line of xf's configuration.
 *
 * @param namePrefix in lower case, since a file's name matches whatever its case and ending
 * @param location null for a built-in rule
 */
record XfRule(String namePrefix, String command, @Nullable Location location) {
  static final List<XfRule> BUILT_IN =
      List.of(new XfRule("xfile", "$file $@", null), new XfRule("taskfile", "$file $@", null));

  /** The user's rules, in order of precedence. */
  static List<XfRule> readConfigured(Host host) {
    List<XfRule> rules = new ArrayList<>();
    primaryConfig(host).ifPresent(file -> rules.addAll(read(host, file)));
    configFolder(host).ifPresent(folder -> rules.addAll(read(host, folder.resolve("xf/xf"))));
    return rules;
  }

  private static Optional<Path> primaryConfig(Host host) {
    Optional<Path> named = host.nonEmptyEnv("XF_CONFIG_PATH").map(host::resolve);
    if (named.isPresent() && host.isFile(named.get())) {
      return named;
    }
    return host.home().map(home -> home.resolve(".xf"));
  }

  private static Optional<Path> configFolder(Host host) {
    Optional<Path> named = host.nonEmptyEnv("XDG_CONFIG_HOME").map(host::resolve);
    if (named.isPresent()) {
      return named;
    }
    String fromHome = host.os() == Os.MACOS ? "Library/Application Support" : ".config";
    return host.home().map(home -> home.resolve(fromHome));
  }

  private static List<XfRule> read(Host host, Path file) {
    if (!host.isFile(file)) {
      return List.of();
    }
    List<XfRule> rules = new ArrayList<>();
    String[] lines = host.readText(file).split("\n");
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].strip();
      int colon = line.indexOf(':');
      if (colon > 0 && !line.startsWith("#")) {
        String namePrefix = line.substring(0, colon).strip().toLowerCase(Locale.ROOT);
        rules.add(new XfRule(namePrefix, line.substring(colon + 1), new Location(file, i + 1, 0)));
      }
    }
    return rules;
  }

  boolean matches(Path file) {
    return FilePaths.name(file).toLowerCase(Locale.ROOT).startsWith(namePrefix);
  }

  /** The command's words. Variables are expanded after splitting, so a path stays one word. */
  List<String> commandFor(Path file, Path currentFolder) {
    Map<String, Path> values =
        Map.of("fileDir", FilePaths.parent(file), "file", file, "currentDir", currentFolder);
    Pattern variable = Pattern.compile("\\$(fileDir|file|currentDir)");
    List<String> words = new ArrayList<>();
    for (String word : WordSplitter.split(command, location)) {
      words.add(
          variable
              .matcher(word)
              .replaceAll(
                  match -> Matcher.quoteReplacement(String.valueOf(values.get(match.group(1))))));
    }
    return words;
  }
}
