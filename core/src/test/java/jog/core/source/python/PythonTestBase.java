package jog.core.source.python;

import java.nio.file.Path;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project, and a probe for its Python tasks. */
abstract class PythonTestBase {
  TestProject project;
  SourceProbe python;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    python = new SourceProbe(project);
  }

  void pyproject(String text) {
    project.write("pyproject.toml", text);
  }
}
