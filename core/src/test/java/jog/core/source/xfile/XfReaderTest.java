package jog.core.source.xfile;

import static jog.core.source.RecipeDriver.program;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.ProblemDetail;
import jog.core.source.RecipeDriver;
import jog.core.task.EnvVar;
import jog.core.task.ProcessSpec;
import jog.core.task.RelativePath;
import jog.core.task.Task;
import jog.core.task.ToolBehavior;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XfReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private List<String> find(ToolBehavior.CatchAllFiles files) {
    Host host = project.host();
    return new XfReader(host, files)
        .filesIn(host, project.root(), host.nameLookup(project.root())).stream()
            .map(FilePaths::name)
            .toList();
  }

  private Task read(String path) {
    Host host = project.host();
    return new XfReader(host, ToolBehavior.CatchAllFiles.ALL)
        .read(host, project.path(path))
        .tasks()
        .get(0);
  }

  private List<String> configuredPrefixes() {
    return XfRule.readConfigured(project.host()).stream().map(XfRule::namePrefix).toList();
  }

  @Test
  void rulesSplitAtTheFirstColonAndOtherLinesAreSkipped() {
    project.write("~/.xf", "# a:comment\n\nno colon\n :no name\n Makefile :make a:b\n");

    assertThat(XfRule.readConfigured(project.host()))
        .containsExactly(
            new XfRule("makefile", "make a:b", new Location(project.path("~/.xf"), 5, 0)));
  }

  @Test
  void readsThePrimaryConfigAndThenTheOneInTheConfigFolder() {
    project
        .write("~/.xf", "home:x")
        .write("~/.config/xf/xf", "config:x")
        .write("~/Library/Application Support/xf/xf", "library:x")
        .write("~/xdg/xf/xf", "xdg:x")
        .env("XF_CONFIG_PATH", "~/named");
    assertThat(configuredPrefixes()).containsExactly("home", "config");

    project.write("~/named", "named:x").os(Os.MACOS);
    assertThat(configuredPrefixes()).containsExactly("named", "library");

    project.env("XDG_CONFIG_HOME", project.path("~/xdg").toString());
    assertThat(configuredPrefixes()).containsExactly("named", "xdg");
  }

  @Test
  void theFirstRuleThatMatchesAFileByPrefixInAnyCaseWins() {
    project
        .write("~/.xf", "missing:x\nfolder:x\nrun:x\nbuild:x")
        .write("folder/x", "")
        .write("build", "")
        .write("RUN.py", "");

    assertThat(find(ToolBehavior.CatchAllFiles.ALL)).containsExactly("RUN.py");
    assertThat(find(ToolBehavior.CatchAllFiles.XFILE_ONLY)).isEmpty();
  }

  @Test
  void theBuiltInRulesApplyOnlyUnderXfsNameAndComeLast() {
    project.write("~/.xf", "zfile:x").write("Taskfile", "");
    assertThat(find(ToolBehavior.CatchAllFiles.ALL)).isEmpty();
    assertThat(find(ToolBehavior.CatchAllFiles.XF_RULES_ONLY)).containsExactly("Taskfile");

    project.write("zfile", "");
    assertThat(find(ToolBehavior.CatchAllFiles.XF_RULES_ONLY)).containsExactly("zfile");
  }

  @Test
  void expandsVariablesWithoutSplittingPaths() {
    project.write("~/.xf", "other:x\nrun:tool $file $@ --dir=$fileDir $currentDir").in("a $b/src");
    String folder = project.path("a $b").toString();
    String file = folder + "/run.py";
    String current = folder + "/src";

    ProcessSpec process =
        new RecipeDriver(project.host())
            .withArguments("x", "y")
            .onlyProcess(read("a $b/run.py").recipe());

    assertThat(process.command())
        .isEqualTo(program("tool", file, "x", "y", "--dir=" + folder, current));
    assertThat(process.folder()).isEqualTo(RelativePath.of(Path.of(folder)));
    assertThat(EnvVar.toMap(process.environment()))
        .isEqualTo(Map.of("XF_FILE", file, "XF_FILE_DIR", folder, "XF_CURRENT_DIR", current));
  }

  @Test
  void refusesARuleWithoutACommand() {
    project.write("~/.xf", "run:");

    assertThat(detailOf(() -> read("run"))).isEqualTo(new XfileProblem.NoProgramNamed());
  }

  @Test
  void refusesAFileThatNoRuleMatches() {
    assertThat(detailOf(() -> read("run")))
        .isEqualTo(new XfileProblem.NoMatchingXfRule())
        .returns("no rule of xf fits it", ProblemDetail::cause)
        .returns("", ProblemDetail::fix);
  }
}
