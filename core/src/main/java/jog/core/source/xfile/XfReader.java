package jog.core.source.xfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;
import jog.core.task.ToolBehavior;

/** Reads the file that xf's rules select in a folder. */
public final class XfReader implements SourceReader {
  private final List<XfRule> rules = new ArrayList<>();

  public XfReader(Host host, ToolBehavior.CatchAllFiles enabledFiles) {
    if (enabledFiles != ToolBehavior.CatchAllFiles.XFILE_ONLY) {
      rules.addAll(XfRule.readConfigured(host));
    }
    // Otherwise the files that the built-in rules match have readers of their own.
    if (enabledFiles == ToolBehavior.CatchAllFiles.XF_RULES_ONLY) {
      rules.addAll(XfRule.BUILT_IN);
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
    // A listing would make a cached plan depend on every name in the folder.
    if (rules.isEmpty()) {
      return List.of();
    }
    List<Path> entries = host.list(folder);
    for (XfRule rule : rules) {
      for (Path entry : entries) {
        if (rule.matches(entry) && host.isFile(entry)) {
          return List.of(entry);
        }
      }
    }
    return List.of();
  }

  @Override
  public TaskFile read(Host host, Path file) {
    CatchAllRecipe recipe =
        new CatchAllRecipe(
            FilePaths.name(file),
            ruleFor(file).commandFor(file, host.directory()),
            Optional.of(FilePaths.parent(file)),
            currentFolder -> variables(file, currentFolder));
    return recipe.toTaskFile(file);
  }

  private XfRule ruleFor(Path file) {
    for (XfRule rule : rules) {
      if (rule.matches(file)) {
        return rule;
      }
    }
    throw new RefusalException(Location.of(file), new XfileProblem.NoMatchingXfRule());
  }

  private static Map<String, String> variables(Path file, Path currentFolder) {
    return Map.of(
        "XF_FILE", file.toString(),
        "XF_FILE_DIR", FilePaths.parent(file).toString(),
        "XF_CURRENT_DIR", currentFolder.toString());
  }
}
