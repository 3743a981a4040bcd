package jog.core.source.just;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Limits;
import jog.core.source.spi.SourceReader;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.task.TaskFile;
import jog.core.task.TaskFlow;

/** Reads the recipes of a justfile, and of its imports and modules. */
public final class JustReader implements SourceReader {
  static final List<String> FILE_NAMES = List.of("justfile", "Justfile", ".justfile");

  private static final Set<String> OS_ATTRIBUTES = Set.of("linux", "macos", "windows", "unix");

  @Override
  public SourceKind kind() {
    return SourceKind.JUST;
  }

  @Override
  public List<String> fileNames() {
    return FILE_NAMES;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    RecipeCollector collector = new RecipeCollector(host, FilePaths.parent(file));
    collector.addFile(file, "");
    return TaskFile.of(SourceKind.JUST, file, List.copyOf(collector.tasks.values()));
  }

  /** Walks a root justfile and the files that it imports. */
  private static final class RecipeCollector {
    private final Host host;
    private final Path rootFolder;
    private final Map<String, Task> tasks = new LinkedHashMap<>();
    private final Set<Path> visited = new HashSet<>();

    RecipeCollector(Host host, Path rootFolder) {
      this.host = host;
      this.rootFolder = rootFolder;
    }

    /** The prefix is the path of the file's module, such as {@code db:}. */
    void addFile(Path file, String prefix) {
      if (visited.size() >= Limits.MAX_NESTING || !visited.add(host.realPath(file))) {
        return;
      }
      Justfile justfile = Justfile.parse(host.readText(file), file);
      Map<String, List<String>> aliases = aliasesByRecipe(justfile, prefix);
      for (Justfile.RecipeHeader recipe : justfile.recipes()) {
        if (isEnabled(recipe, host.os())) {
          String name = prefix + recipe.name();
          tasks.putIfAbsent(
              name, toTask(name, recipe, aliases.getOrDefault(recipe.name(), List.of())));
        }
      }
      for (Justfile.Import imported : justfile.imports()) {
        String innerPrefix =
            imported.module().isEmpty() ? prefix : prefix + imported.module() + ":";
        findFile(imported, FilePaths.parent(file)).ifPresent(found -> addFile(found, innerPrefix));
      }
    }

    private Optional<Path> findFile(Justfile.Import imported, Path folder) {
      boolean hasPath = !imported.path().isEmpty();
      String base = hasPath ? imported.path() : imported.module();
      String asFile = hasPath ? base : base + ".just";
      for (String candidate : List.of(asFile, base + "/mod.just", base + "/justfile")) {
        Path file = host.resolve(folder, candidate);
        if (host.isFile(file)) {
          return Optional.of(file);
        }
      }
      return Optional.empty();
    }

    private Task toTask(String name, Justfile.RecipeHeader header, List<String> aliases) {
      boolean isPrivate =
          name.startsWith("_") || name.contains(":_") || header.attributes().contains("private");
      Metadata.Visibility visibility =
          isPrivate ? Metadata.Visibility.HIDDEN : Metadata.Visibility.LISTED;
      JustRecipe recipe = JustRecipe.of(name, header, rootFolder);
      return new Task(
          name,
          SourceKind.JUST,
          header.location(),
          new Metadata(header.description(), "", aliases, visibility),
          recipe,
          recipe.variables(),
          TaskFlow.NONE);
    }
  }

  private static Map<String, List<String>> aliasesByRecipe(Justfile justfile, String prefix) {
    Map<String, List<String>> byRecipe = new HashMap<>();
    for (Map.Entry<String, String> alias : justfile.aliases().entrySet()) {
      byRecipe
          .computeIfAbsent(alias.getValue(), unused -> new ArrayList<>())
          .add(prefix + alias.getKey());
    }
    return byRecipe;
  }

  private static boolean isEnabled(Justfile.RecipeHeader recipe, Os os) {
    List<String> attributes = recipe.attributes();
    return Collections.disjoint(attributes, OS_ATTRIBUTES)
        || attributes.contains(os.key())
        || (attributes.contains("unix") && os != Os.WINDOWS);
  }
}
