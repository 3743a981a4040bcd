package jog.core.source.hatch;

import jog.core.data.Node;
import jog.core.host.Host;
import jog.core.source.python.ConventionalTasks;
import jog.core.source.python.HatchEnvironments;
import jog.core.source.python.PythonCommand;
import jog.core.source.python.PythonTasks;

/** The conventional tasks of a project that uses hatch. */
final class HatchCommands {
  private final ConventionalTasks usual;
  private final Node environments;
  private final boolean isManager;
  private final boolean hasTestFolder;

  HatchCommands(Host host, PythonTasks tasks, boolean isManager) {
    this.usual = new ConventionalTasks(host, tasks);
    this.environments = HatchEnvironments.in(host, tasks.folder()).table();
    this.isManager = isManager;
    this.hasTestFolder = host.isFolder(tasks.folder().resolve("tests"));
  }

  void addInstall() {
    if (isManager) {
      usual.addInstall("install", PythonCommand.of("hatch", "env", "create"));
    }
  }

  void addOthers() {
    if (usual.hasHatchTests()) {
      addTest();
    }
    if (!isManager) {
      return;
    }
    usual.addProjectTasks();
    // `hatch test` would lack the dependencies of the project's own test environment.
    if (hasTestFolder && !environments.has("test") && !environments.has("tests")) {
      addTest();
    }
    if (lintsWithHatch()) {
      usual.add(
          "check",
          "Check code, format and types (hatch 1.17+)",
          PythonCommand.of("hatch", "check"));
      usual.add("fmt", "Format and lint the code", PythonCommand.of("hatch", "fmt"));
    }
    usual.addBuild();
  }

  private void addTest() {
    usual.add("test", "Run the tests with hatch test", PythonCommand.of("hatch", "test"));
  }

  private boolean lintsWithHatch() {
    return environments.has("hatch-static-analysis")
        || environments.fields().stream().anyMatch(field -> field.key().startsWith("hatch-check"))
        || (usual.usesRuff() && !usual.isTaken("lint") && !environments.has("lint"));
  }
}
