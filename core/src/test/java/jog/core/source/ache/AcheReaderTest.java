package jog.core.source.ache;

import static jog.core.source.JsonText.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.JsonReader;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.problem.Location;
import jog.core.source.node.NodeRecipe;
import jog.core.source.node.NodeScriptCall;
import jog.core.task.Metadata;
import jog.core.task.SourceKind;
import jog.core.task.Task;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcheReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private static Node reported(String text) {
    return JsonReader.parse(json(text), Path.of("reported.json"), false);
  }

  @Test
  void everyModuleInTheFolderNeedsTrust() {
    for (String name : List.of("a.js", "b.cjs", "c.mjs", "d.json", "e.js/f.js")) {
      project.write("achefiles/" + name, "");
    }

    assertThat(new AcheReader().codeFiles(project.host(), project.path("achefiles")))
        .map(FilePaths::name)
        .containsExactly("a.js", "b.cjs", "c.mjs");
  }

  @Test
  void aSingleAchefileNeedsTrust() {
    Path file = project.write("achefile.js", "").path("achefile.js");

    assertThat(new AcheReader().codeFiles(project.host(), file)).containsExactly(file);
  }

  @Test
  void anExportBecomesAKebabCaseTaskInTheProjectsFolder() {
    Path module = project.path("achefiles/db.js");
    Node exports = reported("{'seedDb': {'command': ' psql\\u0000 ', 'usage': 'Fill it'}}");
    NodeScriptCall call = new NodeScriptCall("ache", module, List.of("seedDb", "seed-db"));

    assertThat(AcheReader.toTaskFile(project.path("achefiles"), Map.of(module, exports)).tasks())
        .containsExactly(
            new Task(
                "seed-db",
                SourceKind.ACHE,
                Location.of(module),
                Metadata.ofDescription("Fill it"),
                new NodeRecipe("seed-db", "psql", project.root(), call)));
  }

  @Test
  void aLaterModuleReplacesATaskOfTheSameName() {
    Map<Path, Node> modules = new LinkedHashMap<>();
    modules.put(
        project.path("achefiles/a.js"),
        reported("{'x': {'command': 'old'}, 'y': {'command': 'y'}}"));
    modules.put(project.path("achefiles/b.js"), reported("{'x': {'command': 'new'}}"));

    assertThat(AcheReader.toTaskFile(project.path("achefiles"), modules).tasks())
        .extracting(Task::commandLine)
        .containsExactly("new", "y");
  }
}
