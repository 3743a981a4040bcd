package jog.core.source.make;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import jog.core.problem.Location;
import jog.core.task.Metadata;
import jog.core.task.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MakefileTest {
  private final MakeProject project;

  MakefileTest(@TempDir Path temporary) {
    project = MakeProject.in(temporary);
  }

  /** All tasks, hidden ones too, except those that no rule has. */
  private List<Task> parse(String text) {
    return project.check(text).tasks().stream()
        .filter(task -> task.metadata().visibility() != Metadata.Visibility.IMPLIED)
        .toList();
  }

  static Stream<Arguments> rules() {
    return Stream.of(
        arguments("a b: c", "a b"),
        arguments("a:: b", "a"),
        arguments("a b &: c", "a b"),
        arguments("a \\\n  b: c", "a b"),
        arguments("db\\:up:", "db:up"),
        arguments("a: ; X=1 run", "a"),
        arguments("a: # X=1", "a"),
        arguments("a: $(SOURCES:.c=.o) ${B:x=y}", "a"),
        arguments("a $(call f,$(B)) c:", "a c"),
        arguments("include: a\ninclude : b\nexport: c", "include export"),
        arguments(".venv:", ".venv"),
        arguments("a:\r\nb: \\", "a b"));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void findsLiteralTargets(String text, String targets) {
    assertThat(parse(text)).extracting(Task::name).containsExactly(targets.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A := b",
        "A = b:c",
        "a: B = c",
        "%.o: %.c",
        "*.txt:",
        "$(OUT): a",
        "$(info a: b)",
        ".PHONY: a",
        ".SUFFIXES:",
        ".c.o:",
        "-flag:",
        "a\0b:",
        "\techo a: b",
        "ifeq (a:b,c)",
        "vpath %.c a:b",
        "# a: b"
      })
  void findsNoTargetInOtherStatements(String text) {
    assertThat(parse(text)).isEmpty();
  }

  @Test
  void skipsNestedDefinesAndCountsContinuedLines() {
    List<Task> tasks =
        parse(
            """
            override define OUTER
            define INNER
            a:
            endef
            b:
            endef
            LIST = x \\
              y:
            c:
            """);

    assertThat(tasks)
        .extracting(Task::name, Task::location)
        .containsExactly(tuple("c", new Location(project.files().path("Makefile"), 9, 1)));
  }

  static Stream<Arguments> descriptions() {
    return Stream.of(
        arguments("# Above\na: b ## Inline", "Inline"),
        arguments("## Two\n# lines\na:", "Two lines"),
        arguments("# Above\n.PHONY: a\na:", "Above"),
        arguments("# Detached\n\na:", ""),
        arguments("# Of the macro\ndefine M\nendef\na:", ""),
        arguments("b:\n# Of the command\n\techo\na:", ""),
        arguments("##@ Section\na:", ""));
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void aTargetIsDescribedInlineOrByTheCommentAbove(String text, String description) {
    assertThat(parse(text)).last().returns(description, task -> task.metadata().description());
  }

  @Test
  void findsLiteralIncludes() {
    for (String name : List.of("a", "b", "c", "mk/m", "d")) {
      project.files().write(name + ".mk", name.replace("/", "-") + ":");
    }
    assertThat(project.listed("include a.mk b.mk # c.mk\n-include mk/*.mk\nsinclude d.mk"))
        .isEqualTo("a b mk-m d");
  }
}
