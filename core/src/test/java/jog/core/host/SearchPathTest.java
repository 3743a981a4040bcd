package jog.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchPathTest {
  @TempDir Path temporary;
  private TestProject project;

  @BeforeEach
  void createProject() {
    project = new TestProject(temporary);
  }

  @Test
  void findsTheFirstExecutableFile() {
    project
        .write("a/tool", "plain")
        .write("b/tool/file", "")
        .write("c/tool", "#!")
        .write("d/tool", "#!");
    SearchPath path = new SearchPath(project.host(), "a:b:in\0valid:c:d");
    assertThat(path.find("tool")).contains(project.path("c/tool"));
    assertThat(path.find("tool", file -> !file.startsWith(project.path("c"))))
        .contains(project.path("d/tool"));
    assertThat(path.find("d/tool")).contains(project.path("d/tool"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a\0", "caf\uDCE9", "missing"})
  void findsNothingForAnImpossibleName(String program) {
    assertThat(new SearchPath(project.host(), ".").find(program)).isEmpty();
  }

  @Test
  void addsFoldersButNotOneWhoseNameHasTheSeparator() {
    SearchPath path = SearchPath.of(project.env("PATH", "").host());
    assertThat(path.prepend(List.of(Path.of("/a"), Path.of("/b:c"))).append(Path.of("/z")).value())
        .isEqualTo("/a:/usr/local/bin:/usr/bin:/bin:/z");
  }

  @Test
  void remembersAResultUntilTheProjectIsLoadedAgain() {
    Host host = project.env("PATH", project.path("bin").toString()).host();
    assertThat(SearchPath.of(host).find("tool")).isEmpty();
    project.write("bin/tool", "#!");
    assertThat(SearchPath.of(host).find("tool")).isEmpty();
    assertThat(SearchPath.of(host.withEmptyMemo()).find("tool")).contains(project.path("bin/tool"));
  }

  @ParameterizedTest
  @CsvSource({"bin,tool", "/missing:bin,tool", "/missing,bin/tool"})
  void aRelativeResultIsNotReusedInAnotherFolder(String value, String program) {
    Host host = project.write("member/bin/tool", "#!").host();
    assertThat(new SearchPath(host, value).find(program)).isEmpty();
    assertThat(new SearchPath(host.workingIn(project.path("member")), value).find(program))
        .contains(project.path("member/bin/tool"));
  }

  @Test
  void windowsNeedsAnExtensionFromPathExt() {
    project
        .os(Os.WINDOWS)
        .env("PATH", "a;b")
        .write("a/npm", "#!")
        .write("b/npm.cmd", "")
        .write("b/git.exe", "")
        .write("b/a*.exe", "");
    SearchPath path = SearchPath.of(project.host());
    assertThat(path.find("npm")).contains(project.path("b/npm.cmd"));
    assertThat(path.find("git.exe")).contains(project.path("b/git.exe"));
    assertThat(path.find("a*")).isEmpty();
    assertThat(Stream.of("npm", "git", "missing").filter(path::isBatchFile)).containsExactly("npm");
    assertThat(SearchPath.of(project.env("PATHEXT", ".EXE").host()).find("npm")).isEmpty();
  }
}
