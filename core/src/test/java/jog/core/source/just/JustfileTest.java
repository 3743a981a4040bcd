package jog.core.source.just;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.problem.Problem;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JustfileTest {
  private static Justfile parse(String text) {
    return Justfile.parse(text, Path.of("justfile"));
  }

  private static List<Justfile.RecipeStatement> recipes(Justfile justfile) {
    return justfile.statements().stream()
        .filter(Justfile.RecipeStatement.class::isInstance)
        .map(Justfile.RecipeStatement.class::cast)
        .toList();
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

    assertThat(recipes(justfile))
        .extracting(recipe -> recipe.head().name(), recipe -> recipe.head().location().line())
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
    assertThat(recipes(parse(header)))
        .extracting(recipe -> recipe.parameters().stream().map(JustParameter::written).toList())
        .containsExactly(parameters);
  }

  @Test
  void attributesApplyOnlyToTheNextRecipeAndExcludeTheirArguments() {
    assertThat(recipes(parse("[linux, no-cd]\n[group('private')]\na:\nb:")))
        .extracting(
            recipe ->
                recipe.head().attributes().all().stream()
                    .map(JustAttributes.Attribute::name)
                    .toList())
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

    assertThat(justfile.statements())
        .extracting(JustfileTest::describe)
        .containsExactly(
            tuple("b", List.of("build")),
            tuple("", new JustExpression.Text("a.just"), false),
            tuple("", new JustExpression.Text("b.just"), true),
            tuple("db", Optional.empty(), false),
            tuple("web", Optional.of(new JustExpression.Text("apps/web")), true));
  }

  private static Tuple describe(Justfile.Statement statement) {
    String name = statement.head().name();
    if (statement instanceof Justfile.ImportStatement imported) {
      return tuple(name, imported.path(), imported.isOptional());
    }
    return statement instanceof Justfile.ModuleStatement module
        ? tuple(name, module.path(), module.isOptional())
        : tuple(name, ((Justfile.AliasStatement) statement).target());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x := 'open", "x := \"\\", "x := (", ")", ":", "1st:"})
  void malformedTextYieldsNoRecipe(String text) {
    assertThat(parse(text).recipeNames()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alias a:",
        "set b c:",
        "mod d:",
        "import:",
        "import e='x':",
        "export f:",
        "unexport g h:"
      })
  void aKeywordMayNameARecipe(String text) {
    assertThat(parse(text).recipeNames()).containsExactly(text.split("[ :]", -1)[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v := if a == 'b' { 'c' } else if d =~ 'e' { / 'f' } else { g(h, `i`,) }",
        "v := f'a{{ b + f\"{{'\\'}}\" }}{{{{' ++ ['c', !d] || e && x'~/$F'",
        "v := \"\\u{1F600}\\\n\"",
        "twice(a, b) := a + b",
        "eager v := ```\n  a\n```\nunexport B",
        "r:\n  {{ if a == 'b' { '}}' } else {\n'c' }}} {{{{ ' \"",
        "r *a: *(s *a 'b') m::t && (u) # note",
        "[arg('a', long, short='b',\n  help='c',)] # note\n[confirm: 'Go ' + v]\nr a:"
      })
  void understandsTheWholeGrammar(String text) {
    Justfile justfile = parse(text + "\nlast:");

    assertThat(justfile.problems()).isEmpty();
    assertThat(justfile.recipeNames()).endsWith("last");
  }

  @Test
  void goesOnAfterAStatementThatItDoesNotKnow() {
    Justfile justfile = parse("v := 1 + '''\nfake:\n'''\n\nr <a>:\n  it's\nlast:");

    assertThat(justfile.recipeNames()).containsExactly("last");
    assertThat(justfile.problems())
        .extracting(Problem::isError, problem -> problem.location().line())
        .containsExactly(tuple(false, 1), tuple(false, 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "if ", "a(", "f'{{"})
  void deepNestingDoesNotOverflowTheStack(String opening) {
    assertThat(parse("v := " + opening.repeat(50_000)).problems()).hasSize(1);
  }
}
