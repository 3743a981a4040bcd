package jog.core.source.xfile;

import static jog.core.source.RecipeDriver.program;
import static jog.core.source.RecipeDriver.taskNamed;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.host.Host;
import jog.core.host.Os;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XfileReaderTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
  }

  private Task read(String name, String text) {
    Host host = project.write(name, text).in("src").host();
    return taskNamed(
        new XfileReader(ToolBehavior.CatchAllFiles.ALL).read(host, project.path(name)), name);
  }

  private ProcessSpec run(Task task) {
    return new RecipeDriver(project.host()).withArguments("a b", "c").onlyProcess(task.recipe());
  }

  @ParameterizedTest
  @CsvSource({"ALL, xfile ngsfile", "XFILE_ONLY, xfile", "XF_RULES_ONLY, ''"})
  void theToolDecidesWhichFilesCount(ToolBehavior.CatchAllFiles files, String names) {
    assertThat(String.join(" ", new XfileReader(files).fileNames())).isEqualTo(names);
  }

  @Test
  void anExclamationMarkRunsTheWholeFileAsOneCommandInTheCurrentFolder() {
    assertThat(run(read("xfile", "!make -C 'x y' # comment\n-j2\n")))
        .isEqualTo(
            new ProcessSpec(
                "xfile",
                program("make", "-C", "x y", "-j2", "a b", "c"),
                RelativePath.of(project.path("src")),
                List.of(),
                ProcessSpec.Role.HOOK));
  }

  @Test
  void aGreaterThanSignRunsInTheFilesFolderAndNamesTheCurrentOne() {
    ProcessSpec process = run(read("xfile", ">make"));

    assertThat(process.command()).isEqualTo(program("make", "a b", "c"));
    assertThat(process.folder()).isEqualTo(RelativePath.of(project.root()));
    assertThat(EnvVar.toMap(process.environment()))
        .isEqualTo(Map.of("X_INVOCATION_DIR", project.path("src").toString()));
  }

  @Test
  void aScriptRunsItself() {
    Task task = read("xfile", "#!/bin/sh\necho");

    assertThat(task.commandLine()).isEqualTo("./xfile $@");
    assertThat(run(task).command())
        .isEqualTo(program(project.path("xfile").toString(), "a b", "c"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!/usr/bin/env python3 -u", "#!/usr/bin/python3 -u"})
  void onWindowsAScriptsInterpreterIsCalledByName(String shebang) {
    project.os(Os.WINDOWS);

    assertThat(run(read("xfile", shebang + "\r\nprint()")).command())
        .isEqualTo(program("python3", "-u", project.path("xfile").toString(), "a b", "c"));
  }

  @Test
  void ngsRunsAnNgsfileInItsFolder() {
    ProcessSpec process = run(read("ngsfile", "anything"));

    assertThat(process.command()).isEqualTo(program("ngs", ".", "a b", "c"));
    assertThat(process.folder()).isEqualTo(RelativePath.of(project.root()));
  }

  @Test
  void refusesAFileThatDoesNotStartWithAMarker() {
    assertThat(detailOf(() -> read("xfile", " !make")))
        .isEqualTo(new XfileProblem.UnknownXfileMarker())
        .returns("an xfile starts with `#!`, `!` or `>`", ProblemDetail::cause)
        .returns("Write a script with a shebang, or `!command`.", ProblemDetail::fix);
  }

  @Test
  void refusesAnEmptyCommand() {
    assertThat(detailOf(() -> read("xfile", "!\n")))
        .isEqualTo(new XfileProblem.NoProgramNamed())
        .returns("it names no program", ProblemDetail::cause)
        .returns("Write one, as in `!make`.", ProblemDetail::fix);
  }
}
