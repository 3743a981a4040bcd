package jog.core.source.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.Delegation;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradleReaderTest {
  private TestProject project;
  private SourceProbe gradle;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    gradle = new SourceProbe(project, SourceKind.GRADLE);
  }

  @Test
  void anEmptyScriptOnlyPassesNamesOn() {
    project.write("settings.gradle", "");
    assertThat(gradle.names()).containsExactly("tasks");
    assertThat(gradle.foldersAndWords("other", "--info")).containsExactly("$ gradle other --info");
    assertThat(gradle.foldersAndWords(":app:test")).containsExactly("$ gradle :app:test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plugins { id 'application' }",
        "plugins { id('x') apply false; application }",
        "plugins {\n id('org.gradle.application')\n id('x') apply false\n}",
        "plugins { `application` }",
        "apply plugin: 'application'",
        "apply(plugin = \"application\")",
        "apply { plugin('application') }",
        "pluginManager.apply('application')",
        "allprojects { apply plugin: 'application' }"
      })
  void aPluginIsAppliedInManyWays(String script) {
    project.write("build.gradle", script);
    assertThat(gradle.names())
        .containsExactly("run", "build", "test", "check", "assemble", "clean", "tasks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// apply plugin: 'java'\n/* task a {} */",
        "println \"apply plugin: 'java'\"",
        "def s = '''\ntask a\n'''",
        "def s = \"${ f(\"}\") }; task a\"",
        "def s = ~/; task a/",
        "def s = $/\ntask a\n/$",
        "plugins { id 'java' version '1' apply false }",
        "plugins {\n id('java')\n  .apply(false)\n}",
        "if (x) { apply plugin: 'java'; task a }",
        "def f() { tasks.register('a') }",
        "buildscript { dependencies { implementation 'a' } }",
        "tasks.register(\"a${b}\"); tasks.register('a' + b); tasks.named('a') {}",
        "configurations.create('a'); rootProject.tasks.register('a')",
        "for (task in all) {}"
      })
  void whatIsNotSureToRunGivesNoTask(String script) {
    project.write("build.gradle", script);
    assertThat(gradle.names()).containsExactly("tasks");
  }

  @Test
  void commentsNestOnlyInKotlin() {
    String script = "/* a/* */\ntasks.register(\"seen\")\n// */";
    project.write("build.gradle.kts", script);
    assertThat(gradle.names()).containsExactly("tasks");
    project.write("build.gradle", script);
    assertThat(gradle.names()).containsExactly("seen", "tasks");
  }

  @Test
  void aKotlinRawStringHasNoEscapes() {
    project.write("build.gradle.kts", "val a = \"\"\"C:\\\"\"\"\ntasks.register(\"seen\")");
    assertThat(gradle.names()).contains("seen");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "task docs(type: Zip, description: 'Pack it')",
        "task docs { description 'Pack it' }",
        "task('docs') { description = 'Pack ' +\n 'it' }",
        "task<Zip>(\"docs\") { setDescription(\"Pack it\") }",
        "tasks.create(name: 'docs', description: 'Pack it')",
        "tasks.register('docs', Zip) { description = 'Pack it'; pom { description = 'No' } }",
        "tasks.register('docs', { description = 'Pack it' })",
        "tasks.register<a.Zip>(\"docs\").configure { description = \"Pack it\" }",
        "tasks { register(\"docs\") { description = \"Pack it\" } }",
        "val docs: Zip by tasks.creating(Zip::class) { description = \"Pack it\" }",
        "tasks { val docs by registering { description = \"\"\"Pack\n it\"\"\" } }"
      })
  void aTaskIsRegisteredInManyWays(String script) {
    project.write("build.gradle", "\n" + script);
    assertThat(gradle.names()).containsExactly("docs", "tasks");
    assertThat(gradle.task("docs").summary()).isEqualTo("Pack it");
    assertThat(gradle.task("docs").location().line()).isEqualTo(2);
  }

  @Test
  void aTaskShowsItsCodeAndHidesItsHelpers() {
    project.write(
        "build.gradle",
        """
        task prepare
        task greet {
          dependsOn 'prepare', jar
          doLast { println 'hi' }
        }
        """);
    assertThat(gradle.names()).containsExactly("greet", "tasks");
    Delegation definition = gradle.task("greet").recipe().delegation().orElseThrow();
    assertThat(definition.prerequisites()).containsExactly("prepare", "jar");
    assertThat(definition.body())
        .containsExactly("dependsOn 'prepare', jar", "doLast { println 'hi' }");
    assertThat(gradle.task("greet").summary()).contains("println 'hi'");
  }

  @Test
  void defaultTasksAreLeftToGradle() {
    project.write("build.gradle", "defaultTasks 'a', 'b'");
    assertThat(gradle.foldersAndWords("default")).containsExactly("$ gradle");
  }

  @Test
  void aliasesComeFromTheCatalog() {
    project
        .write(
            "build.gradle.kts",
            "plugins {\n alias(libs.plugins.my.boot)\n id(libs.plugins.fmt.get().pluginId)\n kotlin(\"jvm\")\n}")
        .write(
            "gradle/libs.versions.toml",
            "[plugins]\nmy-boot = {id = 'org.springframework.boot'}\nfmt = 'com.diffplug.spotless:7'");
    assertThat(gradle.names()).startsWith("bootRun").contains("spotlessApply", "test");
    project.write("gradle/libs.versions.toml", "[plugins");
    assertThat(gradle.names()).startsWith("build");
  }

  @Test
  void conventionPluginsAndAppliedScriptsAreFollowed() {
    project
        .write("settings.gradle", "pluginManagement { includeBuild('logic') }\ninclude 'app'")
        .write(
            "app/build.gradle", "plugins { id 'my.app' }\napply from: \"$rootDir/gradle/a.gradle\"")
        .write("logic/src/main/kotlin/my.app.gradle.kts", "plugins { id(\"my.base\") }")
        .write(
            "buildSrc/src/main/groovy/my.base.gradle", "plugins { id 'application'; id 'my.app' }")
        .write("gradle/a.gradle", "task audit\napply from: rootProject.file('gradle/a.gradle')")
        .write("gradlew", "#!/bin/sh")
        .in("app");
    assertThat(gradle.names()).contains("run", "audit");
    assertThat(gradle.foldersAndWords("run", "--args=a"))
        .containsExactly("app$ ../gradlew run --args=a");
  }

  @Test
  void theRootHasItsSubprojectsTasks() {
    project
        .write(
            "settings.gradle",
            "include ':libs:a',\n 'b'\nproject(':b').projectDir = file('moved')\nif (sdk) { include 'phone' }")
        .write("libs/a/a.gradle", "dependencies { testImplementation 'x' }")
        .write("moved/build.gradle", "plugins { id 'application' }")
        .write("phone/build.gradle", "android {}");
    assertThat(gradle.names()).contains("run", "test").doesNotContain("lint");
  }

  @Test
  void computedIncludesAreTakenToBeTheFoldersBelow() {
    project
        .write("settings.gradle", "names.each { include it }")
        .write("a/build.gradle", "apply plugin: 'java'");
    assertThat(gradle.names()).contains("test");
  }

  @Test
  void runNeverStartsSeveralPrograms() {
    project
        .write("settings.gradle", "include 'a', 'b'")
        .write("build.gradle", "subprojects { apply plugin: 'application' }")
        .write("a/build.gradle", "");
    assertThat(gradle.names()).contains("test").doesNotContain("run");
    project.write("build.gradle", "allprojects { apply plugin: 'application' }");
    assertThat(gradle.foldersAndWords("run")).containsExactly("$ gradle :run");
    project.in("a");
    assertThat(gradle.foldersAndWords("run")).containsExactly("a$ gradle run");
    assertThat(gradle.names()).contains("run");
  }

  @Test
  void aSubprojectDoesNotGetWhatIsTheRootsOwn() {
    project
        .write("settings.gradle", "include 'a'")
        .write("build.gradle", "apply plugin: 'application'\ntask own\nsubprojects { task each }")
        .write("a/build.gradle", "")
        .in("a");
    assertThat(gradle.names()).containsExactly("each", "tasks");
  }

  @Test
  void androidFlavorsNameTheInstallTasks() {
    String app = "plugins { id 'com.android.application' }\n";
    project.write("build.gradle", app);
    assertThat(gradle.names()).startsWith("installDebug").contains("assembleDebug", "lint");
    project.write(
        "build.gradle", app + "android { productFlavors { free {}; create('paid') {} } }");
    assertThat(gradle.names()).startsWith("installFreeDebug", "installPaidDebug", "build");
    project.write(
        "build.gradle",
        app + "android { productFlavors { a { dimension 'x' }; b { dimension = 'y' } } }");
    assertThat(gradle.names()).startsWith("build");
  }

  @Test
  void aTaskThatOnlyItsOwnBlockMentionsIsListed() {
    project.write(
        "build.gradle",
        """
        task deploy(type: Exec) { commandLine 'ship', 'deploy' }
        tasks.register('docs', Copy) { from 'docs' }
        """);
    assertThat(gradle.names()).containsExactly("deploy", "docs", "tasks");
  }

  @Test
  void multiplatformHasNoPlainTest() {
    project.write("build.gradle.kts", "plugins { kotlin(\"multiplatform\") }");
    assertThat(gradle.names()).contains("allTests").doesNotContain("test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "}",
        "\"${",
        "/*",
        "task a(",
        "tasks.register('a', ",
        "subprojects { task a\n",
        "'\\",
        "plugins { a.plugins.",
        "include 'a\0',"
      })
  void unfinishedOrDeepTextIsNoError(String piece) {
    project
        .write("settings.gradle", piece.repeat(10_000))
        .write("build.gradle", piece.repeat(10_000));
    assertThat(gradle.problems()).isEmpty();
    assertThat(gradle.names()).contains("tasks");
  }
}
