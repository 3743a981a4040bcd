package jog.core.source.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.problem.Problem;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavenReaderTest {
  private static final List<String> PHASES =
      List.of("test", "verify", "package", "install", "compile", "clean");
  private static final String BOOT = plugins("spring-boot-maven-plugin", "");

  private TestProject project;
  private SourceProbe maven;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project = new TestProject(temporary);
    maven = new SourceProbe(project, SourceKind.MVN);
  }

  private void pom(String folder, String content) {
    project.write(folder + "pom.xml", "<project>" + content + "</project>");
  }

  private static String plugins(String artifactId, String content) {
    return "<plugins><plugin><artifactId>"
        + artifactId
        + "</artifactId>"
        + content
        + "</plugin></plugins>";
  }

  private static String build(String content) {
    return "<build>" + content + "</build>";
  }

  private static String managed(String plugins) {
    return build("<pluginManagement>" + plugins + "</pluginManagement>");
  }

  private static String profile(String id, String content) {
    return "<profile><id>" + id + "</id>" + content + "</profile>";
  }

  private List<String> goals() {
    return maven.names().stream().filter(name -> !PHASES.contains(name)).toList();
  }

  @Test
  void everyPomHasThePhasesAndPassesOtherNames() {
    pom("", "");
    assertThat(maven.names()).isEqualTo(PHASES);
    assertThat(maven.foldersAndWords("test", "-Dtest=A")).containsExactly("$ mvn test -Dtest=A");
    assertThat(maven.foldersAndWords("dependency:tree")).containsExactly("$ mvn dependency:tree");
  }

  @Test
  void theApplicationComesFirstWithItsLine() {
    pom("", "\n\n" + build(BOOT));
    assertThat(maven.names()).startsWith("spring-boot:run", "test");
    assertThat(maven.task("spring-boot:run").location().line()).isEqualTo(3);
  }

  @Test
  void aPluginInACommentOrADependencyIsNotUsed() {
    pom("", "<!--" + build(BOOT) + "--><dependencies>" + BOOT + "</dependencies>");
    assertThat(goals()).isEmpty();
  }

  @Test
  void aManagedPluginCountsOnlyAsAConfiguredTool() {
    pom("", managed(BOOT));
    assertThat(goals()).isEmpty();
    pom("", managed(plugins("spotless-maven-plugin", "<version>2</version>")));
    assertThat(goals()).isEmpty();
    pom("", managed(plugins("spotless-maven-plugin", "<configuration/>")));
    assertThat(goals()).containsExactly("spotless:apply", "spotless:check");
  }

  @Test
  void jettyNeedsAWar() {
    pom("", build(plugins("jetty-maven-plugin", "")));
    assertThat(goals()).isEmpty();
    pom("", "<packaging>war</packaging>" + managed(plugins("jetty-ee10-maven-plugin", "")));
    assertThat(goals()).containsExactly("jetty:run");
  }

  @Test
  void checkstyleNeedsRulesThatTheCommandLineSees() {
    pom(
        "",
        build(
            plugins(
                "maven-checkstyle-plugin",
                "<executions><execution><configuration/></execution></executions>")));
    assertThat(goals()).isEmpty();
    pom("", build(plugins("maven-checkstyle-plugin", "<configuration/>")));
    assertThat(goals()).containsExactly("checkstyle:check");
  }

  @Test
  void aProfileIsTurnedOnOnlyIfItIsTheOneAndNotAutomatic() {
    pom("", "<profiles>" + profile("web", build(BOOT)) + "</profiles>");
    assertThat(maven.foldersAndWords("spring-boot:run"))
        .containsExactly("$ mvn -Pweb spring-boot:run");
    pom(
        "",
        "<profiles>"
            + profile("new", "<activation><jdk>[17,)</jdk></activation>" + build(BOOT))
            + "</profiles>");
    assertThat(goals()).containsExactly("spring-boot:run");
    assertThat(maven.foldersAndWords("spring-boot:run")).containsExactly("$ mvn spring-boot:run");
    pom("", build(BOOT) + "<profiles>" + profile("native", build(BOOT)) + "</profiles>");
    assertThat(maven.foldersAndWords("spring-boot:run")).containsExactly("$ mvn spring-boot:run");
    pom("", "<profiles>" + profile("a", build(BOOT)) + profile("b", build(BOOT)) + "</profiles>");
    assertThat(goals()).isEmpty();
  }

  @Test
  void execNeedsAMainClassOutsideTheBuildsPhases() {
    String configuration = "<configuration><mainClass>${main}</mainClass></configuration>";
    String executions =
        "<executions><execution><id>generate</id><phase>compile</phase>%s</execution><execution><id>demo</id>%s</execution></executions>"
            .formatted(configuration, configuration);
    pom("", build(plugins("exec-maven-plugin", executions)));
    assertThat(goals()).containsExactly("exec:java@demo");
    pom(
        "",
        "<properties><main>a.Shop</main></properties>"
            + build(plugins("exec-maven-plugin", configuration)));
    assertThat(maven.task("exec:java").summary()).isEqualTo("Compile and run Shop");
    assertThat(maven.foldersAndWords("exec:java")).containsExactly("$ mvn compile exec:java");
  }

  @Test
  void theDefaultGoalIsLeftToMaven() {
    pom("", build("<defaultGoal>clean\n  verify</defaultGoal>"));
    assertThat(maven.task("default").summary()).endsWith(": clean verify");
    assertThat(maven.foldersAndWords("default", "-q")).containsExactly("$ mvn -q");
  }

  @Test
  void aModuleInheritsOnlyFromItsOwnParent() {
    pom("", "<artifactId>top</artifactId><packaging>pom</packaging>" + build(BOOT));
    assertThat(goals()).isEmpty();
    project.in("web");
    pom("web/", "<parent><artifactId>top</artifactId></parent>");
    assertThat(goals()).containsExactly("spring-boot:run");
    pom("web/", "<parent><artifactId>other</artifactId></parent>");
    assertThat(goals()).isEmpty();
    pom("web/", "<parent><artifactId>top</artifactId><relativePath/></parent>");
    assertThat(goals()).isEmpty();
    pom(
        "web/",
        "<parent/>"
            + build(
                plugins(
                    "spring-boot-maven-plugin",
                    "<configuration><skip>true</skip></configuration>")));
    assertThat(goals()).isEmpty();
    pom("web/", "<parent/>");
    pom("", build(plugins("spring-boot-maven-plugin", "<inherited>false</inherited>")));
    assertThat(goals()).isEmpty();
  }

  @Test
  void aPomThatIsItsOwnParentIsReadOnce() {
    pom("", "<parent><relativePath>.</relativePath></parent>");
    assertThat(maven.names()).isEqualTo(PHASES);
  }

  @Test
  void aModulesPhasesBuildWhatItNeeds() {
    project.write("mvnw", "#!/bin/sh");
    pom("", "<modules><module>apps/</module></modules>");
    pom(
        "apps/",
        "<packaging>pom</packaging><subprojects><subproject>web/pom.xml</subproject></subprojects>");
    pom("apps/web/", build(BOOT));
    project.in("apps/web/src");
    assertThat(maven.foldersAndWords("test")).containsExactly("$ ./mvnw -pl apps/web -am test");
    assertThat(maven.foldersAndWords("test-compile"))
        .containsExactly("$ ./mvnw -pl apps/web -am test-compile");
    for (String name : List.of("clean", "deploy", "spring-boot:run")) {
      assertThat(maven.foldersAndWords(name)).containsExactly("apps/web$ ../../mvnw " + name);
    }
    project.in("apps");
    assertThat(maven.foldersAndWords("test")).containsExactly("apps$ ../mvnw test");
  }

  @ParameterizedTest
  @ValueSource(strings = {"optional", "unlisted", "-dash", "a,b"})
  void aModuleThatCannotBeSelectedRunsAlone(String folder) {
    pom(
        "",
        "<modules><module>-dash</module><module>a,b</module></modules><profiles>"
            + profile("all", "<modules><module>optional</module></modules>")
            + "</profiles>");
    pom(folder + "/", "");
    project.in(folder);
    assertThat(maven.foldersAndWords("test")).containsExactly(folder + "$ mvn test");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<project><name>S&oslash;ren&nbsp;&amp; co</name>%s</project>",
        "<project xsi:schemaLocation='x'>%s</project>",
        "\uFEFF<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<!-- é --><project>%s</project>",
        "<!DOCTYPE project [<!ENTITY a 'b'>]><project><name><![CDATA[<]]></name>%s</project>",
        "<project>%s</project> left over"
      })
  void whatMavenAcceptsGivesNoWarning(String text) {
    project.write("pom.xml", text.formatted(build(BOOT)));
    assertThat(maven.problems()).isEmpty();
    assertThat(goals()).containsExactly("spring-boot:run");
  }

  @Test
  void entitiesAreNeitherLoadedNorExpanded() {
    project.write("outside.txt", "secret").write("broken.dtd", "<!no");
    project.write(
        "pom.xml",
        """
        <!DOCTYPE project SYSTEM "%s" [
          <!ENTITY file SYSTEM "%s">
          <!ENTITY a "text"><!ENTITY b "&a;&a;">
        ]>
        <project><build><defaultGoal>&file; &b;</defaultGoal></build></project>
        """
            .formatted(project.path("broken.dtd").toUri(), project.path("outside.txt").toUri()));
    assertThat(maven.task("default").summary()).endsWith(": &file; &b;");
  }

  @Test
  void aSyntaxErrorIsAWarningWithItsLine() {
    pom("", "\n<build>\n");
    Problem problem = maven.problems().get(0);
    assertThat(problem.location().line()).isEqualTo(3);
    assertThat(problem.cause()).startsWith("this is not XML: ").contains("build").hasLineCount(1);
  }

  @Test
  void mavenHasTheLastWordOnABrokenPom() {
    for (String text :
        List.of(
            "",
            "text",
            "<settings/>",
            "<project",
            "<!DOCTYPE a [\u0001]><project/>",
            "<project>" + "<a>".repeat(50_000))) {
      project.write("pom.xml", text);
      assertThat(maven.problems()).hasSize(1);
      assertThat(maven.names()).isEqualTo(PHASES);
    }
  }
}
