package jog.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import jog.core.task.TaskProblem;
import jog.core.testing.Refusals;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServicePlanTest {
  private static final String SERVICES =
      """
      db: {command: db, service: true}
      web: {command: web, service: true}
      seed: {needs: db, command: seed}
      lint: lint
      """;

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {needs: seed, command: x}       | once(once(service(db)); needed[db](seed)); needed[db](x)
          {series: [db, lint]}            | needed[db](once(service(db)); once(lint))
          {series: [seed, lint]}          | once(once(service(db)); needed[db](seed)); once(lint)
          {needs: [db, lint]}             | once(service(db)); once(lint); needed[db]()
          {series: [lint, db]}            | requested[db](once(needed[db](once(lint); once(service(db)))))
          {needs: [db, web]}              | requested[db, web](once(once(service(db)); once(service(web)); needed[db, web]()))
          {series: [db, db], command: x}  | needed[db](once(service(db)); once(service(db)); x)
          {needs: db, command: x, finally: y} | try(once(service(db)); needed[db](x)) finally(optional[db](y))
          """)
  void aTaskKeepsUpWhatItNeedsAndLeavesUpWhatItEndsWith(String task, String outline) {
    assertThat(StepOutline.of(project.tasks(SERVICES + "a: " + task).plan("a"))).isEqualTo(outline);
  }

  @Test
  void aServiceCannotContainAnother() {
    project.tasks(SERVICES + "a: {parallel: [db, web], service: true}");
    assertThat(Refusals.detailOf(() -> project.plan("a")))
        .isEqualTo(new PlanProblem.ServiceInService("a"));
  }

  @Test
  void answersAreFilledIntoProbesAndThenChecked() {
    project.tasks(
        "a: {variables: {n: {}}, command: x, service: {port: '{{n}}', url: 'http://localhost:{{n}}/'}}");
    Readiness readiness =
        StepIndex.of(project.plan("a", "81").step()).services().get(0).readiness();
    assertThat(readiness.describe()).isEqualTo("port 81 is open and http://localhost:81/ answers");
    assertThat(Refusals.detailOf(() -> project.plan("a", "x")))
        .isEqualTo(new TaskProblem.InvalidPort("x"));
    assertThat(project.plan("a").openQuestions()).hasSize(1);
  }

  @Test
  void aSecretCannotStandInAProbeThatIsShown() {
    project.tasks("a: {variables: {n: {secret: true}}, command: x, service: {log: '{{n}}'}}");
    assertThat(Refusals.detailOf(() -> project.plan("a")))
        .isEqualTo(new PlanProblem.SecretInProbe());
  }

  @Test
  void theMainProcessIsNoHook() {
    project.write(
        "package.json", "{\"scripts\": {\"predev\": \"a\", \"dev\": \"b\", \"postdev\": \"c\"}}");
    Step.Service service =
        StepIndex.of(project.tasks("web: {series: [dev], service: true}").plan("web").step())
            .services()
            .get(0);
    assertThat(service.mainProcess().map(Step.Run::label)).contains("dev");
  }

  @Test
  void aLoneServiceIsNotConcurrent() {
    project.tasks(SERVICES);
    assertThat(project.plan("db").isConcurrent()).isFalse();
    assertThat(project.plan("db").needsSupervisor()).isTrue();
    assertThat(project.plan("seed").isConcurrent()).isTrue();
  }
}
