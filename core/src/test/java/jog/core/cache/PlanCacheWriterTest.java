package jog.core.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static jog.core.testing.TestConsole.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.plan.Step;
import jog.core.shell.PosixQuoting;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.store.LastRun;
import jog.core.task.EnvVar;
import jog.core.task.TaskCommand;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes cached plans, and sources them with a real shell. */
class PlanCacheWriterTest {
  /** Sources a cached plan as the launcher does. */
  private static final String LAUNCHER =
      "_jog_tty=$1 _jog_home=$2 _jog_file=$3; shift 3; command . \"$_jog_file\"; printf MISS";

  private static final String MISS = "MISS";
  private static final FileTime OLD = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));

  private record Result(String out, String err, int status) {}

  private final Map<String, String> environment = new HashMap<>();
  private TestProject project;
  private Path jogHome;
  private Path planFile;
  private Path directory;
  private String terminalStreams = "";

  @BeforeEach
  void installJog(@TempDir Path folder) throws IOException {
    project = new TestProject(folder);
    write("~/jog/lib/jog.jar", "");
    jogHome = project.path("~/jog");
    planFile = project.path("~/plans/in/plan");
    directory = project.root();
    environment.put("HOME", project.home().toString());
    environment.put("PATH", "/usr/bin:/bin");
  }

  /** Writes a file that is old enough to be cached. */
  private void write(String file, String text) throws IOException {
    project.write(file, text);
    Files.setLastModifiedTime(project.path(file), OLD);
  }

  private void tasks(String options) throws IOException {
    write("jog.yml", "shell: sh\noptions:\n" + options.indent(2));
  }

  private Project load() {
    Host host = new Host(project.root(), environment, Os.LINUX, new Installation(jogHome, "1"));
    return ProjectLoader.load(host.withAccessLog(), LoadOptions.DEFAULT);
  }

  private PlanCacheWriter writer() {
    return new PlanCacheWriter(project.path("~/plans"), planFile, "");
  }

  private void cacheTask(String name, String... commandLine) {
    Project loaded = load();
    writer()
        .cacheTask(
            loaded,
            List.of(commandLine),
            TestProject.task(loaded, name),
            TestConsole.piped().console().err());
  }

  /** Caches the output {@code HIT} for {@code --list}, guarded by what the reader asks the host. */
  private void cacheAfter(Consumer<Host> reader) {
    Project loaded = load();
    reader.accept(loaded.host());
    writer().cacheOutput(loaded, List.of("--list"), "HIT");
  }

  private Result launch(String... words) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                LAUNCHER,
                "jog",
                terminalStreams,
                jogHome.toString(),
                planFile.toString()));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(out, err, process.waitFor());
  }

  private void assertHitUntil(ThrowingCallable change) throws Throwable {
    assertThat(launch("--list")).isEqualTo(new Result("HIT", "", 0));
    change.call();
    assertThat(launch("--list")).isEqualTo(new Result(MISS, "", 0));
  }

  @Test
  void aCachedTaskRunsWithItsBannerAndStatus() throws Exception {
    tasks("t: echo hi; exit 3");
    cacheTask("t", "t", "ignored");

    assertThat(launch("t")).isEqualTo(new Result("hi\n", "t $ echo hi; exit 3\n", 3));
    assertThat(launch("other").out()).isEqualTo(MISS);
  }

  @Test
  void argumentsReachTheCommandUnchangedAndAreShownAsTheJvmShowsThem() throws Exception {
    tasks("t: printf '[%s]'");
    cacheTask("t", "t");
    String[] words = {
      "t", "--", "--", "plain", "a b", "it's", "$HOME", "*", "", "if", "--k=v", "k=v"
    };
    List<String> arguments = List.of(words).subList(2, words.length);

    assertThat(launch(words))
        .isEqualTo(
            new Result(
                "[" + String.join("][", arguments) + "]",
                "t $ printf '[%s]' " + PosixQuoting.joinWords(arguments) + "\n",
                0));
  }

  @Test
  void argumentsReachACommandThatNeedsAShellUnchanged() throws Exception {
    tasks("t: true && printf '[%s]'");
    cacheTask("t", "-q", "t");

    assertThat(launch("-q", "t", "it's", "$(echo no)", "a;b", ""))
        .isEqualTo(new Result("[it's][$(echo no)][a;b][]", "", 0));
  }

  @Test
  void argumentsForAShellWithOtherQuotingAreLeftToTheJvm() throws Exception {
    tasks("t: {shell: python3, command: pass}");
    cacheTask("t", "t");

    assertThat(planFile).exists();
    assertThat(launch("t", "x").out()).isEqualTo(MISS);
  }

  @Test
  void controlCharactersAndALoneSeparatorAreLeftToTheJvm() throws Exception {
    tasks("t: echo");
    cacheTask("t", "t");

    assertThat(launch("t", "a\nb").out()).isEqualTo(MISS);
    assertThat(launch("t", "--").out()).isEqualTo(MISS);
  }

  @Test
  void stepsWhoseFailureIsIgnoredAreCachedAndGetArguments() throws Exception {
    tasks(
        """
        fails: sh -c 'printf "<%s>" "$@"; exit 3' sh
        prints: printf '[%s]'
        t: {ignore-errors: true, series: [fails, prints]}
        """);
    cacheTask("t", "-q", "t");

    assertThat(launch("-q", "t")).isEqualTo(new Result("<>[]", "", 0));
    assertThat(launch("-q", "t", "a b", "c")).isEqualTo(new Result("<a b><c>[a b][c]", "", 0));
  }

  @Test
  void messagesSkipsAndConditionsAreCachedAndFilesAreCheckedAtEachRun() throws Exception {
    tasks(
        """
        off: {when: {os: macos}, command: echo off}
        t: {needs: off, message: Hello, when: {exists: dist}, command: echo on}
        """);
    cacheTask("t", "t");
    String skipped = "off skipped: only when the OS is macos\n";

    assertThat(launch("t"))
        .isEqualTo(new Result("", skipped + "t skipped: only when dist exists\n", 0));
    project.write("dist", "");
    assertThat(launch("t")).isEqualTo(new Result("on\n", skipped + "Hello\nt $ echo on\n", 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'echo {{args}} end'", "\"cat <<END\\ntext\\nEND\""})
  void argumentsThatAreNotSimplyAppendedAreLeftToTheJvm(String command) throws Exception {
    tasks("t: " + command);
    cacheTask("t", "t");

    assertThat(launch("t").out()).isNotEqualTo(MISS);
    assertThat(launch("t", "x").out()).isEqualTo(MISS);
  }

  @Test
  void aCachedRunIsRecordedForAgain() throws Exception {
    tasks("t: echo");
    new LastRun("old", directory, List.of("old")).save(project.host(), project.root());
    cacheTask("t", "t");

    launch("t", "a b");
    assertThat(LastRun.read(project.host(), project.root()))
        .contains(new LastRun("t", directory, List.of("t", "--", "a b")));
    launch("t");
    assertThat(LastRun.read(project.host(), project.root()))
        .contains(new LastRun("t", directory, List.of("t")));
  }

  @Test
  void aRunInsideAnotherTaskIsNotRecorded() throws Exception {
    tasks("t: echo hi");
    LastRun outer = new LastRun("outer", directory, List.of("outer"));
    outer.save(project.host(), project.root());
    environment.put("JOG_CALLERS", "abc");
    cacheTask("t", "t");

    assertThat(launch("t").out()).isEqualTo("hi\n");
    assertThat(LastRun.read(project.host(), project.root())).contains(outer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      {command: T} => true
      {variables: {v: Which}, command: T v} => false
      {confirm: Sure, command: T} => false
      {requires: [TOKEN], command: T} => false
      {dotenv: true, command: T} => false
      {parallel: [a]} => false
      {command: T, finally: a} => false
      {needs: [ask answer]} => false
      {needs: missing} => false
      {command: T, unknown-key: 1} => false
      """)
  void onlyPlainTasksAreCached(String task, boolean cached) throws IOException {
    tasks("a: A\nask: {variables: {v: Which}, command: A v}\nt: " + task);
    cacheTask("t", "t");

    assertThat(Files.exists(planFile)).isEqualTo(cached);
  }

  @Test
  void aSecretIsNeverCached() {
    List<EnvVar> secret = List.of(new EnvVar("KEY", "hunter2", "test", EnvVar.Kind.SECRET));
    Step run =
        new Step.Run("t", directory, secret, new TaskCommand.Program(List.of("ls")), List.of());

    assertThat(CacheableCheck.allows(new Step.IgnoreFailure(run))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"test, te", "test, --yes test", "-x, -x", "@x, @x"})
  void onlyAnExactNameWithNoOtherFlagIsCached(String name, String commandLine) throws IOException {
    tasks("'" + name + "': T");
    cacheTask(name, commandLine.split(" "));

    assertThat(planFile).doesNotExist();
  }

  @Test
  void outputIsCachedForExactlyItsCommandLine() throws Exception {
    writer().cacheOutput(load(), List.of("--complete", "a b"), "100% 'text'\\n\n");

    assertThat(launch("--complete", "a b").out()).isEqualTo("100% 'text'\\n\n");
    assertThat(launch("--complete", "a").out()).isEqualTo(MISS);
    assertThat(launch("--complete", "a b", "c").out()).isEqualTo(MISS);
  }

  @Test
  void otherTerminalStreamsMiss() throws Throwable {
    cacheAfter(host -> {});
    assertHitUntil(() -> terminalStreams = "1");
  }

  @Test
  void anotherInstallationMisses() throws Throwable {
    cacheAfter(host -> {});
    assertHitUntil(() -> jogHome = project.home());
  }

  @Test
  void anotherFolderMisses() throws Throwable {
    cacheAfter(host -> {});
    assertHitUntil(() -> directory = project.home());
  }

  @ParameterizedTest
  @CsvSource({"jog.yml, 5", "jog.yml, -5", "~/jog/lib/jog.jar, 5"})
  void aFileWithAnotherTimeMisses(String file, int seconds) throws Throwable {
    tasks("t: T");
    cacheAfter(host -> {});
    assertHitUntil(
        () ->
            Files.setLastModifiedTime(
                project.path(file), FileTime.from(OLD.toInstant().plusSeconds(seconds))));
  }

  @Test
  void aNewTaskFileMisses() throws Throwable {
    cacheAfter(host -> {});
    assertHitUntil(() -> write("package.json", "{}"));
  }

  @Test
  void aNewDanglingLinkMisses() throws Throwable {
    cacheAfter(host -> host.exists(project.path("x")));
    assertHitUntil(() -> Files.createSymbolicLink(project.path("x"), Path.of("nowhere")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "folder"})
  void aDeletedFileOrFolderMisses(String name) throws Throwable {
    write("file", "");
    Files.createDirectory(project.path("folder"));
    cacheAfter(host -> host.exists(project.path(name)));
    assertHitUntil(() -> Files.delete(project.path(name)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChangedExecuteBitMisses(boolean executable) throws Throwable {
    write("tool", executable ? "#!/bin/sh" : "");
    cacheAfter(host -> host.isExecutable(project.path("tool")));
    assertHitUntil(() -> project.path("tool").toFile().setExecutable(!executable));
  }

  @Test
  void aFileThatIsNoLongerTheUsersMisses() throws Throwable {
    write("file", "");
    cacheAfter(host -> host.isForeignInSharedFolder(project.path("file")));
    assertHitUntil(() -> Files.delete(project.path("file")));
  }

  @Test
  void aRedirectedLinkMisses() throws Throwable {
    write("a", "");
    write("b", "");
    Path link = Files.createSymbolicLink(project.path("link"), Path.of("a"));
    cacheAfter(host -> host.realPath(link));
    assertHitUntil(
        () -> {
          Files.delete(link);
          Files.createSymbolicLink(link, Path.of("b"));
        });
  }

  @Test
  void aFolderThatBecameALinkMisses() throws Throwable {
    write("a/file", "");
    cacheAfter(host -> host.realPath(project.path("a/file")));
    assertHitUntil(
        () ->
            Files.createSymbolicLink(
                project.path("a"), Files.move(project.path("a"), project.path("b"))));
  }

  @ParameterizedTest
  @CsvSource({"it's $one, two", "'', ", ", ''"})
  void aChangedVariableMisses(@Nullable String before, @Nullable String after) throws Throwable {
    environment.compute("V", (name, old) -> before);
    cacheAfter(host -> host.env("V"));
    assertHitUntil(() -> environment.compute("V", (name, old) -> after));
  }

  @ParameterizedTest
  @CsvSource({"hunter2, ''", "'', hunter2"})
  void aRequiredVariableIsGuardedWithoutItsValue(String before, String after) throws Throwable {
    environment.put("TOKEN", before);
    cacheAfter(host -> host.hasNonEmptyEnv("TOKEN"));

    assertThat(planFile).content().doesNotContain("hunter2");
    assertHitUntil(() -> environment.put("TOKEN", after));
  }

  @Test
  void aPlanThatSawADanglingLinkAlwaysMisses() throws Exception {
    Path link = Files.createSymbolicLink(project.path("link"), Path.of("nowhere"));
    cacheAfter(host -> host.fileKind(link));

    assertThat(launch("--list").out()).isEqualTo(MISS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1985-10-26T08:15:00Z", "2200-01-01T00:00:00Z"})
  void nothingIsCachedForAFileWithAnUnreliableTime(Instant time) throws IOException {
    tasks("t: T");
    Files.setLastModifiedTime(project.path("jog.yml"), FileTime.from(time));
    cacheAfter(host -> {});

    assertThat(planFile).doesNotExist();
  }

  @Test
  void nothingIsCachedThatAShellCannotCheck() {
    cacheAfter(host -> host.env("a.b"));
    cacheAfter(host -> host.hasNonEmptyEnv("a.b"));
    cacheAfter(Host::environment);

    assertThat(planFile).doesNotExist();
  }

  @Test
  void nothingIsCachedWithoutALauncher() {
    Project library = ProjectLoader.load(project.host().withAccessLog(), LoadOptions.DEFAULT);
    writer().cacheOutput(library, List.of("--list"), "HIT");

    assertThat(planFile).doesNotExist();
  }

  @Test
  void anUnusableCacheFolderIsNoError() throws IOException {
    Files.createDirectory(project.path("~/plans"));
    cacheAfter(host -> {});
    write("~/file", "");
    new PlanCacheWriter(project.path("~/file/plans"), planFile, "")
        .cacheOutput(load(), List.of("--list"), "HIT");

    assertThat(planFile).doesNotExist();
  }
}
