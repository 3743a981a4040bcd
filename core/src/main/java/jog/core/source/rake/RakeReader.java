package jog.core.source.rake;

import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads a Rakefile. */
public final class RakeReader implements SourceReader {
  @Override
  public SourceKind kind() {
    return SourceKind.RAKE;
  }

  @Override
  public List<String> fileNames() {
    return List.of("rakefile", "Rakefile", "rakefile.rb", "Rakefile.rb");
  }

  @Override
  public boolean recognizes(Path file) {
    return SourceReader.super.recognizes(file) || FilePaths.name(file).endsWith(".rake");
  }

  @Override
  public boolean isSureToHaveTasks(Host host, Path file) {
    return true;
  }

  @Override
  public TaskFile read(Host host, Path file) {
    Path folder = FilePaths.parent(file);
    boolean isDefaultFile = filesIn(host, folder, host.nameLookup(folder)).contains(file);
    return new RakeTaskFactory(host, file, isDefaultFile).create();
  }
}
