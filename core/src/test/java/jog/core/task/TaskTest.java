package jog.core.task;

import static jog.core.task.SampleTasks.LOCATION;
import static jog.core.task.SampleTasks.task;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TaskTest {
  @Test
  void theSummaryIsTheDescriptionOnOneLine() {
    assertThat(task("a", Metadata.ofDescription(" Two\nlines\n")).summary()).isEqualTo("Two lines");
  }

  @Test
  void withoutADescriptionTheSummaryIsTheCommandsOnOneLine() {
    Recipe recipe =
        new Recipe() {
          @Override
          public List<String> commandsAsWritten() {
            return List.of("cd api\nmake", "jest\n");
          }

          @Override
          public List<ProcessSpec> processes(RecipeContext context) {
            return List.of();
          }
        };
    assertThat(new Task("a", SourceKind.JOG, LOCATION, Metadata.EMPTY, recipe).summary())
        .isEqualTo("cd api; make && jest");
  }

  @Test
  void withoutCommandsTheSummaryNamesTheTasksThatItRuns() {
    TaskFlow flow =
        new TaskFlow(
            "",
            references("install"),
            List.of(),
            references("lint", "test"),
            references("stop"),
            false,
            List.of(),
            Preconditions.NONE,
            Optional.empty());
    Task task =
        new Task("ci", SourceKind.JOG, LOCATION, Metadata.EMPTY, Recipe.EMPTY, List.of(), flow);
    assertThat(task.summary()).isEqualTo("needs install; together: lint, test");
  }

  private static List<TaskFlow.Reference> references(String... names) {
    return Stream.of(names).map(name -> new TaskFlow.Reference(name, LOCATION, List.of())).toList();
  }

  @Test
  void aLineBreakInsideACommandIsShownAsASpace() {
    assertThat(commandLineOf("false ||\n  echo a \\\n b\nif c; then\n d\nfi"))
        .isEqualTo("false || echo a b; if c; then d; fi");
  }

  private static String commandLineOf(String script) {
    Recipe recipe =
        new Recipe() {
          @Override
          public List<String> commandsAsWritten() {
            return List.of(script);
          }

          @Override
          public List<ProcessSpec> processes(RecipeContext context) {
            return List.of();
          }
        };
    return new Task("a", SourceKind.JOG, SampleTasks.LOCATION, Metadata.EMPTY, recipe)
        .commandLine();
  }
}
