package jog.core.source.mix;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import jog.core.task.EnvVar;
import jog.core.task.SourceKind;
import jog.core.testing.SourceProbe;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixReaderTest {
  private TestProject project;
  private SourceProbe mix;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
    mix = new SourceProbe(project, SourceKind.MIX);
  }

  private void define(String settings, String more) {
    project.write(
        "mix.exs", "defmodule A do\n  def project, do: [" + settings + "]\n" + more + "\nend\n");
  }

  @Test
  void aPlainProjectHasAFewTasksAndPassesOnTheRest() {
    define("app: :a", "# {:credo, \"1\"}\n@doc \"{:phoenix, 1}\"");
    assertThat(mix.names()).containsExactly("deps.get", "compile", "test", "format", "help");
    assertThat(mix.words("deps.tree", "--only", "dev")).isEqualTo("mix deps.tree --only dev");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{:phoenix, \"~> 1.7\"}; phx.server; true",
        "{:phoenix_html, \"~> 4.0\"}; phx.server; false",
        "{:phoenix, \"~> 1.7\", optional: true}; phx.server; false",
        "{:ecto_sql, \"~> 3.0\", only: [:dev, :test]}; ecto.migrate; true",
        "{:ecto_sql, \"~> 3.0\", only: [:docs, :test]}; ecto.migrate; false",
        "{:ecto, \"~> 3.0\"}; ecto.create; false",
        "credo: \"~> 1.0\"; credo; true",
        "{:dialyxir, github: \"a/b\"}; dialyzer; true",
        "{:ex_doc, \">= 0.0.0\", only: :docs}; docs; true"
      })
  void aDependencyBringsItsTasks(String dependency, String task, boolean isListed) {
    define("deps: [" + dependency + "]", "");
    assertThat(mix.names().contains(task)).isEqualTo(isListed);
  }

  @Test
  void aliasesShowTheirStepsAndReplaceTheUsualTasks() {
    define(
        "aliases: aliases()",
        """
        defp aliases do
          [
            test: ["ecto.create --quiet", "test"],
            "a.b": ~s(cmd echo "]"), # c: "d"
            clean: [&wipe/1, fn _, _ -> if x.end do 1 end end],
            setup: "run -e \\"1\\"",
          ]
        end""");
    assertThat(mix.names())
        .containsExactly("setup", "deps.get", "compile", "test", "format", "a.b", "clean", "help");
    assertThat(mix.task("test").summary()).isEqualTo("ecto.create --quiet && test");
    assertThat(mix.task("setup").summary()).isEqualTo("run -e \"1\"");
    assertThat(mix.task("a.b").location().line()).isEqualTo(6);
    assertThat(mix.task("clean").recipe().delegation().orElseThrow().body())
        .containsExactly("&wipe/1", "fn _, _ -> if x.end do 1 end end");
  }

  @Test
  void aliasesAreFollowedThroughAttributesAndFunctionsWithOneClause() {
    define(
        "aliases: [a: \"x\"] ++ @more ++ byEnv(Mix.env()) ++ last()",
        """
        @more [b: "x"]
        defp byEnv(:prod), do: [unsure: "x"]
        defp byEnv(_), do: []
        defp last(), do: [c: "x"] ++ last()""");
    assertThat(mix.names()).containsSequence("format", "a", "b", "c", "help");
  }

  @Test
  void literalsHideNoCodeAndShowNone() {
    project.write(
        "mix.exs",
        """
        @moduledoc \"""
        aliases: [no: "x"] "
        \"""
        x = [?", ?\\\\, ?[, ~r/["#]/i, ~S"#{", "#{f("}", %{a: 1})}", 'a"', valid?("a")]
        def project, do: [aliases: [yes: "x", "n#{1}": "x"]]
        """);
    assertThat(mix.names()).containsSequence("format", "yes", "help");
  }

  @Test
  void ownTasksAreListedIfTheyHaveAShortdoc() {
    define("", "");
    project.write(
        "lib/mix/tasks/db/all.ex",
        """
        defmodule Mix.Tasks.Db.SeedAll do
          @shortdoc "Fill it"
          use Mix.Task
        end
        defmodule Mix.Tasks.HTTPGet do
          @shortdoc ~S(Get it)
        end
        defmodule Mix.Tasks.Quiet do
          def run(_), do: :ok
        end
        defmodule Mix.Tasks.Shared do
        end
        """);
    assertThat(mix.names()).containsSequence("format", "db.seed_all", "HTTPGet", "help");
    assertThat(mix.task("db.seed_all").summary()).isEqualTo("Fill it");
    assertThat(mix.task("quiet").location().line()).isEqualTo(8);
  }

  @Test
  void anUmbrellaHasWhatItsApplicationsBring() {
    define("apps_path: \"apps\"", "");
    project.write("apps/web/mix.exs", "[{:phoenix, \"1\"}]");
    project.write("apps/web/lib/mix/tasks/a.ex", "defmodule Mix.Tasks.A do\n@shortdoc \"a\"\nend");
    assertThat(mix.names()).contains("phx.server", "a");
  }

  @Test
  void mixGetsTheFileThatWasRead() {
    define("", "");
    project.write("other.exs", "[aliases: [other: \"x\"]]").env("MIX_EXS", "other.exs");
    assertThat(mix.names()).contains("other");
    project.env("MIX_EXS", "gone.exs");
    assertThat(EnvVar.toMap(mix.run("test").environment())).containsEntry("MIX_EXS", "mix.exs");
  }

  @Test
  void oddTextIsLeftToMix() {
    for (String piece :
        List.of(
            "[",
            "{:a, only: [",
            "\"#{",
            "aliases: [a: ",
            "end ",
            "~s",
            "?",
            ":\"\\",
            "def a, do: a ++ ")) {
      project.write("mix.exs", "aliases: " + piece.repeat(10_001));
      assertThat(mix.names()).as(piece).contains("compile");
      assertThat(mix.locatedCauses()).isEmpty();
    }
  }
}
