package jog.core.exec.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the watched files to those that {@code git check-ignore} lets through. */
class GitComparisonTest {
  private static final List<String> NAMES =
      List.of(
          "a", "b", "ab", "c1", "1", "a.b", "a b", "a ", "!a", "#a", "[a]", "*", "-", "]", "\\",
          "{a,b}", "Z");
  private static final List<String> PIECES =
      List.of(
          "a",
          "a",
          "b",
          "1",
          ".",
          "z",
          "*",
          "*",
          "*",
          "?",
          "/",
          "/",
          "/",
          "/**/",
          "/**",
          "a**b",
          " ",
          "\\ ",
          "\\!",
          "\\#",
          "#",
          "\\*",
          "\\[",
          "\\\\",
          "\\",
          "[",
          "]",
          "[ab]",
          "[!a]",
          "[^b]",
          "[a-c]",
          "[b-a]",
          "[]a]",
          "[a-]",
          "[\\]]",
          "[/]",
          "[+-9]",
          "[[:digit:]]",
          "[![:alpha:]]",
          "[[:punct:]1]",
          "[[:upper:]]",
          "[[:nope:]]",
          "[[:a]",
          "{a,b}");

  private TestProject project;

  @BeforeEach
  void createRepository(@TempDir Path temporary) throws Exception {
    project = new TestProject(temporary).env("GIT_CONFIG_NOSYSTEM", "1");
    project.env("PATH", System.getenv("PATH"));
    assumeTrue(!sh("command -v git || true").isEmpty(), "git is not installed");
    sh("git init -q -b topic/one");
  }

  @ParameterizedTest
  @CsvSource({"1,false", "2,true"})
  void randomRules(int seed, boolean ignoresCase) throws Exception {
    Random random = new Random(seed);
    sh("git config core.ignoreCase " + ignoresCase);
    project.write("~/.config/git/ignore", "c1\n1\n").write(".git/info/exclude", "!1\n-\n");
    Set<String> files = new TreeSet<>();
    for (int i = 0; i < Integer.getInteger("jog.test.gitCases", 100); i++) {
      String top = "case" + i + "/";
      project.write(top + ".gitignore", rules(random)).write(top + "a/.gitignore", rules(random));
      for (int j = 0; j < 10; j++) {
        String folder = pick(List.of("", "", "a/", "a/b/", "b/", "a/b/ab/", "Z/"), random);
        String file = top + folder + pick(NAMES, random);
        if (!Files.exists(project.path(file))
            && files.stream().noneMatch(other -> file.startsWith(other + "/"))) {
          project.write(file, "");
          files.add(file);
        }
      }
    }
    assertThat(assertAgreement(files)).hasSizeBetween(files.size() / 5, files.size() * 4 / 5);
  }

  private static String rules(Random random) {
    StringBuilder text = new StringBuilder(random.nextInt(10) == 0 ? "\uFEFF" : "");
    for (int lines = random.nextInt(12); lines > 0; lines--) {
      StringBuilder line =
          new StringBuilder(pick(List.of("", "", "", "!", "/", "**/", "!/"), random));
      for (int pieces = 1 + random.nextInt(3); pieces > 0; pieces--) {
        line.append(pick(PIECES, random));
      }
      // Versions of git disagree on stars that follow a literal beginning, as in a**/b.
      if (!line.toString().matches(".*[^/*]\\*\\*+( *|/.*)")) {
        text.append(line).append(pick(List.of("\n", "\n", "\r\n"), random));
      }
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[core]\nexcludesFile = ~/one",
        "[CORE] EXCLUDESFILE=\"~/o\"n\\\ne ; two\r\n[core \"x\"]\nexcludesFile = ~/two",
        "[core]\nexcludesFile = ../home/two # one",
        "[core]\nexcludesFile =",
        "[core]\nignoreCase\n",
        "[core]\nexcludesFile = ~/one\n[include]\npath = conf/outer",
        "[include]\npath = ~/conf/outer\npath = missing\n[core]\nexcludesFile = ~/one",
        "[includeIf \"gitdir:project/\"]\npath = conf/inner",
        "[includeIf \"gitdir:PROJECT/\"]\npath = conf/inner",
        "[includeIf \"gitdir/i:PROJECT/.git\"]\npath = conf/inner",
        "[includeIf \"gitdir:~/\"]\npath = conf/inner",
        "[includeIf \"onbranch:topic/\"]\npath = conf/inner",
        "[includeIf \"onbranch:*\"]\npath = conf/inner",
        "[includeIf \"hasconfig:remote.*.url:/srv/**\"]\npath = conf/inner\n[remote \"o\"]\nurl = /srv/a/b"
      })
  void theGlobalFileComesFromTheConfiguration(String config) throws Exception {
    project.write("~/.gitconfig", config + "\n").write("~/conf/outer", "[include]\npath = inner\n");
    project.write("~/conf/inner", "[core]\nexcludesFile = ~/two\n");
    project.write("~/.config/git/ignore", "c\nD\n");
    assertAgreement(writeCandidates(""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "XDG_CONFIG_HOME=~/xdg",
        "GIT_CONFIG_GLOBAL=~/xdg/git/config",
        "GIT_CONFIG_NOSYSTEM=0 GIT_CONFIG_SYSTEM=~/xdg/git/config",
        "GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.excludesFile GIT_CONFIG_VALUE_0=~/two"
      })
  void variablesChooseTheConfiguration(String assignments) throws Exception {
    project.write("~/xdg/git/config", "[core]\nexcludesFile = ~/one\n");
    for (String assignment : assignments.replace("~", project.home().toString()).split(" ")) {
      project.env(assignment.split("=")[0], assignment.split("=")[1]);
    }
    assertThat(assertAgreement(writeCandidates(""))).hasSize(3);
  }

  @Test
  void aLinkedWorkTreeSharesTheExcludesAndMayHaveItsOwnConfiguration() throws Exception {
    Set<String> files = writeCandidates("../linked/");
    sh(
        """
        mv ../linked ../files
        git -c user.name=a -c user.email=a@example.com commit -q --allow-empty -m first
        git worktree add -q ../linked && mv ../files/* ../linked && echo c > .git/info/exclude
        git config extensions.worktreeConfig true && git config core.excludesFile ~/one
        git -C ../linked config --worktree core.excludesFile ~/two
        """);
    project.in("../linked");
    assertThat(assertAgreement(files)).containsExactly("../linked/a", "../linked/d");
  }

  @Test
  void theRulesAboveTheProjectApplyUpToTheNearestRepository() throws Exception {
    project.write(".gitignore", "a").write("inner/.gitignore", "/app/b").in("inner");
    sh("git init -q");
    project.in("inner/app");
    assertThat(assertAgreement(writeCandidates("inner/app/"))).hasSize(3).contains("inner/app/a");
  }

  private Set<String> writeCandidates(String folder) {
    project.write("~/one", "a\n").write("~/two", "b\n");
    Set<String> files = new TreeSet<>();
    List.of("a", "b", "c", "d").forEach(name -> files.add(folder + name));
    files.forEach(file -> project.write(file, ""));
    return files;
  }

  /** Returns the files that both leave in. */
  private List<String> assertAgreement(Set<String> files) throws Exception {
    project.write(
        "~/paths",
        String.join("\0", files.stream().map(file -> project.path(file).toString()).toList()));
    Set<String> ignored =
        new TreeSet<>(
            List.of(sh("git check-ignore -z --stdin < ~/paths || [ $? = 1 ]").split("\0")));
    List<String> kept = new ArrayList<>(files);
    kept.removeIf(file -> ignored.contains(project.path(file).toString()));
    assertThat(WatchedFiles.of(project)).containsExactlyInAnyOrderElementsOf(kept);
    return kept;
  }

  private String sh(String script) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(project.host().environment());
    Process process = builder.directory(project.host().directory().toFile()).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
