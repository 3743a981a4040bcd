package jog.core.source.pixi;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code pixi.toml}, or else {@code [tool.pixi]} in {@code pyproject.toml}. */
public final class PixiReader implements SourceReader {
  static final String MANIFEST = "pixi.toml";
  static final String PYPROJECT = "pyproject.toml";

  @Override
  public SourceKind kind() {
    return SourceKind.PIXI;
  }

  @Override
  public List<String> fileNames() {
    return List.of(MANIFEST, PYPROJECT);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    return PixiTasks.read(host, file);
  }

  /** Whether pixi takes this manifest when it starts in its folder. */
  static boolean isFirstInFolder(Host host, Path manifest) {
    return manifest.endsWith(MANIFEST) || !host.exists(manifest.resolveSibling(MANIFEST));
  }
}
