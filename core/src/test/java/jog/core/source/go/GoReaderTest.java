package jog.core.source.go;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoReaderTest {
  private static final String MAIN = "package main\n";

  private TestProject project;
  private SourceProbe go;

  @BeforeEach
  void createModule(@TempDir Path folder) {
    project = new TestProject(folder).write("go.mod", "module \"example.test/tool/v2\" // note\n");
    go = new SourceProbe(project, SourceKind.GO);
  }

  @Test
  void aLibraryHasNothingToRun() {
    project.write("lib.go", "/* package main */\npackage lib\n").write("a_test.go", MAIN);
    project.write("_a.go", MAIN).write("a_windows_amd64.go", MAIN).write("a_wasm.go", MAIN);
    assertThat(go.names()).containsExactly("build", "test", "vet", "fmt", "tidy");
  }

  @ParameterizedTest
  @CsvSource({
    "test, -run X, -run X ./...",
    "test, ./pkg, ./pkg",
    "test, -v example.test/a -run X, -v example.test/a -run X",
    "test, -run ./pkg, -run ./pkg ./...",
    "test, --count=1 -race, --count=1 -race ./...",
    "test, -v -update now, -v ./... -update now",
    "test, -newer ./pkg, -newer ./pkg",
    "test, -args ./file, ./... -args ./file",
    "test, -v -- ./file, -v ./... -- ./file",
    "test, -run, -run",
    "build, -o out -tags a, -o out -tags a ./...",
    "build, -o out ., -o out .",
    "vet, -printf, -printf ./..."
  })
  void everyPackageIsTakenUnlessOneIsNamed(String verb, String typed, String passed) {
    assertThat(go.words(verb, typed.split(" "))).isEqualTo("go " + verb + " " + passed);
  }

  @Test
  void aLoneProgramIsRunWithTheArguments() {
    project.write("cmd/serve/serve.go", "\uFEFF// A server.\r\npackage main // here\r\n");
    project.write("cmd/shared/a.go", "package shared\n").write("cmd/_old/main.go", MAIN);
    project.write("cmd/other/main.go", MAIN).write("cmd/other/go.mod", "module other\n");
    assertThat(go.words("run", "-v")).isEqualTo("go run ./cmd/serve -v");
    assertThat(go.words("build-serve", "-race")).isEqualTo("go build -race ./cmd/serve");
    assertThat(go.names()).noneMatch(name -> name.startsWith("run:"));
  }

  @Test
  void ofSeveralProgramsOnlyTheRootsIsTheDefault() {
    project.write("cmd/a/main.go", MAIN).write("cmd/tool/main.go", MAIN);
    assertThat(go.names()).contains("run:a", "run:tool").doesNotContain("run");
    project.write("main.go", MAIN);
    assertThat(go.words("run")).isEqualTo("go run .");
    assertThat(go.words("build-tool")).isEqualTo("go build .");
    assertThat(go.words("run:cmd/tool")).isEqualTo("go run ./cmd/tool");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "//go:build ignore; false",
        "//go:build !windows && (unix || plan9) && go1.18; true",
        "//go:build linux && tools; false",
        "//go:build !(linux); false",
        "// +build mage; false",
        "// +build darwin linux,!tools; true"
      })
  void aBuildConstraintDecidesWhetherAFileCounts(String line, boolean counts) {
    project.write("gen.go", line + "\n\n" + MAIN);
    assertThat(go.names().contains("run")).isEqualTo(counts);
  }

  @Test
  void lintNeedsAConfigurationHereOrAbove() {
    project.write(".golangci.toml", "").in("a").write("a/go.mod", "module a\n");
    assertThat(go.words("lint", "--fix")).isEqualTo("golangci-lint run --fix");
  }

  @Test
  void aWorkspaceNamesItsModules() {
    project
        .in("w")
        .write(
            "w/go.work",
            "use ()\nuse a\nreplace (\n use x => ./y\n)\nuse(\n\t\"./b c\" // x\n ./gone\n)\n");
    project
        .write("w/a/go.mod", "module a\n")
        .write("w/b c/go.mod", "module b\n")
        .write("w/a/main.go", MAIN);
    assertThat(go.names()).containsExactly("build", "test", "run", "vet", "sync", "build-a");
    assertThat(go.run("test").words()).containsExactly("go", "test", "./a/...", "./b c/...");
    assertThat(go.words("run")).isEqualTo("go run ./a");
    assertThat(go.locatedCauses())
        .containsExactly("go.work:8 the workspace uses `./gone`, which has no go.mod");
  }

  @Test
  void aModuleBesideAWorkspaceCanTestItAllUnlessThatIsTurnedOff() {
    project.write("go.work", "use .\nuse ./a\n").write("a/go.mod", "module a\n");
    assertThat(go.words("test")).isEqualTo("go test ./...");
    assertThat(go.words("test-workspace")).isEqualTo("go test ./... ./a/...");
    project.env("GOWORK", "off");
    assertThat(go.names()).doesNotContain("test-workspace");
  }

  @Test
  void oddTextIsLeftToGo() {
    project.write("go.mod", "module \"" + "\\".repeat(100_001) + "\n" + "(\n".repeat(50_000));
    project
        .write("a.go", "//go:build " + "(!".repeat(50_000) + "\n/*")
        .write("b.go", "package")
        .write("main.go/x", "");
    project.write("z.go", MAIN);
    assertThat(go.names()).contains("build", "run");
    assertThat(go.locatedCauses()).isEmpty();
  }
}
