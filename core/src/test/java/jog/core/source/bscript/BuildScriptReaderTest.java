package jog.core.source.bscript;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.problem.Location;
import jog.core.source.node.NodeRecipe;
import jog.core.source.node.NodeScriptCall;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildScriptReaderTest {
  private static final Path FOLDER = Path.of("project").toAbsolutePath();
  private static final Path FILE = FOLDER.resolve("buildscript.config.js");

  @Test
  void eachReportedNameBecomesAFunctionTask() {
    Node names = JsonReader.parse(json("['build', 'cleanAll']"), FILE, false);

    assertThat(BuildScriptReader.toTaskFile(FILE, names).tasks())
        .containsExactly(functionTask("build"), functionTask("cleanAll"));
  }

  @Test
  void theFileNeedsTrust(@TempDir Path temporary) {
    assertThat(new BuildScriptReader().codeFiles(new TestProject(temporary).host(), FILE))
        .containsExactly(FILE);
  }

  private static Task functionTask(String name) {
    NodeScriptCall call = new NodeScriptCall("b-script", FILE, List.of(name));
    return new Task(
        name,
        SourceKind.B_SCRIPT,
        Location.of(FILE),
        Metadata.EMPTY,
        new NodeRecipe(name, "", FOLDER, call));
  }
}
