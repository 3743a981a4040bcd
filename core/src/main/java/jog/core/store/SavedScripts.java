package jog.core.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import jog.core.data.JsonWriter;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import org.jspecify.annotations.Nullable;

/**
 * Task files that are saved for use in every folder. An index maps titles to generated file names,
 * so that a title is never used as a path.
 */
public final class SavedScripts {
  private final Host host;
  private final JsonStore index;

  public SavedScripts(Host host) {
    this.host = host;
    this.index = new JsonStore(host, StoreFolder.DATA, "saved.json");
  }

  /** The files by title, in the order that they were saved. */
  public Map<String, Path> all() {
    Map<String, Path> files = new LinkedHashMap<>();
    index.read().get("scripts").textsByKey().forEach((title, name) -> files.put(title, file(name)));
    return files;
  }

  public Path require(String title) {
    Path file = all().get(title);
    if (file == null) {
      throw new RefusalException(
          new StoreProblem.UnknownSavedScript(title, List.copyOf(all().keySet())));
    }
    return file;
  }

  /**
   * Saves a script, replacing any with the same title.
   *
   * @param original the file that the content came from, whose name determines the format
   */
  public void save(String title, Path original, byte[] content) {
    Path file = file(newFileName(FilePaths.name(original)));
    AtomicFiles.withLock(file, () -> AtomicFiles.replace(file, content, /* durable= */ true));
    updateIndex(title, FilePaths.name(file));
  }

  /** A unique name with the parts of the original that select a reader and its rules. */
  private static String newFileName(String originalName) {
    String prefix = originalName.startsWith("cbf.") ? "cbf." : "";
    String variant = originalName.contains(".simple.") ? ".simple" : "";
    String extension = originalName.endsWith(".json") ? ".json" : ".yml";
    return prefix + UUID.randomUUID() + variant + extension;
  }

  public void delete(String title) {
    updateIndex(title, null);
  }

  /** Maps a title to a file, or removes it for null, and deletes the title's previous file. */
  private void updateIndex(String title, @Nullable String fileName) {
    List<String> replaced = new ArrayList<>();
    index.update(
        json -> {
          replaced.addAll(json.get("scripts").get(title).texts());
          return JsonWriter.withValue(json, List.of("scripts", title), fileName);
        });
    for (String name : replaced) {
      Path file = file(name);
      AtomicFiles.withLock(file, () -> Files.deleteIfExists(file));
    }
  }

  private Path file(String name) {
    return StoreFolder.DATA.requireFile(host, "saved").resolve(FilePaths.name(Path.of(name)));
  }
}
