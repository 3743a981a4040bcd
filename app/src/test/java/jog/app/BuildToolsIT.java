package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Maven, Gradle and CMake projects, through the launcher. */
class BuildToolsIT {
  /** Prints its name, its folder's and its arguments, and leaves a trace. */
  private static final String STAND_IN =
      "#!/bin/sh\n: > \"$HOME/ran\"; printf '[%s]' \"${0##*/}\" \"${PWD##*/}\" \"$@\"; echo";

  @RegisterExtension final Sandbox box = new Sandbox();

  private void useStandIns() {
    for (String tool : List.of("mvn", "gradle", "cmake", "ctest")) {
      box.write("../bin/" + tool, STAND_IN);
    }
    box.prependToPath("../bin");
  }

  @Test
  void lookingRunsNothing() {
    useStandIns();
    box.copy("scripts-examples/mvn").copy("scripts-examples/gradle").copy("scripts-examples/cmake");
    box.write("mvnw", STAND_IN).write("gradlew", STAND_IN);
    assertThat(box.jog("--list").ok())
        .contains("Compile and run Greeter", "Pack the sources", "Run the program");
    assertThat(box.jog("-n", "-s", "mvn:test", "gradle:zipSources", "cmake:test").ok())
        .contains("./mvnw test", "from(\"src\")", "cmake -S . -B build");
    assertThat(box.jog("--docs").ok()).contains("exec:java", "zipSources", "configure:release");
    assertThat(box.sh("jog --check 2>&1").ok()).contains("No problems");
    assertThat(box.jog("--complete").ok()).contains("mvn", "gradle", "cmake");
    assertThat(box.home().resolve("ran")).doesNotExist();
  }

  @Test
  void mavenGetsTheModuleAndTheArguments() {
    box.write("pom.xml", "<project><modules><module>web</module></modules></project>")
        .write("web/pom.xml", "<project/>")
        .write("mvnw", STAND_IN)
        .in("web/src");
    assertThat(box.jog("test", "-Da=$b c").lines())
        .containsExactly("[mvnw][project][-pl][web][-am][test][-Da=$b c]");
    box.sh("chmod -x ../../mvnw").ok();
    assertThat(box.jog("mvn:dependency:tree").lines())
        .containsExactly("[mvnw][web][dependency:tree]");
  }

  @Test
  void aNamedFileReachesTheToolOrIsRefused() {
    useStandIns();
    box.write("ci/pom-it.xml", "<project/>").write("other.gradle", "task a");
    assertThat(box.jog("-f", "ci/pom-it.xml", "verify").lines())
        .containsExactly("[mvn][ci][-f][./pom-it.xml][verify]");
    assertThat(box.jog("--from", "gradle", "-f", "other.gradle", "a").refused())
        .contains("Gradle would not read this file");
  }

  @Test
  void gradleGetsUnlistedNamesFromASubproject() {
    box.write("settings.gradle", "include 'app'")
        .write("app/build.gradle", "apply plugin: 'java'")
        .write("gradlew", STAND_IN)
        .in("app");
    assertThat(box.jog("test", "--tests", "*A").lines())
        .containsExactly("[gradlew][app][test][--tests][*A]");
    assertThat(box.jog("gradle::lib:jar").lines()).containsExactly("[gradlew][app][:lib:jar]");
  }

  @Test
  void cmakeConfiguresAFreshCheckoutOnce() {
    Prerequisites.program("cmake");
    Prerequisites.program("make");
    box.write(
            "CMakeLists.txt",
            """
        cmake_minimum_required(VERSION 3.20)
        project(demo NONE)
        enable_testing()
        add_custom_target(output ALL COMMAND ${CMAKE_COMMAND} -E touch made)
        add_test(NAME built COMMAND ${CMAKE_COMMAND} -E cat made)
        """)
        .in("src");
    assertThat(box.jog("test").ok()).contains("Configuring done", "100% tests passed");
    assertThat(box.jog("test").ok()).doesNotContain("Configuring done");
    box.sh("rm -r ../build").ok();
    assertThat(box.jog("test").ok()).contains("Configuring done", "100% tests passed");
  }
}
