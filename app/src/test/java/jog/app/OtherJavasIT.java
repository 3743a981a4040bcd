package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.app.support.CommandResult;
import jog.app.support.Machine;
import jog.app.support.Sandbox;
import jog.app.support.Wait;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding Java and choosing its flags. Scripts stand in for JVMs that refuse some flags. */
class OtherJavasIT {
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";
  private static final String RELEASE = "JAVA_VERSION=\"17.0.1\"\n";
  private static final CommandResult RAN = new CommandResult(0, "ran\n", "");

  /** Each has the branches of a shell's {@code case} on all its arguments. */
  enum Jvm {
    HOTSPOT_ON_MACOS("*UseContainerSupport*) echo 'Unrecognized VM option' >&2; exit 1 ;;"),
    OPENJ9(
        """
        *-Xms8m*-Xmn8m*) echo 'JVMJ9GC019E -Xmn too large for -Xms' >&2; exit 1 ;;
        *-Xlog:disable*) echo 'JVMJ9VM007W Command-line option unrecognised' >&2 ;;"""),
    WITHOUT_G1_OR_CDS("*UseG1GC* | *SharedArchiveFile* | *DumpLoadedClassList*) exit 1 ;;"),
    FUTURE(
        """
        *ArchiveRelocationMode*) echo 'Unrecognized VM option' >&2; exit 1 ;;
        *MaxFDLimit*) echo 'OpenJDK 64-Bit Server VM warning: Option was deprecated' >&2 ;;""");

    final String branches;

    Jvm(String branches) {
      this.branches = branches;
    }
  }

  @RegisterExtension final Sandbox box = new Sandbox();

  @BeforeEach
  void writeProject() {
    box.tasks("a: echo ran\nb: {parallel: [a]}").env("JOG_NO_CACHE", "1");
  }

  /** A java program that logs its name and arguments, and then becomes the real one. */
  private String standIn(String name, String branches) {
    return "#!/bin/sh\necho %s \"$*\" >> '%s'\ncase $* in\n%s\nesac\nexec '%s' \"$@\"\n"
        .formatted(name, box.path("log"), branches, JAVA);
  }

  private void useJdk(String branches) {
    box.write("jdk/bin/java", standIn("jdk", branches))
        .write("jdk/release", RELEASE)
        .env("JAVA_HOME", box.path("jdk").toString());
  }

  /** The starts of Java since the last call. */
  private List<String> takeLog() {
    List<String> starts = box.read("log").lines().toList();
    box.write("log", "");
    return starts;
  }

  @ParameterizedTest
  @EnumSource
  void aJavaGetsOnlyTheFlagsThatItTakesAndIsAskedOnce(Jvm jvm) {
    useJdk(jvm.branches);
    assertThat(box.jog("-q", "a")).isEqualTo(RAN);
    takeLog();
    // The second JVM is the supervisor.
    assertThat(box.jog("-q", "--output", "raw", "b")).isEqualTo(RAN);
    assertThat(takeLog())
        .hasSize(2)
        .allMatch(start -> start.contains("-XX:TieredStopAtLevel=1") && start.contains("-Xmx1g"));
  }

  @Test
  void offLinuxTheFirstQuestionIsEnough() {
    useJdk(Jvm.HOTSPOT_ON_MACOS.branches);
    Machine.BSD.applyTo(box);
    assertThat(box.jog("-q", "a")).isEqualTo(RAN);
    assertThat(takeLog()).hasSize(2).noneMatch(start -> start.contains("VFORK"));
  }

  @Test
  void aJavaThatIsReplacedIsAskedAgain() {
    useJdk("");
    assertThat(box.sh("touch -t 202001010000 jdk/bin/java; jog -q a")).isEqualTo(RAN);
    useJdk(Jvm.HOTSPOT_ON_MACOS.branches);
    assertThat(box.jog("-q", "a")).isEqualTo(RAN);
  }

  @Test
  void withNoCacheToKeepTheAnswerInThereIsOneQuestion() {
    useJdk(Jvm.OPENJ9.branches);
    assertThat(box.env("XDG_CACHE_HOME", "/dev/null").jog("-q", "a")).isEqualTo(RAN);
    assertThat(takeLog()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseParallelGC", "-Xms1100m", "-Xmx7m", "@opts"})
  void theUsersCollectorAndHeapWin(String option) {
    box.write("opts", "-XX:+UseSerialGC -Xms1100m").env("JOG_JAVA_OPTS", "-Xshare:auto " + option);
    assertThat(box.jog("-q", "a")).isEqualTo(RAN);
  }

  @Test
  void theVariablesOfOtherJvmsStayOnTheirSide() {
    useJdk("*) [ -z \"$OPENJ9_JAVA_OPTIONS\" ] || exit 1; export JAVA_MAIN_CLASS_1=Main ;;");
    box.tasks("a: echo $OPENJ9_JAVA_OPTIONS$JAVA_MAIN_CLASS_1").env("OPENJ9_JAVA_OPTIONS", "ran");
    assertThat(box.jog("-q", "-s", "a")).isEqualTo(RAN);
  }

  @Test
  void aJavaWithoutArchivesIsNotTrainedAgain() {
    useJdk(Jvm.WITHOUT_G1_OR_CDS.branches);
    box.unset("JOG_JAVA_OPTS").sh("jog a; jog a").ok();
    Wait.until(
        () -> box.sh("find ~/.cache -name jar -o -name making").out().matches("[^\n]*/jar\n"),
        () -> "the attempt at an archive");
    assertThat(box.sh("sh -x " + Sandbox.LAUNCHER + " a").err())
        .contains("unsupported")
        .doesNotContain("SharedArchiveFile");
    assertThat(box.sh("find ~/.cache -name making").ok()).isEmpty();
  }

  @Test
  void aScriptInsideAUsualJdkIsAskedToo() {
    useJdk(Jvm.HOTSPOT_ON_MACOS.branches);
    box.write("jdk/lib/server/classes.jsa", "");
    assertThat(box.jog("-q", "a")).isEqualTo(RAN);
  }

  @Test
  void anArchiveIsMadeThroughTheScriptThatWillGetIt() {
    box.write("wrapper/bin/java", standIn("wrapper", Jvm.WITHOUT_G1_OR_CDS.branches))
        .env("JAVA_HOME", box.path("wrapper").toString());
    box.unset("JOG_JAVA_OPTS").sh("jog a; jog a").ok();
    Wait.until(
        () ->
            box.sh("find ~/.cache -name jar -o -name making")
                .out()
                .matches("[^\n]*(?<!making)/jar\n"),
        () -> "the attempt at an archive");
    assertThat(box.jog("-q", "a")).isEqualTo(RAN);
  }

  @Test
  void theLaunchersShellOptionsStayOnItsSide() {
    box.tasks("a: echo jog.y*");
    assertThat(box.sh("env SHELLOPTS=pipefail bash " + Sandbox.LAUNCHER + " -q -s a").ok())
        .isEqualTo("jog.yml\n");
  }

  /** A JDK whose java says where it lives, as the real one does. */
  private void addJdkBehindShim(String name) {
    String settings = "    java.home = %s\nopenjdk version \"17.0.1\"".formatted(box.path(name));
    box.write(name + "/bin/java", standIn(name, "-XshowS*) echo '" + settings + "'; exit ;;"));
  }

  @Test
  void eachJavaBehindAShimHasItsOwnArchiveAndTheShimLeavesNoTrace() {
    addJdkBehindShim("one");
    addJdkBehindShim("two");
    box.tasks("a: echo ran$SHIMMED")
        .write("shims/java", "#!/bin/sh\nSHIMMED=1 exec \"$CHOSEN/bin/java\" \"$@\"")
        .prependToPath("shims")
        .unset("JAVA_HOME")
        .unset("JOG_JAVA_OPTS");
    for (String name : List.of("one", "two")) {
      box.env("CHOSEN", box.path(name).toString());
      assertThat(box.jog("-q", "-s", "a")).isEqualTo(RAN);
      assertThat(box.home().resolve(".cache/jog/archives" + box.path(name))).exists();
    }
  }

  @Test
  void aScriptThatStartsJavaAsItsChildDoesNotEndTheMenu() {
    box.write("wrap/bin/java", "#!/bin/sh\n'" + JAVA + "' \"$@\"\nexit")
        .env("JAVA_HOME", box.path("wrap").toString());
    assertThat(box.terminal().enter("jog").await("enter run").enter("^a$").status()).isZero();
  }

  @Test
  void onMacOsTheStubIsNeverStarted() {
    useJdk("");
    Machine.addFile(box, "/usr/bin/java", standIn("stub", "*) exit 1 ;;"));
    Machine.addFile(box, "/usr/libexec/java_home", "#!/bin/sh\necho '" + box.path("jdk") + "'");
    assertThat(box.unset("JAVA_HOME").env("PATH", "/usr/bin").jog("-q", "a")).isEqualTo(RAN);
    assertThat(takeLog()).isNotEmpty().allMatch(start -> start.startsWith("jdk "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/opt/homebrew/opt/openjdk", "/usr/local/opt/openjdk@21"})
  void homebrewsJavaIsFoundThoughItIsNotOnPath(String keg) {
    Machine.addFile(box, "/usr/bin/java", standIn("stub", "*) exit 1 ;;"));
    Machine.addFile(box, "/usr/libexec/java_home", "#!/bin/sh\nexit 1");
    Machine.addFile(box, keg + "/bin/java", standIn("brew", ""));
    assertThat(box.unset("JAVA_HOME").env("PATH", "/usr/bin").jog("-q", "a")).isEqualTo(RAN);
    assertThat(takeLog()).isNotEmpty().allMatch(start -> start.startsWith("brew "));
  }
}
