package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jog.app.support.CommandResult;
import jog.app.support.OnEveryMachine;
import jog.app.support.Sandbox;
import jog.app.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Cached plans, which the launcher runs without starting a JVM. */
class PlanCacheIT {
  private static final FileTime BACKDATED_BEFORE =
      FileTime.from(Instant.parse("2021-01-01T00:00:00Z"));

  @RegisterExtension final Sandbox box = new Sandbox();
  private long clock = 1_600_000_000;

  /** Runs a script with an invalid JVM option, so that only a cached plan can succeed. */
  private CommandResult withoutJvm(String script) {
    return box.sh("export JOG_JAVA_OPTS='-Xshare:auto -XX:+NoSuchFlag'; " + script);
  }

  /** Gives new files a distinct time in the past, since plans from recent files are not cached. */
  private void backdateNewFiles() {
    FileTime past = FileTime.from(clock++, TimeUnit.SECONDS);
    try (Stream<Path> paths = Files.walk(box.path("..").normalize())) {
      for (Path path :
          paths
              .filter(each -> !each.toString().contains("/.cache/") && !Files.isSymbolicLink(each))
              .toList()) {
        if (Files.getLastModifiedTime(path).compareTo(BACKDATED_BEFORE) > 0) {
          Files.setLastModifiedTime(path, past);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertCached(String script) {
    backdateNewFiles();
    CommandResult first = box.sh(script);
    first.ok();
    assertThat(withoutJvm(script)).isEqualTo(first);
  }

  @Test
  void aCachedPlanTakesAnyArgumentsAndRecordsTheLastRun() {
    box.in("it's $(a) b")
        .write(
            "it's $(a) b/package.json",
            "{\"scripts\": {\"pre$(x)\": \"echo pre\", \"$(x)\": \"printf '[%s]'\", \"direct\": \"env printf '[%s]'\"}}");
    for (String task : List.of("'$(x)'", "direct")) {
      assertCached("jog " + task);
      String line = "jog " + task + " -- -- '' \"it's\" '$HOME *' --a=b a=b if '!'";
      CommandResult cached = withoutJvm(line);
      assertThat(box.jog("--again").out()).isEqualTo(cached.ok());
      assertThat(cached).isEqualTo(box.sh("JOG_NO_CACHE=1 " + line));
    }
  }

  @Test
  @OnEveryMachine
  void cachedRunsAreInTheHistoryAndASecretLeavesThemToTheJvm() {
    box.scripts("a", "echo");
    assertCached("jog a");
    withoutJvm("jog a 'x\\y z'").ok();
    assertThat(withoutJvm("jog a --Token hunter2").err()).contains("NoSuchFlag");
    box.jog("a", "--Token", "hunter2").ok();
    assertThat(box.jog("--history").lines())
        .map(line -> line.substring(line.indexOf("jog")))
        .containsExactly("jog a", "jog a", "jog a -- 'x\\y z'", "jog a -- --Token '••••••'");
    assertThat(box.sh("cat ~/.local/state/jog/runs/*/*").ok()).doesNotContain("hunter2");
  }

  @Test
  void listsAndCompletionsAreCachedToo() {
    box.copy("scripts-examples/shop");
    assertCached("jog --list; jog --complete; jog -q lint");
  }

  @Test
  void unreliableTimestampsAnswersAndDotenvPreventCaching() {
    box.write(".env", "V=hunter2")
        .write(".npmrc", "//host/:_authToken=${TOKEN}")
        .scripts("n", "true")
        .env("TOKEN", "hunter2")
        .tasks(
            "plain: 'true'\nasks: {variables: {v: v}, command: 'echo {{v}}'}\nloads: {dotenv: true, command: 'true'}\nneeds: {requires: TOKEN, command: 'true'}");
    backdateNewFiles();
    for (String time : List.of("1 hour", "1985-10-26")) {
      box.sh("touch -d '" + time + "' jog.yml && jog plain").ok();
      assertThat(withoutJvm("jog plain").err()).as(time).contains("NoSuchFlag");
    }
    box.sh("touch jog.yml").ok();
    assertThat(withoutJvm("jog plain").status()).isNotZero();
    assertCached("jog needs; jog n");
    box.sh("jog asks hunter2 && jog loads").ok();
    assertThat(
            box.sh("grep -r hunter2 ~/.cache; find ~/.cache -name 'jog *' -printf '%f\\n' | sort")
                .lines())
        .containsExactly("jog n", "jog needs");
    assertThat(box.sh("TOKEN= jog needs").refused()).contains("requires");
  }

  @Test
  void aDryRunNeverRunsACachedPlan() {
    box.tasks("a: echo ran");
    assertCached("jog a && jog -q a");
    assertThat(box.sh("jog -n a && jog -q -n a").lines())
        .contains("$ echo ran")
        .doesNotContain("ran");
  }

  @Test
  void aCacheThatIsNotPrivateIsIgnored() {
    box.tasks("a: echo a");
    assertCached("jog a");
    assertThat(box.sh("chmod 777 ~/.cache/jog/plans; jog a").ok()).isEqualTo("a\n");
    assertThat(withoutJvm("jog a").status()).isNotZero();
  }

  @Test
  void survivesConcurrentRunsAndAMovedFolder() {
    box.tasks("a: pwd -P");
    assertCached("jog -q a & jog -q a; wait");
    assertThat(box.sh("cd ..; mv project moved; ln -s moved project; cd project; jog a").lines())
        .containsExactly(box.path("../moved").toString());
  }

  @Test
  void cachedAndUncachedRunsAgreeAfterRandomEdits() {
    List<String> edits =
        List.of(
            "echo '{\"scripts\": {\"a\": \"echo npm N $0 $V\"}}' > ../package.json",
            "echo '{\"scripts\": {\"prea\": \"exit N\", \"a\": \"tool\"}}' > package.json",
            "echo 'options: {a: echo yml N $0}' > ../jog.yml",
            "echo 'options: {a: tool}' > jog.local.yml",
            "rm -f package.json jog.local.yml",
            "rm -f ../jog.yml",
            "echo 'a:;@echo make N' > Makefile",
            "echo 'options: {a: echo older N}' > t; touch -d @150000000N t; mv t ../jog.yml",
            "echo script-shell=bash > ../.npmrc",
            "jog --setting shell=sh",
            "jog --unset shell",
            "jog -c 'write V N'",
            "jog -c 'write V'",
            "mkdir -p ../node_modules/.bin; printf '#!/bin/sh\\necho tool N' > ../node_modules/.bin/tool; chmod +x ../node_modules/.bin/tool",
            "rm -rf ../node_modules",
            "rm -rf ~/.cache/jog/plans/stamps",
            "ln -sf nowhere jog.local.yml; rm -f Makefile");
    Random random = new Random(9);
    box.in("sub");
    int cached = 0;
    for (int round = 0; round < 36; round++) {
      String edit =
          edits
              .get(random.nextInt(edits.size()))
              .replace("N", Integer.toString(random.nextInt(10)));
      box.sh("[ ! -L jog.local.yml ] || rm jog.local.yml; " + edit).ok();
      String line =
          (random.nextInt(5) == 0 ? "npm_config_ignore_scripts=true " : "")
              + "jog a"
              + (random.nextBoolean() ? " 'x y'" : "");
      if (random.nextInt(4) > 0) {
        box.in("");
        backdateNewFiles();
        box.in("sub");
      }
      assertThat(box.sh(line))
          .as("%s after %s", line, edit)
          .isEqualTo(box.sh("JOG_NO_CACHE=1 " + line));
      cached += withoutJvm(line).err().contains("NoSuchFlag") ? 0 : 1;
    }
    assertThat(cached).isGreaterThan(8);
  }

  @Test
  void theClassDataArchiveIsMadeInTheBackgroundAndIgnoredWhenStale() {
    // At a low priority it would starve beside the other tests.
    box.write("stand-ins/nice", "#!/bin/sh\nexec \"$@\"\n").prependToPath("stand-ins");
    box.tasks("a: echo a").unset("JOG_JAVA_OPTS").env("JOG_NO_CACHE", "1").sh("jog a; jog a").ok();
    Wait.until(
        () -> box.sh("find ~/.cache -name jar -o -name making").out().matches("[^\n]*/jar\n"),
        () -> "the archive");
    assertThat(box.sh("JOG_JAVA_OPTS=-Xlog:class+load:stderr jog a").err())
        .contains("jog.app.Main source: shared objects file");
    assertThat(
            box.sh(
                "find ~/.cache -name classes.jsa -exec sh -c 'rm -f \"$0\"; echo stale > \"$0\"' {} ';'; jog -q a"))
        .isEqualTo(new CommandResult(0, "a\n", ""));
  }
}
