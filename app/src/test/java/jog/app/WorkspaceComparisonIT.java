package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import jog.app.support.Sandbox;
import jog.app.support.WorkspaceTool;
import jog.core.data.JsonWriter;
import jog.core.shell.PosixQuoting;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Generated workspaces, read by jog and by each real package manager. A workspace holds many
 * independent cases, so that each tool starts only once. JOG_TEST_SEED chooses other ones.
 */
class WorkspaceComparisonIT {
  private static final long SEED =
      Long.parseLong(System.getenv().getOrDefault("JOG_TEST_SEED", "1"));

  private static final List<String> FOLDERS =
      words("p p/a p/a/x p/a/x/deep p/b p/b/x p/ab p/.h p/.h/x p/a/node_modules/n q/1 q/2");
  private static final List<String> GLOBS =
      words(
          """
          p p/a p/b p/a/x p/* p/** p/**/* p/*/* p/a/* p/a/** **/x **/x/** ** * */* p/a* p/? p/[ab]
          p/{a,b} {p/a,q/*} q/{1..2} p/.* p/.h/* p/@(a|b) p/+(a|b) p/*/x p/**/deep p/*/** p/a*/**
          """);
  private static final List<String> KINDS =
      words("dependencies devDependencies optionalDependencies peerDependencies");
  private static final List<String> VERSIONS =
      words("1.2.3 1.2.3 1.0.0 2.0.0 0.2.5 0.0.3 1.2.3-beta.10 2.0.0-rc.1 1.2.3+build");
  private static final List<String> RANGES =
      List.of(
          """
          *,x,1,1.x,1.2,1.2.3,=1.2.3,v1.2.3,^1,^1.2.4,^0.2,^0.0.3,^0.0.2,^0,~1.2.0,~1.0,~1,>1.2,>1.2.2,\
          >= 1.2.3,<=1.2,<2,>=1 <2,1.0 - 1.2,1.2.4 - 2,^0.2.0 || ^2,^1.2.3-beta.9,>=2.0.0-0,latest\
          """
              .split(","));

  /** LIB is the library's name, and RANGE one of the ranges. */
  private static final List<String> SPECIFIERS =
      words(
          """
          RANGE RANGE RANGE RANGE RANGE RANGE workspace:RANGE workspace:RANGE workspace:* workspace:^
          workspace:~ workspace:LIB@* workspace:../LIB workspace:p/LIB npm:LIB@RANGE file:../LIB ../LIB
          link:../LIB portal:../LIB catalog: catalog:next github:someone/LIB
          """);

  @RegisterExtension final Sandbox box = new Sandbox();

  private final Random random = new Random(SEED);

  @ParameterizedTest
  @EnumSource(WorkspaceTool.class)
  void patternsSelectTheSameMembers(WorkspaceTool tool) {
    Map<String, List<String>> patternsByCase = new LinkedHashMap<>();
    for (int i = 0; i < 40; i++) {
      String top = "c" + i;
      FOLDERS.forEach(folder -> writePackage(top + "/" + folder, Map.of("version", "1.0.0")));
      List<String> patterns = new ArrayList<>();
      // Yarn 1 takes two spellings of a folder for two members.
      String prefix = (random.nextInt(8) == 0 ? "./" : "") + top + "/";
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        String mark = random.nextInt(3) == 0 ? "!" : "";
        patterns.add(mark + prefix + pick(GLOBS));
      }
      patternsByCase.put(top + "/", patterns);
    }
    tool.declare(box, patternsByCase.values().stream().flatMap(List::stream).toList());

    Set<String> expected = tool.members(box);
    Set<String> actual = jogsMembers("-r");

    assertThat(expected).hasSizeGreaterThan(20);
    SoftAssertions.assertSoftly(
        softly ->
            patternsByCase.forEach(
                (top, patterns) ->
                    softly
                        .assertThat(below(top, actual))
                        .as("%s", patterns)
                        .isEqualTo(below(top, expected))));
  }

  @ParameterizedTest
  @EnumSource(WorkspaceTool.class)
  void specifiersGiveTheSameDependencies(WorkspaceTool tool) throws IOException {
    tool.declare(box, List.of("p/*"));
    box.write(".npmrc", "link-workspace-packages=true");
    Files.createDirectories(box.path("node_modules"));
    Map<String, Object> casesByLibrary = new LinkedHashMap<>();
    for (int i = 0; i < 150; i++) {
      String library = "lib" + i;
      String version = pick(VERSIONS);
      Map<String, Object> dependencies = new HashMap<>();
      for (int count = random.nextInt(5) == 0 ? 2 : 1; count > 0; count--) {
        dependencies.put(pick(KINDS), Map.of(library, specifier(tool, library)));
      }
      casesByLibrary.put("p/" + library, List.of(version, dependencies));
      writePackage("p/" + library, Map.of("name", library, "version", version));
      Map<String, Object> app = new HashMap<>(dependencies);
      app.putAll(Map.of("name", "app" + i, "version", "1.0.0"));
      writePackage("p/app" + i, app);
      for (String name : List.of(library, "app" + i)) {
        Files.createSymbolicLink(box.path("node_modules/" + name), Path.of("../p", name));
      }
    }

    Set<String> expected = tool.usedLibraries(box);
    Set<String> actual = jogsMembers("-w", "app*...");

    assertThat(expected).hasSizeBetween(5, 145);
    SoftAssertions.assertSoftly(
        softly ->
            casesByLibrary.forEach(
                (library, facts) ->
                    softly
                        .assertThat(actual.contains(library))
                        .as("%s", facts)
                        .isEqualTo(expected.contains(library))));
  }

  private String specifier(WorkspaceTool tool, String library) {
    String specifier = pick(SPECIFIERS);
    // npm cannot install a project that has this protocol.
    return tool == WorkspaceTool.NPM && specifier.startsWith("workspace:")
        ? pick(RANGES)
        : specifier.replace("LIB", library).replace("RANGE", pick(RANGES));
  }

  private void writePackage(String folder, Map<String, Object> fields) {
    Map<String, Object> json = new HashMap<>(fields);
    json.putIfAbsent("name", folder.replace('/', '-'));
    json.put("scripts", Map.of("where", "echo @@" + folder));
    box.write(folder + "/package.json", JsonWriter.pretty(json));
  }

  private Set<String> jogsMembers(String... flags) {
    return box.sh("jog --list " + PosixQuoting.joinWords(List.of(flags))).lines().stream()
        .map(line -> line.substring(line.indexOf("@@") + 2))
        .collect(Collectors.toSet());
  }

  private static List<String> below(String top, Set<String> folders) {
    return folders.stream().filter(folder -> folder.startsWith(top)).sorted().toList();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
