package jog.core.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import jog.core.data.JsonText;
import jog.core.host.Host;
import jog.core.host.Walk;
import jog.core.problem.Nearest;
import jog.core.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Task files that are kept for every folder. An index holds the titles, so none is ever a path. */
public final class SavedScripts {
  private final Host host;
  private final StoredJson index;

  public SavedScripts(Host host) {
    this.host = host;
    this.index = new StoredJson(host, Home.DATA, "saved.json");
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
      throw new Refusal(
          "there is no saved script `" + title + "`",
          Nearest.hint(title, all().keySet(), "`jog --saved` shows them."));
    }
    return file;
  }

  /**
   * @param original its name tells the format
   */
  public void save(String title, Path original, byte[] content) {
    String from = Walk.name(original);
    String name =
        UUID.randomUUID()
            + (from.contains(".simple.") ? ".simple" : "")
            + (from.endsWith(".json") ? ".json" : ".yml");
    // cbf's files may have what jog's own may not, so that part of the name is kept.
    Path file = file(from.startsWith("cbf.") ? "cbf." + name : name);
    SafeFiles.locked(file, () -> SafeFiles.replace(file, content, true));
    point(title, Walk.name(file));
  }

  public void delete(String title) {
    point(title, null);
  }

  private void point(String title, @Nullable String name) {
    List<String> earlier = new ArrayList<>();
    index.change(
        json -> {
          earlier.addAll(json.get("scripts").get(title).texts());
          return JsonText.with(json, List.of("scripts", title), name);
        });
    earlier.forEach(old -> SafeFiles.locked(file(old), () -> Files.deleteIfExists(file(old))));
  }

  private Path file(String name) {
    return Home.DATA.requireFile(host, "saved").resolve(Walk.name(Path.of(name)));
  }
}
