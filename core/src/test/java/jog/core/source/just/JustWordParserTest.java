package jog.core.source.just;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.Plan;
import jog.core.plan.PlanDraft;
import jog.core.plan.PlanOptions;
import jog.core.plan.Planner;
import jog.core.plan.Question;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.source.Project;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JustWordParserTest {
  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path temporary) {
    project =
        new TestProject(temporary)
            .write("db.just", "port := '1'\nstart:")
            .write(
                "justfile",
                """
                v := '0'
                env := 'dev'
                mod db
                none:
                one env:
                optional a='x':
                rest env *flags:
                some +args:
                [arg('who', long, short='w')]
                greet who:
                [arg('loud', short='l', value='yes'), arg('to', long, short='t')]
                [arg('at', long='when')]
                send to what at='now' loud='' *more:
                """);
  }

  private static String command(Plan plan) {
    return String.join(
        " ; ", plan.step().runs().stream().map(run -> String.join(" ", run.words())).toList());
  }

  private Plan plan(Map<String, String> answers, String line) {
    List<String> words = List.of(line.split(" "));
    return project.plan(
        PlanOptions.DEFAULT.plusAnswers(answers),
        words.get(0),
        words.subList(1, words.size()).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "one -x,                        one -x",
    "one -- -x,                     one -x",
    "one v=1,                       one v=1",
    "optional v=1,                  optional v=1",
    "rest a v=1,                    rest a v=1",
    "rest a -- -x,                  rest a -x",
    "rest a b -- -x,                rest a b -- -x",
    "some -v src,                   some -v src",
    "some -- -v src,                some -v src",
    "some test -- -x,               some test -- -x",
    "none one a,                    none one a",
    "none v=1 one a,                v=1 none one a",
    "none unknown=1,                unknown=1 none",
    "one a env=b v==,               env=b v== one a",
    "db:start port=2 v=3,           db::port=2 v=3 db::start",
    "none db::port=2,               db::port=2 none",
    "greet --who Ann,               greet --who Ann",
    "greet -w=-x,                   greet --who -x",
    "greet Ann,                     greet --who Ann",
    "greet v=1 Ann,                 v=1 greet --who Ann",
    "send a -lt b c --when=d,       send --to b a -l --when=d c",
    "send -t b a --when d -- -c,    send --to b a --when=d -- -c",
    "send -t b --when d -- -a -c,   send --to b --when=d -- -a -c",
    "send a -- -t b c -d,           send --to b a -- c -d",
    "send a -t b --wrong,           send --to b a --wrong"
  })
  void wordsMeanWhatTheyDoToJust(String typed, String expected) {
    Plan plan = plan(Map.of(), typed);

    assertThat(plan.openQuestions()).isEmpty();
    assertThat(command(plan)).isEqualTo("just " + expected);
  }

  @ParameterizedTest
  @CsvSource({"some, args", "rest -- -x, env", "send, what to", "send a b, to", "greet v=1, who"})
  void asksForWhatIsMissing(String typed, String keys) {
    assertThat(plan(Map.of(), typed).openQuestions())
        .extracting(Question::key)
        .containsExactly(keys.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "v, none, v=x none",
    "env, rest -y, rest x -y",
    "args, some y, some x y",
    "who, greet, greet --who x",
    "port, db:start, db::port=x db::start",
    "db::port, none, db::port=x none"
  })
  void setAnswersAParameterOrElseOverridesAVariable(String name, String typed, String expected) {
    assertThat(command(plan(Map.of(name, "x"), typed))).isEqualTo("just " + expected);
  }

  @Test
  void refusesAnUnknownAnswerAndAnOptionWithNoValue() {
    assertThatThrownBy(() -> plan(Map.of("port", "2"), "none")).hasMessageContaining("port");
    assertThatThrownBy(() -> plan(Map.of(), "send a b -t")).hasMessage("`--to` needs a value");
  }

  @Test
  void anotherTasksAnswerOverridesNoVariable() {
    project.tasks(
        "both: {series: [none, one]}\nown: {needs: none, variables: {v: V}, command: 'T {{v}}'}");

    assertThat(command(plan(Map.of("env", "x"), "both"))).isEqualTo("just none ; just one x");
    assertThat(command(plan(Map.of("v", "x"), "own"))).startsWith("just none ; ");
    assertThat(command(plan(Map.of("env", "x", "none.env", "y"), "both")))
        .isEqualTo("just env=y none ; just one x");
  }

  @Test
  void forwardedArgumentsBringNoSeparator() {
    project.tasks("all: {series: [some a, rest a, rest a b]}");

    assertThat(command(plan(Map.of(), "all -x")))
        .isEqualTo("just some a -x ; just rest a -x ; just rest a b -x");
  }

  @ParameterizedTest
  @CsvSource({
    "greet, who, jog greet x",
    "none, v, jog --set 'v=x' none",
    "send, to, jog --set 'to=x' send",
    "send, what to, jog --set 'to=x' send x"
  })
  void answersAreWrittenSoThatTheyAreReadBack(String task, String names, String expected) {
    Project loaded = project.load();
    PlanOptions options = PlanOptions.DEFAULT;
    for (String name : names.split(" ")) {
      options = options.plusAnswers(Map.of(name, "x"));
    }
    Request request = Request.of(new Target(TestProject.task(loaded, task), List.of()), options);

    assertThat(CommandLineWriter.line(loaded, request, Planner.plan(loaded, request)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"confirm, true, just --yes a", "confirm, false, just a", "private, true, just a"})
  void yesGoesToJustIfAnyRecipeAsks(String attribute, boolean assumesYes, String expected) {
    Project loaded = project.write("justfile", "a: b\n[" + attribute + "]\nb:").load();
    Request request =
        Request.of(new Target(TestProject.task(loaded, "a"), List.of()), PlanOptions.DEFAULT);

    assertThat(command(PlanDraft.of(loaded, request, new PlanDraft.Mode(false, assumesYes)).plan()))
        .isEqualTo(expected);
  }
}
