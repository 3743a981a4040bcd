package jog.core.source.hatch;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.Node;
import jog.core.data.TomlReader;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.source.python.ConventionalTasks;
import jog.core.source.python.HatchEnvironments;
import jog.core.source.python.Pyproject;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonEnvironment;
import jog.core.source.python.PythonTasks;
import jog.core.source.spi.SourceReader;
import jog.core.task.SourceKind;
import jog.core.task.TaskFile;

/** Reads {@code [tool.hatch]} and {@code hatch.toml}, which hatch joins. */
public final class HatchReader implements SourceReader {
  private static final String TEST_DESCRIPTION = "Run the tests with hatch test";

  @Override
  public SourceKind kind() {
    return SourceKind.HATCH;
  }

  @Override
  public List<String> fileNames() {
    return List.of(HatchEnvironments.FILE_NAME, Pyproject.FILE_NAME);
  }

  @Override
  public TaskFile read(Host host, Path file) {
    if (!file.endsWith(HatchEnvironments.FILE_NAME)) {
      Pyproject.read(host, file, kind());
    }
    PythonTasks tasks = new PythonTasks(kind(), file);
    Path folder = tasks.folder();
    // hatch refuses the project if either is broken.
    fileNames().stream()
        .map(folder::resolve)
        .filter(host::isFile)
        .forEach(each -> TomlReader.read(host, each));
    if (isProjectRoot(host, folder)) {
      HatchScripts scripts = new HatchScripts(host, tasks);
      scripts.addAll();
      addConventional(host, tasks);
      scripts.passOtherNames();
    }
    return tasks.toFile();
  }

  /** A {@code hatch.toml} inside another project is not read. */
  private static boolean isProjectRoot(Host host, Path folder) {
    return FilePaths.selfAndAncestors(folder).stream()
        .filter(
            each ->
                host.isFile(each.resolve(Pyproject.FILE_NAME))
                    || host.isFile(each.resolve("setup.py")))
        .findFirst()
        .orElse(folder)
        .equals(folder);
  }

  private void addConventional(Host host, PythonTasks tasks) {
    Node environments = HatchEnvironments.in(host, tasks.folder()).table();
    if (environments.fields().isEmpty()) {
      return;
    }
    ConventionalTasks usual = new ConventionalTasks(host, tasks);
    boolean isManager = PythonEnvironment.of(host, tasks.folder()).isManagedBy(kind());
    PythonCommand test = PythonCommand.of("hatch", "test");
    if (isManager) {
      usual.addInstall("install", PythonCommand.of("hatch", "env", "create"));
    }
    if (usual.hasHatchTests()) {
      usual.add("test", TEST_DESCRIPTION, test);
    }
    if (!isManager) {
      return;
    }
    usual.addProjectTasks();
    if (host.isFolder(tasks.folder().resolve("tests")) && !hasTestEnvironment(environments)) {
      usual.add("test", TEST_DESCRIPTION, test);
    }
    if (environments.has("hatch-static-analysis")
        || environments.fields().stream().anyMatch(field -> field.key().startsWith("hatch-check"))
        || (usual.usesRuff() && !usual.isTaken("lint") && !environments.has("lint"))) {
      usual.add(
          "check",
          "Check code, format and types (hatch 1.17+)",
          PythonCommand.of("hatch", "check"));
      usual.add("fmt", "Format and lint the code", PythonCommand.of("hatch", "fmt"));
    }
    usual.add(
        "shell", "Open a shell in the default environment", PythonCommand.of("hatch", "shell"));
    usual.addBuild();
  }

  /** {@code hatch test} would lack the dependencies of the project's own test environment. */
  private static boolean hasTestEnvironment(Node environments) {
    return environments.has("test") || environments.has("tests");
  }
}
