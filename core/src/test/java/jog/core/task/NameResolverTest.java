package jog.core.task;

import static jog.core.task.SampleTasks.LOCATION;
import static jog.core.task.SampleTasks.task;
import static jog.core.task.SampleTasks.tree;
import static jog.core.testing.Refusals.detailOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import jog.core.problem.Problem;
import jog.core.task.Metadata.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameResolverTest {
  private final TaskTree tree =
      tree(
          task("build"),
          task("build-all"),
          task("checkTypes"),
          task("deploy", "ship", "build", "test"),
          task("db:migrate"),
          task("db:seed"),
          task("db:seed:large"),
          task("test:unit"),
          task("lint.css"),
          task("wipe", Visibility.HIDDEN));
  private final NameResolver typed = new NameResolver(tree, () -> true);
  private final NameResolver scripted = NameResolver.withoutPrefixes(tree);

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "db:migrate, db:migrate, exact name",
    "wipe, wipe, hidden task",
    "db, db, submenu",
    "ship, deploy, alias",
    "build, build, task before alias",
    "test, deploy, alias before submenu",
    "db.migrate, db:migrate, dot for colon",
    "lint:css, lint.css, colon for dot",
    "buildAll, build-all, camel for kebab",
    "check-types, checkTypes, kebab for camel"
  })
  void findsFullNamesWithoutAskingWhetherPrefixesAreAllowed(
      String name, String expected, String rule) {
    NameResolver resolver =
        new NameResolver(
            tree,
            () -> {
              throw new AssertionError("asked about prefixes");
            });
    assertThat(resolver.find(name).map(TaskNode::name)).as(rule).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({"dep, deploy", "t:u, test:unit", "d.m, db:migrate", "checkT, checkTypes", "te, test"})
  void findsAPrefixAtEachLevelOnlyWhereAllowed(String prefix, String expected) {
    assertThat(typed.find(prefix).map(TaskNode::name)).contains(expected);
    assertThat(scripted.find(prefix)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"wip", "shi", "", ":u", "t:", "unit", "eploy", "t:u:x"})
  void prefixesSkipHiddenTasksAliasesAndEmptyLevels(String prefix) {
    assertThat(typed.find(prefix)).isEmpty();
  }

  @Test
  void dotsTakePrecedenceOverCamelCase() {
    NameResolver resolver = NameResolver.withoutPrefixes(tree(task("a:x-y"), task("a:xY")));
    assertThat(resolver.find("a.xY").orElseThrow().name()).isEqualTo("a:xY");
  }

  @Test
  void camelCaseTakesPrecedenceOverAPrefix() {
    NameResolver resolver =
        new NameResolver(tree(task("run-all"), task("run-all-now")), () -> true);
    assertThat(resolver.find("runAll").orElseThrow().name()).isEqualTo("run-all");
  }

  @Test
  void refusesAnAmbiguousPrefix() {
    assertThat(detailOf(() -> typed.find("bu")))
        .isEqualTo(new TaskProblem.AmbiguousName("bu", List.of("build", "build-all")));
  }

  @Test
  void refusesAnAmbiguousSpelling() {
    NameResolver resolver = NameResolver.withoutPrefixes(tree(task("a.b.c"), task("a:b:c")));
    assertThat(detailOf(() -> resolver.find("a.b:c")))
        .isEqualTo(new TaskProblem.AmbiguousName("a.b:c", List.of("a.b.c", "a:b:c")));
  }

  @Test
  void anAmbiguityNamesAtMostTwelveCandidates() {
    List<String> names = IntStream.range(0, 20).mapToObj(i -> "job" + i).toList();
    TaskTree jobs = tree(names.stream().map(name -> task(name)).toArray(Task[]::new));
    assertThat(detailOf(() -> new NameResolver(jobs, () -> true).find("j")))
        .isEqualTo(new TaskProblem.AmbiguousName("j", names.subList(0, 12)));
  }

  @ParameterizedTest
  @CsvSource({
    "db migrate now, db:migrate, now, true",
    "db seed large, db:seed, large, true",
    "build a b, build, a b, true",
    "db --help, db, --help, false",
    "db, db, '', false"
  })
  void followsWordsThroughSubmenusUpToATaskOrAFlag(
      String line, String name, String rest, boolean isTask) {
    List<String> words = List.of(line.split(" "));
    NameResolver.Match match = scripted.resolvePath(words);
    assertThat(match.node().name()).isEqualTo(name);
    assertThat(String.join(" ", match.remainingWords())).isEqualTo(rest);
    assertThat(scripted.resolvesToTask(words)).isEqualTo(isTask);
  }

  @Test
  void unknownWordsResolveToNoTask() {
    assertThat(scripted.resolvesToTask(List.of("nope", "migrate"))).isFalse();
    assertThat(detailOf(() -> scripted.resolvePath(List.of("db", "drop"))).cause())
        .isEqualTo("there is no task `db:drop`");
  }

  @Test
  void anUnknownNameComesWithListedNamesAndAliases() {
    NameResolver resolver =
        NameResolver.withoutPrefixes(tree(task("a:b", "z", "y"), task("h", Visibility.HIDDEN)));
    assertThat(resolver.unknownTask("q", LOCATION).problems())
        .containsExactly(
            Problem.error(
                LOCATION, new TaskProblem.UnknownTask("q", List.of("a", "a:b", "y", "z"))));
  }

  @ParameterizedTest
  @CsvSource({
    "buildHTMLPage, build-html-page",
    "Build, build",
    "toHTML, to-html",
    "es6Lint, es6-lint",
    "a:Bc, a:bc",
    "build-all, build-all"
  })
  void convertsToKebabCase(String name, String expected) {
    assertThat(NameResolver.toKebabCase(name)).isEqualTo(expected);
  }
}
