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
import jog.core.problem.Suggestions;
import org.jspecify.annotations.Nullable;

/** Task files that are kept for every folder. An index holds the titles, so none is ever a path. */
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
          "there is no saved script `" + title + "`",
          Suggestions.hint(title, all().keySet(), "`jog --saved` shows them."));
    }
    return file;
  }

  /**
   * @param original its name tells the format
   */
  public void save(String title, Path original, byte[] content) {
    String from = FilePaths.name(original);
    String name =
        UUID.randomUUID()
            + (from.contains(".simple.") ? ".simple" : "")
            + (from.endsWith(".json") ? ".json" : ".yml");
    // cbf's files may have what jog's own may not, so that part of the name is kept.
    Path file = file(from.startsWith("cbf.") ? "cbf." + name : name);
    AtomicFiles.withLock(file, () -> AtomicFiles.replace(file, content, true));
    point(title, FilePaths.name(file));
  }

  public void delete(String title) {
    point(title, null);
  }

  private void point(String title, @Nullable String name) {
    List<String> earlier = new ArrayList<>();
    index.change(
        json -> {
          earlier.addAll(json.get("scripts").get(title).texts());
          return JsonWriter.withValue(json, List.of("scripts", title), name);
        });
    earlier.forEach(old -> AtomicFiles.withLock(file(old), () -> Files.deleteIfExists(file(old))));
  }

  private Path file(String name) {
    return StoreFolder.DATA.requireFile(host, "saved").resolve(FilePaths.name(Path.of(name)));
  }
}
