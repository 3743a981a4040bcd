package jog.core.source.cargo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CargoReaderTest {
  private static final String PACKAGE = "[package]\nname = 'app'\nedition = '2021'\n";

  private TestProject project;
  private SourceProbe cargo;

  @BeforeEach
  void createPackage(@TempDir Path folder) {
    project = new TestProject(folder).write("Cargo.toml", PACKAGE);
    cargo = new SourceProbe(project, SourceKind.CARGO);
  }

  private List<String> runs() {
    return cargo.names().stream().filter(name -> name.startsWith("run")).toList();
  }

  private void member(String folder, String name, String more) {
    project
        .write(folder + "/Cargo.toml", PACKAGE.replace("app", name) + more)
        .write(folder + "/src/main.rs", "");
  }

  @Test
  void aLibraryHasNothingToRunOrBench() {
    assertThat(cargo.names())
        .containsExactly(
            "build", "test", "build-release", "check", "clippy", "fmt", "doc", "clean");
    assertThat(cargo.words("test", "a", "--", "--nocapture"))
        .isEqualTo("cargo test a -- --nocapture");
  }

  @Test
  void argumentsOfRunGoToTheProgram() {
    project.write("src/main.rs", "");
    assertThat(runs()).containsExactly("run");
    assertThat(cargo.words("run")).isEqualTo("cargo run");
    assertThat(cargo.words("run", "--release")).isEqualTo("cargo run -- --release");
  }

  @Test
  void eachBinaryIsListedOnlyWhereNoneIsTheDefault() {
    project.write("src/main.rs", "").write("src/bin/a.rs", "").write("src/bin/b/main.rs", "");
    project.write("src/bin/.c.rs", "").write("src/bin/shared/mod.rs", "");
    assertThat(runs()).containsExactly("run:app", "run:a", "run:b");
    project.write("Cargo.toml", PACKAGE + "default-run = 'b'\n");
    assertThat(runs()).containsExactly("run");
    assertThat(cargo.words("run")).isEqualTo("cargo run");
    assertThat(cargo.words("run:a", "x")).isEqualTo("cargo run --bin a -- x");
  }

  @Test
  void manyBinariesComeLast() {
    "abcdef".chars().forEach(letter -> project.write("src/bin/" + (char) letter + ".rs", ""));
    assertThat(cargo.names()).containsSequence("clean", "run:a");
  }

  @Test
  void aDeclaredBinaryReplacesTheOneAtItsPathAndGetsItsFeatures() {
    project.write("src/main.rs", "");
    project.write(
        "Cargo.toml",
        PACKAGE + "[[bin]]\nname = 'x'\npath = './src/main.rs'\nrequired-features = ['a', 'b']\n");
    assertThat(runs()).containsExactly("run");
    assertThat(cargo.words("run")).isEqualTo("cargo run --features a,b");
  }

  @ParameterizedTest
  @CsvSource({
    "edition = \"2021\", 2",
    "edition.workspace = true, 2",
    "'', 1",
    "edition = \"2015\", 1",
    "autobins = true, 2",
    "autobins = false, 1"
  })
  void discoveryDependsOnTheEditionAndAutobins(String line, int count) {
    project
        .write("src/main.rs", "")
        .write(
            "Cargo.toml",
            "[package]\nname = 'app'\n" + line + "\n[[bin]]\nname = 'x'\npath = 'x.rs'\n");
    assertThat(runs()).hasSize(count);
  }

  @Test
  void benchNeedsABenchmark() {
    project.write("benches/data.csv", "");
    assertThat(cargo.names()).doesNotContain("bench");
    project.write("benches/speed.rs", "");
    assertThat(cargo.names()).contains("bench");
    project.write("Cargo.toml", PACKAGE + "autobenches = false\n");
    assertThat(cargo.names()).doesNotContain("bench");
  }

  @Test
  void aVirtualWorkspaceRunsTheBinariesOfItsDefaultMembers() {
    String workspace = "[workspace]\nmembers = ['crates/*']\nexclude = ['crates/old']\n";
    project.write("Cargo.toml", workspace);
    List.of("a", "b", "old").forEach(name -> member("crates/" + name, name, ""));
    assertThat(runs()).containsExactly("run:a", "run:b");
    assertThat(cargo.names()).doesNotContain("test-workspace");
    project.write("Cargo.toml", workspace + "default-members = ['crates/b']\n");
    assertThat(cargo.words("run", "x")).isEqualTo("cargo run -p b -- x");
    assertThat(cargo.words("test-workspace")).isEqualTo("cargo test --workspace");
  }

  @Test
  void binariesOfOneNameGoByTheirPackagesAndABrokenMemberHidesNone() {
    project.write("Cargo.toml", "[workspace]\nmembers = ['a', 'b', 'c']\n");
    List.of("a", "b")
        .forEach(name -> member(name, name, "[[bin]]\nname = 'x'\npath = 'src/main.rs'\n"));
    member("c", "c", "[oops\n");
    assertThat(runs()).containsExactly("run:a:x", "run:b:x");
    assertThat(cargo.locatedCauses()).singleElement().asString().startsWith("Cargo.toml:4");
  }

  @Test
  void aliasesMergeFromHereUpward() {
    project.write(".cargo/config.toml", "[alias]\nx = 'check'\nl = ['run', '--']\nfar = 'doc'\n");
    project
        .in("a")
        .write("a/Cargo.toml", PACKAGE)
        .write("a/.cargo/config.toml", "alias.unread = 'doc'\n");
    project.write("a/.cargo/config", "[alias]\nx = 'tree'\nl = ['a b']\n");
    assertThat(cargo.names()).containsSequence("x", "l", "far").doesNotContain("unread");
    assertThat(cargo.task("x").summary()).isEqualTo("cargo tree");
    assertThat(cargo.task("l").summary()).isEqualTo("cargo run -- 'a b'");
    assertThat(cargo.words("x", "-q")).isEqualTo("cargo x -q");
  }

  @Test
  void anAliasReplacesAnExternalCommandButNoBuiltInOne() {
    project.write(
        ".cargo/config.toml",
        "[alias]\nbuild = 'doc'\nfmt = 'doc'\nn = 1\n'+x' = 'doc'\n'-v' = 'doc'\n");
    assertThat(cargo.task("build").summary()).isEqualTo("Compile for debugging");
    assertThat(cargo.task("fmt").summary()).isEqualTo("cargo doc");
    assertThat(cargo.names()).doesNotContain("n", "+x", "-v");
    assertThat(cargo.locatedCauses())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("config.toml:2 cargo ignores"),
            second -> assertThat(second).startsWith("config.toml:4 the alias `n`"));
  }

  @Test
  void includesAreFollowedOnceAndPersonalAliasesAreHidden() {
    project.write(".cargo/config.toml", "include = ['a.toml', {path = 'b.toml'}]\n");
    project.write(".cargo/a.toml", "include = ['config.toml']\nalias.x = 'first'\n");
    project
        .write(".cargo/b.toml", "alias.x = 'last'\n")
        .write("~/.cargo/config.toml", "alias.mine = 'doc'\n");
    assertThat(cargo.task("x").summary()).isEqualTo("cargo last");
    assertThat(cargo.names()).doesNotContain("mine");
    assertThat(cargo.words("mine")).isEqualTo("cargo mine");
  }

  @Test
  void aBrokenConfigurationLeavesTheCommands() {
    project.write(".cargo/config.toml", "[alias\n");
    assertThat(cargo.names()).contains("build");
    assertThat(cargo.locatedCauses()).singleElement().asString().startsWith("config.toml:1");
  }

  @Test
  void aManifestThatCargoRefusesGivesOneProblem() {
    for (String text : List.of("", "[package\n", "a = " + "[".repeat(5_000))) {
      project.write("Cargo.toml", text);
      assertThat(cargo.names()).isEmpty();
      assertThat(cargo.locatedCauses()).singleElement().asString().startsWith("Cargo.toml:1");
    }
  }
}
