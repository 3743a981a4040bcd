package jog.core.source.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CmakeReaderTest {
  private static final String PROJECT = "cmake_minimum_required(VERSION 3.20)\nPROJECT (demo)\n";
  private static final String CONFIGURE = "$ cmake -S . -B build";
  private static final String BUILD = "$ cmake --build build";

  private TestProject project;
  private SourceProbe cmake;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary).write("CMakeLists.txt", PROJECT);
    cmake = new SourceProbe(project, SourceKind.CMAKE);
  }

  private void presets(String fields) {
    project.write("CMakePresets.json", "{" + fields.replace('\'', '"') + "}");
  }

  private List<String> presetNames() {
    return cmake.names().stream().filter(name -> name.contains(":")).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add_library(a)",
        "# project(a)",
        "#[=[\n]]\nproject(a)\n]=]",
        "set(a \"\\\"\nproject(a)\")",
        "set(a [[)\nproject(a)]])",
        "macro(m)\nproject(a)\nendmacro()"
      })
  void withoutAProjectThereAreNoTasks(String text) {
    project.write("CMakeLists.txt", text);
    assertThat(cmake.names()).isEmpty();
  }

  @Test
  void aBuildConfiguresUntilThatHasSucceeded() {
    assertThat(cmake.names()).containsExactly("configure", "build", "clean");
    assertThat(cmake.foldersAndWords("build", "-j4")).containsExactly(CONFIGURE, BUILD + " -j4");
    project.write("build/CMakeCache.txt", "");
    assertThat(cmake.foldersAndWords("build")).containsExactly(CONFIGURE, BUILD);
    project.write("build/cmake_install.cmake", "");
    assertThat(cmake.foldersAndWords("build")).containsExactly(BUILD);
    assertThat(cmake.foldersAndWords("install")).containsExactly(BUILD + " --target install");
  }

  @Test
  void aBuildFolderWithOtherFilesIsLeftAlone() {
    project.write("build/.gitkeep", "").write("build/debug/CMakeCache.txt", "");
    assertThat(cmake.foldersAndWords("configure")).containsExactly(CONFIGURE);
    project.write("build/release.sh", "");
    assertThat(cmake.foldersAndWords("configure")).containsExactly("$ cmake -S . -B cmake-build");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enable_testing()",
        "include(CTest)",
        "include(Dev)",
        "include(${PROJECT_SOURCE_DIR}/cmake/Dev.cmake)"
      })
  void testsAreBuiltFirst(String call) {
    project
        .write("CMakeLists.txt", PROJECT + call)
        .write("cmake/Dev.cmake", "include(${CMAKE_CURRENT_LIST_DIR}/Dev.cmake)\ninclude(CTest)");
    assertThat(cmake.foldersAndWords("test", "-R", "a"))
        .containsExactly(
            CONFIGURE, BUILD, "$ ctest --test-dir build --output-on-failure --no-tests=error -R a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(DEMO_TESTS)\nenable_testing()\nendif()",
        "if(EVERYTHING OR DEMO_TESTS)\ninclude(CTest)\nendif()",
        "enable_testing()\nif(PROJECT_IS_TOP_LEVEL AND DEMO_TESTS)\nadd_subdirectory(test)\nendif()"
      })
  void testsThatAreOffByDefaultAreTurnedOn(String calls) {
    project.write(
        "CMakeLists.txt", PROJECT + "option(DEMO_TESTS doc OFF)\noption(EVERYTHING doc)\n" + calls);
    String turnOn = CONFIGURE + " -DDEMO_TESTS=ON";
    assertThat(cmake.description("test")).contains("DEMO_TESTS");
    assertThat(cmake.foldersAndWords("build")).containsExactly(CONFIGURE, BUILD);
    assertThat(cmake.foldersAndWords("test")).hasSize(3).startsWith(turnOn, BUILD);
    project
        .write("build/CMakeCache.txt", "DEMO_TESTS:BOOL=OFF\n")
        .write("build/cmake_install.cmake", "");
    assertThat(cmake.foldersAndWords("test")).startsWith(turnOn, BUILD);
    project.write("build/CMakeCache.txt", "DEMO_TESTS:BOOL=on\n");
    assertThat(cmake.foldersAndWords("test")).startsWith(BUILD);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(NOT OFF_TESTS)\nenable_testing()\nendif()",
        "if(OFF_TESTS)\nelse()\nenable_testing()\nendif()",
        "if(OFF_TESTS OR ON_TESTS)\nenable_testing()\nendif()",
        "if(DEVELOPER)\nenable_testing()\nendif()",
        "enable_testing()\nif(OFF_TESTS)\ninclude(CTest)\nadd_subdirectory(slow_tests)\nendif()"
      })
  void otherOptionsAreLeftAlone(String calls) {
    String options = "option(OFF_TESTS doc OFF)\noption(ON_TESTS doc ON)\noption(DEVELOPER doc)\n";
    project.write("CMakeLists.txt", PROJECT + options + calls);
    assertThat(cmake.foldersAndWords("test")).startsWith(CONFIGURE, BUILD);
  }

  @Test
  void testsThatASubdirectoryEnablesRunThere() {
    project
        .write("CMakeLists.txt", PROJECT + "add_subdirectory(tests)")
        .write("tests/CMakeLists.txt", "enable_testing()");
    assertThat(cmake.foldersAndWords("test").get(2)).contains("--test-dir build/tests ");
  }

  @Test
  void aPartOfALargerBuildGetsThatBuildsTasks() {
    project
        .write("CMakeLists.txt", PROJECT + "add_subdirectory(part)")
        .write("part/CMakeLists.txt", PROJECT)
        .write("sample/CMakeLists.txt", PROJECT);
    project.in("part");
    assertThat(cmake.foldersAndWords("configure")).containsExactly(CONFIGURE);
    project.write("part/CMakeLists.txt", PROJECT + "if(PROJECT_IS_TOP_LEVEL)\nendif()");
    assertThat(cmake.foldersAndWords("configure")).containsExactly("part" + CONFIGURE);
    project.in("sample");
    assertThat(cmake.foldersAndWords("configure")).containsExactly("sample" + CONFIGURE);
  }

  @Test
  void customTargetsShowTheirCommentOrCommand() {
    project.write(
        "CMakeLists.txt",
        PROJECT
            + """
            add_custom_target(format tidy -i COMMAND echo done DEPENDS lib VERBATIM)
            if(DOXYGEN_FOUND)
              add_custom_target(docs COMMAND doxygen COMMENT "Make the manual")
            endif()
            add_custom_target(always ALL COMMAND a)
            add_custom_target(headers SOURCES a.h)
            add_custom_target(${name}_x COMMAND a)
            """);
    assertThat(cmake.names()).endsWith("clean", "format", "docs");
    assertThat(cmake.task("format").summary()).isEqualTo("tidy -i && echo done");
    assertThat(cmake.task("format").recipe().delegation().orElseThrow().prerequisites())
        .containsExactly("lib");
    assertThat(cmake.task("docs").summary()).isEqualTo("If DOXYGEN_FOUND: Make the manual");
    assertThat(cmake.task("docs").location().line()).isEqualTo(5);
    assertThat(cmake.foldersAndWords("docs")).endsWith(BUILD + " --target docs");
  }

  @Test
  void manyTargetsAreHidden() {
    project.write(
        "CMakeLists.txt",
        PROJECT
            + IntStream.range(0, 9)
                .mapToObj(i -> "add_custom_target(t" + i + " a)\n")
                .collect(Collectors.joining()));
    assertThat(cmake.names()).endsWith("clean");
  }

  @Test
  void eachKindOfPresetRunsAfterWhatItNeeds() {
    presets(
        """
        'configurePresets': [
          {'name': 'base', 'hidden': true, 'binaryDir': '${sourceDir}/$env{OUT}/${presetName}', 'environment': {'OUT': 'out'}},
          {'name': 'dev', 'inherits': 'base', 'displayName': 'For work'},
          {'name': 'lone', 'inherits': ['base']},
          {'name': 'bare'}],
        'buildPresets': [
          {'name': 'debug', 'configurePreset': 'dev', 'configuration': 'Debug'},
          {'name': 'fast', 'inherits': 'debug', 'configuration': 'Release'}],
        'testPresets': [
          {'name': 'ci', 'configurePreset': 'dev', 'configuration': 'Release'},
          {'name': 'lone', 'configurePreset': 'lone'}],
        'packagePresets': [{'name': 'zip', 'configurePreset': 'lone'}],
        'workflowPresets': [{'name': 'all', 'steps': [{'type': 'configure', 'name': 'dev'}]}]
        """);
    assertThat(presetNames())
        .containsExactly(
            "workflow:all",
            "configure:dev",
            "configure:lone",
            "configure:bare",
            "build:debug",
            "build:fast",
            "build:lone",
            "test:ci",
            "test:lone",
            "package:zip");
    assertThat(cmake.task("configure:dev").summary()).isEqualTo("For work");
    assertThat(cmake.foldersAndWords("configure:bare"))
        .containsExactly("$ cmake --preset bare -B build");
    assertThat(cmake.foldersAndWords("workflow:all"))
        .containsExactly("$ cmake --workflow --preset all");
    assertThat(cmake.foldersAndWords("test:ci"))
        .containsExactly(
            "$ cmake --preset dev", "$ cmake --build --preset fast", "$ ctest --preset ci");
    project.write("out/lone/CMakeCache.txt", "").write("out/lone/cmake_install.cmake", "");
    assertThat(cmake.foldersAndWords("package:zip"))
        .containsExactly("$ cmake --build out/lone", "$ cpack --preset zip");
  }

  @Test
  void thePlainTasksUseTheDefaultPresetOrTheOneInTheirFolder() {
    presets("'configurePresets': [{'name': 'default', 'binaryDir': 'out'}]");
    assertThat(cmake.foldersAndWords("build"))
        .containsExactly("$ cmake --preset default", "$ cmake --build out");
    presets("'configurePresets': [{'name': 'ninja', 'binaryDir': 'build'}]");
    assertThat(cmake.foldersAndWords("build")).containsExactly("$ cmake --preset ninja", BUILD);
    presets("'configurePresets': [{'name': 'wasm', 'binaryDir': 'out'}]");
    assertThat(cmake.foldersAndWords("build")).containsExactly(CONFIGURE, BUILD);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          true  | 'condition': {'type': 'equals', 'lhs': '${hostSystemName}', 'rhs': 'Linux'}
          false | 'condition': {'type': 'notEquals', 'lhs': '$penv{SET}', 'rhs': 'yes'}
          false | 'condition': {'type': 'inList', 'string': '$env{SET}', 'list': ['no']}
          false | 'condition': {'type': 'notMatches', 'string': '${presetName}', 'regex': '^p$'}
          false | 'condition': {'type': 'allOf', 'conditions': [true, {'type': 'const', 'value': false}]}
          true  | 'condition': {'type': 'anyOf', 'conditions': [false, {'type': 'new'}]}
          true  | 'condition': {'type': 'not', 'condition': {'type': 'matches', 'string': '', 'regex': '('}}
          true  | 'condition': {'type': 'equals', 'lhs': '$env{A}', 'rhs': ''}, 'environment': {'A': '$env{A}$env{A}'}
          false | 'inherits': 'off'
          true  | 'inherits': 'off', 'condition': null
          false | 'inherits': ['null', 'off']
          false | 'generator': 'Visual Studio 17 2022'
          false | 'cacheVariables': {'A': '$vendor{ide.path}'}
          """)
  void aPresetForAnotherMachineIsLeftOutWithItsUsers(boolean isListed, String fields) {
    project.env("SET", "yes");
    presets(
        """
        'configurePresets': [{'name': 'off', 'condition': false}, {'name': 'null', 'hidden': true, 'condition': null}, {'name': 'p', %s}],
        'buildPresets': [{'name': 'p', 'configurePreset': 'p'}],
        'workflowPresets': [{'name': 'p', 'steps': [{'type': 'build', 'name': 'p'}]}]
        """
            .formatted(fields));
    assertThat(presetNames())
        .isEqualTo(isListed ? List.of("workflow:p", "configure:p", "build:p") : List.of());
  }

  @Test
  void theUsersPresetsAndIncludesAreRead() {
    presets("'include': ['$penv{DIR}/more.json']");
    project
        .env("DIR", "cmake")
        .write(
            "cmake/more.json",
            "{\"include\": [\"more.json\"], \"configurePresets\": [{\"name\": \"team\"}]}")
        .write(
            "CMakeUserPresets.json",
            "{\"configurePresets\": [{\"name\": \"mine\", \"inherits\": \"team\"}]}");
    assertThat(presetNames()).containsExactly("configure:mine", "configure:team");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'version' 3",
        "'include': ['gone.json']",
        "'configurePresets': [{'name': 'a', 'inherits': ['a', 'a']}]"
      })
  void brokenPresetsLeaveThePlainTasks(String fields) {
    presets(fields);
    assertThat(cmake.problems()).singleElement().matches(problem -> problem.location().line() == 1);
    assertThat(cmake.names()).containsExactly("configure", "build", "clean");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", ")", "if(a)", "else()", "a(\"", "#[=", "a([==[", "\\", "include(\0)"})
  void unfinishedOrDeepTextIsNoError(String piece) {
    project.write("CMakeLists.txt", PROJECT + piece.repeat(20_000));
    assertThat(cmake.problems()).isEmpty();
    assertThat(cmake.names()).contains("build");
  }
}
