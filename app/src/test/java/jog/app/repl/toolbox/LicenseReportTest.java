package jog.app.repl.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.testing.Refusals;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicenseReportTest {
  private final TestProject project;

  LicenseReportTest(@TempDir Path temporary) {
    project = new TestProject(temporary).in("sub");
  }

  private void install(String path, String manifest) {
    project.write("node_modules/" + path + "/package.json", manifest);
  }

  private List<String> report(String... arguments) {
    return LicenseReport.generate(project.host(), project.host().directory(), List.of(arguments));
  }

  @Test
  void findsPackagesInEveryLayoutAndLicencesInEveryForm() {
    install("a", "{\"license\": \"MIT\"}");
    install("@s/b", "{\"name\": \"@s/b\", \"license\": {\"type\": \"0BSD\"}}");
    install("a/node_modules/c", "{\"licenses\": [{\"type\": \"MIT\"}, {\"type\": \"ISC\"}]}");
    install(".pnpm/d@1/node_modules/d", "{}");
    install("broken", "{");
    project.write("node_modules/.bin/tool", "");
    assertThat(report())
        .containsExactly(
            "0BSD",
            "   @s/b",
            "ISC",
            "   c",
            "MIT",
            "   a",
            "   c",
            "UNKNOWN",
            "   broken",
            "   d");
  }

  @Test
  void filtersIgnoreCaseAndNamesOmitsThePackages() {
    install("a", "{\"license\": \"MIT\"}");
    install("b", "{\"license\": \"ISC\"}");
    assertThat(report("mI")).containsExactly("MIT", "   a");
    assertThat(report("names")).containsExactly("ISC", "MIT");
  }

  @Test
  void aLinkedPackageIsReadOnce() throws IOException {
    install("a", "{\"license\": \"MIT\"}");
    Files.createSymbolicLink(project.path("node_modules/link"), project.path("node_modules/a"));
    assertThat(report()).containsExactly("MIT", "   a");
  }

  @Test
  void refusesWithoutNodeModules() {
    assumeTrue(
        FilePaths.selfAndAncestors(project.root()).stream()
            .noneMatch(folder -> Files.exists(folder.resolve("node_modules"))));
    assertThat(Refusals.detailOf(() -> report())).isEqualTo(new ToolboxProblem.NoNodeModules());
  }
}
