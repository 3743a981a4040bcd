package jog.core.source.xfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.shell.WordSplitter;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;
import jog.core.task.ToolBehavior;
import org.jspecify.annotations.Nullable;

/** Applies xf's rules, each {@code FILE:COMMAND}, where a file's case and suffix do not count. */
public final class XfReader implements SourceReader {
  private record Rule(String start, String command, @Nullable Location at) {
    boolean fits(Path file) {
      return FilePaths.name(file).toLowerCase(Locale.ROOT).startsWith(start);
    }
  }

  private final List<Rule> rules = new ArrayList<>();

  public XfReader(Host host, ToolBehavior.CatchAllFiles wanted) {
    List<Path> configs = new ArrayList<>();
    host.nonEmptyEnv("XF_CONFIG_PATH")
        .map(host::resolve)
        .filter(host::isFile)
        .or(() -> host.home().map(home -> home.resolve(".xf")))
        .ifPresent(configs::add);
    host.nonEmptyEnv("XDG_CONFIG_HOME")
        .map(host::resolve)
        .or(
            () ->
                host.home()
                    .map(
                        home ->
                            home.resolve(
                                host.os() == Os.MACOS ? "Library/Application Support" : ".config")))
        .ifPresent(folder -> configs.add(folder.resolve("xf/xf")));
    for (Path config : configs) {
      String[] lines =
          wanted != ToolBehavior.CatchAllFiles.XFILE_ONLY && host.isFile(config)
              ? host.readText(config).split("\n")
              : new String[0];
      for (int i = 0; i < lines.length; i++) {
        String[] rule = lines[i].strip().split(":", 2);
        if (rule.length == 2 && !rule[0].isBlank() && !rule[0].startsWith("#")) {
          rules.add(
              new Rule(
                  rule[0].strip().toLowerCase(Locale.ROOT),
                  rule[1],
                  new Location(config, i + 1, 0)));
        }
      }
    }
    // For jog itself these files have readers of their own.
    if (wanted == ToolBehavior.CatchAllFiles.XF_RULES_ONLY) {
      rules.addAll(
          List.of(new Rule("xfile", "$file $@", null), new Rule("taskfile", "$file $@", null)));
    }
  }

  @Override
  public SourceKind kind() {
    return SourceKind.XFILE;
  }

  @Override
  public List<String> fileNames() {
    return List.of();
  }

  @Override
  public List<Path> filesIn(Host host, Path folder, Predicate<String> present) {
    if (rules.isEmpty()) {
      return List.of();
    }
    List<Path> files = host.list(folder);
    return rules.stream()
        .flatMap(rule -> files.stream().filter(rule::fits))
        .filter(host::isFile)
        .limit(1)
        .toList();
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Rule rule =
        rules.stream()
            .filter(each -> each.fits(file))
            .findFirst()
            .orElseThrow(
                () -> new RefusalException(Location.of(file), "no rule of xf fits it", ""));
    Map<String, String> values =
        Map.of(
            "fileDir",
            FilePaths.parent(file).toString(),
            "file",
            file.toString(),
            "currentDir",
            host.directory().toString());
    List<String> words =
        WordSplitter.split(rule.command, rule.at).stream()
            .map(
                word ->
                    Pattern.compile("\\$(fileDir|file|currentDir)")
                        .matcher(word)
                        .replaceAll(
                            found ->
                                Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))))
            .toList();
    return new CatchAllRecipe(
            FilePaths.name(file),
            words,
            Optional.of(FilePaths.parent(file)),
            caller ->
                Map.of(
                    "XF_FILE",
                    file.toString(),
                    "XF_FILE_DIR",
                    FilePaths.parent(file).toString(),
                    "XF_CURRENT_DIR",
                    caller.directory().toString()))
        .asFile(file);
  }
}
