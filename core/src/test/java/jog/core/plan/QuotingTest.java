package jog.core.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import jog.core.exec.script.ScriptWriter;
import jog.core.host.Host;
import jog.core.host.Installation;
import jog.core.host.Os;
import jog.core.report.RunMessages;
import jog.core.source.LoadOptions;
import jog.core.source.Project;
import jog.core.source.ProjectLoader;
import jog.core.task.Task;
import jog.core.text.Printer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random answers and arguments, through real shells. */
class QuotingTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "Z9",
          " ",
          "  ",
          "'",
          "\"",
          "\\",
          "$",
          "$x",
          "$(echo no)",
          "`echo no`",
          ";",
          "&",
          "|",
          "*",
          "?",
          "[a]",
          "{a,b}",
          "~",
          "#",
          "!",
          "\n",
          "\t",
          "(",
          ")",
          "<",
          ">",
          "=",
          "-",
          "%s",
          "é",
          "日本",
          "🚀",
          "{{v}}",
          "v",
          "if",
          "\\n",
          "\r");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"sh,C", "bash,C", "bash,C.UTF-8"})
  void textArrivesUnchanged(String shell, String locale) throws Exception {
    Files.writeString(
        folder.resolve("jog.yml"),
        """
        shell: %s
        options:
          a:
            variables: {v: v}
            command: |
              printf '[%s]' {{v}} '<{{v}}>' "<{{v}}>" "$(printf %s. {{v}})" "$(printf %s. "{{v}}")" "$(printf %s. '{{v}}')" $u{{v}}.
        """
            .replaceFirst("%s", shell));
    Project project =
        ProjectLoader.load(
            new Host(
                folder, Map.of("PATH", System.getenv("PATH")), Os.current(), Installation.LIBRARY),
            LoadOptions.DEFAULT);
    Task task = project.tree().root().listedTasks().get(0);
    Printer silent = new Printer(OutputStream.nullOutputStream(), false, false);
    Random random = new Random(17);
    // One shell runs all rounds, each in a subshell, and ends each output with a NUL.
    StringBuilder script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int round = 0; round < 150; round++) {
      String answer = text(random);
      String argument = text(random);
      PlanOptions options = PlanOptions.DEFAULT.plusAnswers(Map.of("v", answer));
      Plan plan =
          Planner.plan(project, Request.of(new Target(task, List.of("--", argument)), options));
      String code =
          ScriptWriter.write(
              plan.step(), project.host(), folder, silent, new RunMessages(true, ""));
      script.append("(\n").append(code).append(")\nprintf '\\0'\n");
      expected.add(
          ("[V]" + "[<V>]".repeat(2) + "[V.]".repeat(4)).replace("V", answer)
              + "["
              + argument
              + "]");
    }
    Path file = Files.writeString(folder.resolve("script"), script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", file.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("LC_ALL", locale);

    String output = new String(builder.start().getInputStream().readAllBytes(), UTF_8);

    assertThat(output.split("\0")).containsExactlyElementsOf(expected);
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(7), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
