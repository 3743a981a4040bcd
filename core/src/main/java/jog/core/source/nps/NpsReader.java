package jog.core.source.nps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads the scripts of nps, p-s and nps-plus. */
public final class NpsReader implements SourceReader {
  /** The environment variable that carries nps's {@code --require}: a module to load first. */
  public static final String REQUIRE_VARIABLE = "JOG_NPS_REQUIRE";

  @Override
  public SourceKind kind() {
    return SourceKind.NPS;
  }

  @Override
  public List<String> fileNames() {
    List<String> names = new ArrayList<>(List.of(".npsrc", ".npsrc.json"));
    names.addAll(NpsConfig.DEFAULT_FILE_NAMES);
    return names;
  }

  @Override
  public List<Path> codeFiles(Host host, Path file) {
    NpsConfig config = NpsConfig.resolve(host, file);
    if (config.isYaml()) {
      return List.of();
    }
    Path preload = host.resolve(FilePaths.parent(file), config.preload());
    return Stream.of(file, config.file(), preload).filter(host::isFile).distinct().toList();
  }

  @Override
  public TaskFile read(Host host, Path file) {
    NpsConfig config = NpsConfig.resolve(host, file);
    return NpsScriptTree.toTaskFile(file, config, config.load(host));
  }
}
