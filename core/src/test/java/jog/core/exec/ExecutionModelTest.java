package jog.core.exec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import jog.core.exec.script.ScriptWriter;
import jog.core.plan.PlanOptions;
import jog.core.plan.Step;
import jog.core.report.RunMessages;
import jog.core.testing.SupervisedRun;
import jog.core.testing.TestConsole;
import jog.core.testing.TestProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hand-off script, the supervisor and a small model must agree on random graphs of tasks. */
class ExecutionModelTest {
  private static final int GRAPHS = 400;
  private static final int TASKS = 6;

  /**
   * A generated task. Each list names tasks with a higher number, so there is no cycle.
   *
   * @param exit the status of its command; -1 if it has none
   * @param cleanupExit the status of a {@code finally} command after the cleanup tasks; -1 for none
   */
  private record Spec(
      List<Integer> needs,
      List<Integer> series,
      List<Integer> parallel,
      List<Integer> cleanups,
      int cleanupExit,
      boolean ignoresErrors,
      int exit) {}

  private record Result(List<String> ran, int status) {}

  /** What the docs promise, with jobs taken one at a time. It shares no code with jog. */
  private static final class Model {
    private final List<Spec> specs;
    private final boolean keepGoing;
    private final List<String> ran = new ArrayList<>();
    private final Map<Integer, Integer> firstStatus = new HashMap<>();

    /**
     * Where each task is first referred to by a series or a parallel. That reference shares its run
     * with needs.
     */
    private final Map<Integer, String> firstReferences = new HashMap<>();

    private final Set<Integer> scanned = new HashSet<>();

    Model(List<Spec> specs, boolean keepGoing) {
      this.specs = specs;
      this.keepGoing = keepGoing;
    }

    Result run() {
      scanOnce(0);
      return new Result(ran, once(0));
    }

    private int once(int task) {
      if (!firstStatus.containsKey(task)) {
        firstStatus.put(task, task(task, "/" + task));
      }
      return firstStatus.get(task);
    }

    private int task(int task, String place) {
      Spec spec = specs.get(task);
      int status = 0;
      for (int need : spec.needs) {
        status = status != 0 ? status : once(need);
      }
      status = status != 0 ? status : list(spec, spec.series, place + "s");
      status = status != 0 ? status : list(spec, spec.parallel, place + "p");
      if (status == 0 && spec.exit >= 0) {
        ran.add("t" + task);
        status = spec.ignoresErrors ? 0 : spec.exit;
      }
      for (int cleanup : spec.cleanups) {
        int result = task(cleanup, place + "f" + cleanup);
        status = status != 0 || spec.ignoresErrors ? status : result;
      }
      if (spec.cleanupExit >= 0) {
        ran.add("t" + task + " (finally)");
        status = status != 0 ? status : spec.cleanupExit;
      }
      return status;
    }

    private int list(Spec holder, List<Integer> tasks, String place) {
      int status = 0;
      for (int i = 0; i < tasks.size() && (status == 0 || keepGoing); i++) {
        int task = tasks.get(i);
        int result =
            (place + task).equals(firstReferences.get(task))
                ? once(task)
                : task(task, place + task);
        status = status != 0 || holder.ignoresErrors ? status : result;
      }
      return status;
    }

    private void scanOnce(int task) {
      if (scanned.add(task)) {
        scan(task, "/" + task);
      }
    }

    private void scan(int task, String place) {
      Spec spec = specs.get(task);
      spec.needs.forEach(this::scanOnce);
      spec.series.forEach(other -> scanReference(other, place + "s" + other));
      spec.parallel.forEach(other -> scanReference(other, place + "p" + other));
      spec.cleanups.forEach(other -> scan(other, place + "f" + other));
    }

    private void scanReference(int task, String place) {
      if (firstReferences.putIfAbsent(task, place) == null) {
        scanOnce(task);
      } else {
        scan(task, place);
      }
    }
  }

  private TestProject project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  @Test
  void theScriptAndTheSupervisorDoWhatTheModelDoes() throws IOException {
    Random random = new Random(13);
    StringBuilder allScripts = new StringBuilder();
    List<String> expectedLines = new ArrayList<>();
    List<String> graphs = new ArrayList<>();
    for (int i = 0; i < GRAPHS; i++) {
      List<Spec> specs = generate(random, /* scriptable= */ true);
      Result expected = new Model(specs, false).run();
      Step step = plan(specs, new PlanOptions.Concurrency(0, false));
      assertThat(supervise(step)).as(yaml(specs)).isEqualTo(expected);

      String script =
          ScriptWriter.write(
              step,
              project.host(),
              project.root(),
              TestConsole.piped().console().err(),
              new RunMessages(false, ""));
      // One shell runs them all, and each process is reduced to its exit, to keep this quick.
      allScripts
          .append("(\n")
          .append(script.replaceAll("(?m)^exec .*'exit (\\d+)'$", "exit $1"))
          .append(")\necho \"status $?\"\n");
      expectedLines.add(String.join(" ", expected.ran()) + " " + expected.status());
      graphs.add(yaml(specs));
    }
    List<String> actualLines = runInShell(allScripts.toString());
    assertThat(actualLines).hasSize(GRAPHS);
    for (int i = 0; i < GRAPHS; i++) {
      assertThat(actualLines.get(i)).as(graphs.get(i)).isEqualTo(expectedLines.get(i));
    }
    assertThat(expectedLines)
        .anyMatch(line -> line.endsWith(" 0"))
        .anyMatch(line -> !line.endsWith(" 0"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void groupsAndCleanupsDoWhatTheModelDoesOneJobAtATime(boolean keepGoing) {
    Random random = new Random(17);
    for (int i = 0; i < GRAPHS; i++) {
      List<Spec> specs = generate(random, /* scriptable= */ false);
      assertThat(supervise(plan(specs, new PlanOptions.Concurrency(1, keepGoing))))
          .as(yaml(specs))
          .isEqualTo(new Model(specs, keepGoing).run());
    }
  }

  /** With no limit, order and the first failure depend on timing. What runs does not, under -k. */
  @Test
  void concurrentJobsRunTheSameCommandsAsTheModel() {
    Random random = new Random(19);
    for (int i = 0; i < GRAPHS; i++) {
      List<Spec> specs = generate(random, /* scriptable= */ false);
      Result expected = new Model(specs, true).run();
      Result actual = supervise(plan(specs, new PlanOptions.Concurrency(0, true)));
      assertThat(actual.ran()).as(yaml(specs)).containsExactlyInAnyOrderElementsOf(expected.ran());
      assertThat(actual.status() == 0).as(yaml(specs)).isEqualTo(expected.status() == 0);
    }
  }

  /** Where failures stop other jobs, timing decides even what runs, but this must always hold. */
  @Test
  void noCommandEverRunsBeforeItsDependenciesOrAfterOneFailed() {
    Random random = new Random(23);
    for (int i = 0; i < GRAPHS; i++) {
      List<Spec> specs = generate(random, /* scriptable= */ false);
      List<String> ran = supervise(plan(specs, new PlanOptions.Concurrency(0, false))).ran();
      for (int task = 0; task < TASKS; task++) {
        int position = ran.indexOf("t" + task);
        for (int need : specs.get(task).needs()) {
          Spec dependency = specs.get(need);
          if (position >= 0 && dependency.exit() >= 0) {
            assertThat(ran.subList(0, position)).as(yaml(specs)).contains("t" + need);
            assertThat(dependency.exit() == 0 || dependency.ignoresErrors())
                .as(yaml(specs))
                .isTrue();
          }
        }
      }
    }
  }

  private static List<Spec> generate(Random random, boolean scriptable) {
    List<Spec> specs = new ArrayList<>();
    for (int task = 0; task < TASKS; task++) {
      List<Integer> series = laterTasks(random, task, task == 0 ? 60 : 20);
      List<Integer> parallel = laterTasks(random, task, scriptable ? 0 : 20);
      boolean hasCommand = (series.isEmpty() && parallel.isEmpty()) || random.nextBoolean();
      int exit = random.nextInt(4) == 0 ? task + 1 : 0;
      int cleanupExit =
          !scriptable && random.nextInt(6) == 0 ? random.nextInt(2) * (task + 11) : -1;
      specs.add(
          new Spec(
              laterTasks(random, task, 25),
              series,
              parallel,
              laterTasks(random, task, scriptable ? 0 : 8),
              cleanupExit,
              random.nextInt(3) == 0,
              hasCommand ? exit : -1));
    }
    return specs;
  }

  private static List<Integer> laterTasks(Random random, int task, int percent) {
    List<Integer> tasks = new ArrayList<>();
    for (int other = task + 1; other < TASKS; other++) {
      if (random.nextInt(100) < percent) {
        tasks.add(other);
      }
    }
    Collections.shuffle(tasks, random);
    return tasks;
  }

  private static String yaml(List<Spec> specs) {
    StringBuilder yaml = new StringBuilder();
    for (int task = 0; task < specs.size(); task++) {
      Spec spec = specs.get(task);
      List<String> cleanups = new ArrayList<>(names(spec.cleanups()));
      if (spec.cleanupExit() >= 0) {
        cleanups.add("exit " + spec.cleanupExit());
      }
      yaml.append(
          "t%d: {needs: %s, series: %s, parallel: %s, finally: %s, ignore-errors: %s%s}\n"
              .formatted(
                  task,
                  names(spec.needs()),
                  names(spec.series()),
                  names(spec.parallel()),
                  cleanups,
                  spec.ignoresErrors(),
                  spec.exit() < 0 ? "" : ", command: exit " + spec.exit()));
    }
    return yaml.toString();
  }

  private static List<String> names(List<Integer> tasks) {
    return tasks.stream().map(task -> "t" + task).toList();
  }

  private Step plan(List<Spec> specs, PlanOptions.Concurrency concurrency) {
    return project
        .tasks(yaml(specs))
        .plan(PlanOptions.DEFAULT.withConcurrency(concurrency), "t0")
        .step();
  }

  private Result supervise(Step step) {
    SupervisedRun run = new SupervisedRun(step, project.host()).quiet().start();
    int status = run.status();
    return new Result(run.processes().started(), status);
  }

  /** For each script, the labels of its banners and then its status. */
  private List<String> runInShell(String scripts) throws IOException {
    Process shell =
        new ProcessBuilder("sh", project.write("scripts", scripts).path("scripts").toString())
            .directory(project.root().toFile())
            .redirectErrorStream(true)
            .start();
    List<String> results = new ArrayList<>();
    List<String> ran = new ArrayList<>();
    for (String line : new String(shell.getInputStream().readAllBytes(), UTF_8).split("\n")) {
      if (line.startsWith("status ")) {
        results.add(String.join(" ", ran) + line.substring("status".length()));
        ran.clear();
      } else if (!line.contains(" did not run: ")) {
        ran.add(line.split(" ")[0]);
      }
    }
    return results;
  }
}
