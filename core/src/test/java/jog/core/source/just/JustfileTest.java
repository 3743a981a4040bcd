package jog.core.source.just;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JustfileTest {
  private static Justfile parse(String text) {
    return Justfile.parse(text, Path.of("justfile"));
  }

  @Test
  void findsRecipesAmongSettingsAssignmentsAndBodies() {
    Justfile justfile =
        parse(
            """
            set shell := ["bash", "-c"]
            set dotenv-load
            export URL := "http://example"
            text := '''
            quoted: not a recipe
            '''
            escaped := "a \\" b"
            list := (
              "a" + `echo b: c`
            )

            build: lint # see: elsewhere's notes
                echo body: not a recipe

            @quiet-one:
            \techo x
            last:""");

    assertThat(justfile.recipes())
        .extracting(Justfile.RecipeHeader::name, recipe -> recipe.location().line())
        .containsExactly(tuple("build", 12), tuple("quiet-one", 15), tuple("last", 17));
  }

  static Stream<Arguments> headers() {
    return Stream.of(
        arguments("r: (other 'x')", List.of()),
        arguments("r a  $b\t+c:", List.of("a", "$b", "+c")),
        arguments("r a='x: y' *rest: dep", List.of("a='x: y'", "*rest")),
        arguments("r a=(b + ':'):", List.of("a=(b + ':')")),
        arguments("r a='\\' b:", List.of("a='\\'", "b")),
        arguments("r a \\\n  b:", List.of("a", "b")));
  }

  @ParameterizedTest
  @MethodSource("headers")
  void keepsParametersAsWritten(String header, List<String> parameters) {
    assertThat(parse(header).recipes())
        .extracting(Justfile.RecipeHeader::parameters)
        .containsExactly(parameters);
  }

  static Stream<Arguments> descriptions() {
    return Stream.of(
        arguments("# First\n# Last\n", "Last"),
        arguments("# Detached\n\n", ""),
        arguments("#!/usr/bin/env just\n", ""),
        arguments("# Of the variable\nx := '1'\n", ""),
        arguments("# Comment\n[no-cd]\n", "Comment"),
        arguments("# Comment\n[doc('Attribute')]\n", "Attribute"),
        arguments("[no-cd, doc: \"Attribute\"]\n", "Attribute"));
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void aRecipeIsDescribedByItsDocAttributeOrTheCommentAbove(String above, String description) {
    assertThat(parse(above + "r:").recipes())
        .extracting(Justfile.RecipeHeader::description)
        .containsExactly(description);
  }

  @Test
  void attributesApplyOnlyToTheNextRecipeAndExcludeTheirArguments() {
    assertThat(parse("[linux, no-cd]\n[group('private')]\na:\nb:").recipes())
        .extracting(Justfile.RecipeHeader::attributes)
        .containsExactly(List.of("linux", "no-cd", "group"), List.of());
  }

  @Test
  void findsAliasesImportsAndModules() {
    Justfile justfile =
        parse(
            """
            alias b := build
            import 'a.just'
            import? "b.just" # optional
            mod db
            mod? web 'apps/web'
            """);

    assertThat(justfile)
        .isEqualTo(
            new Justfile(
                List.of(),
                Map.of("b", "build"),
                List.of(
                    new Justfile.Import("", "a.just"),
                    new Justfile.Import("", "b.just"),
                    new Justfile.Import("db", ""),
                    new Justfile.Import("web", "apps/web"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x := 'open", "x := \"\\", "x := (", ")", ":", "1st:"})
  void malformedTextYieldsNoRecipe(String text) {
    assertThat(parse(text).recipes()).isEmpty();
  }
}
