package jog.core.source.scripts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads the folders {@code scripts}, {@code script} and {@code bin}. */
public final class ScriptFolderReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.SCRIPTS;
  }

  @Override
  public List<String> fileNames() {
    return List.of("scripts", "script", "bin");
  }

  @Override
  public boolean readsAllFiles() {
    return true;
  }

  @Override
  public boolean marksProject() {
    return false;
  }

  @Override
  public TaskFile read(Host host, Path folder) {
    List<String> names = fileNames();
    List<Path> earlierFolders = new ArrayList<>();
    for (int i = 0; i < names.indexOf(FilePaths.name(folder)); i++) {
      earlierFolders.add(folder.resolveSibling(names.get(i)));
    }
    return ScriptTasks.create(host, folder, earlierFolders);
  }
}
