package jog.core.exec.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.plan.Step;
import jog.core.problem.RefusalException;
import jog.core.report.RunMessages;
import jog.core.run.Child;
import jog.core.shell.PosixQuoting;
import jog.core.task.EnvVar;
import jog.core.text.Line;
import jog.core.text.Printer;

/** A plan as a POSIX script whose last step replaces the shell that runs it. */
public final class ScriptWriter {
  /**
   * Ctrl-C waits for the running step and starts no other. A waiting shell cannot pass TERM on, so
   * the kernel does it where setpriv can ask for that; elsewhere TERM waits as Ctrl-C does.
   */
  private static final String BEFORE_STEPS =
      """
      _jog_signal=
      _jog_check() {
        [ -z "$_jog_signal" ] || { trap - "$_jog_signal"; kill -s "$_jog_signal" $$; exit 130; }
        [ "$1" = 0 ] || exit "$1"
      }
      trap _jog_signal=INT INT
      """;

  private final Host host;
  private final Path start;
  private String tie = "";
  private final Printer err;
  private final RunMessages messages;
  private final StringBuilder script = new StringBuilder();
  private final Set<String> done = new HashSet<>();
  private boolean waits;

  private ScriptWriter(Host host, Path start, Printer err, RunMessages messages) {
    this.host = host;
    this.start = start;
    this.err = err;
    this.messages = messages;
  }

  /**
   * Writes the script.
   *
   * @param start the folder that the shell is in
   * @param err tells how remarks are to be rendered
   */
  public static String write(Step step, Host host, Path start, Printer err, RunMessages messages) {
    ScriptWriter handOff = new ScriptWriter(host, start, err, messages);
    handOff.step(step, true);

    return handOff.script.toString();
  }

  private void step(Step step, boolean last) {
    if (step instanceof Step.Message say) {
      say(messages.message(say));
    } else if (step instanceof Step.Run run) {
      run(run, last && !run.ignoreErrors());
    } else if (step instanceof Step.Skip skip) {
      say(messages.skipped(skip));
    } else if (step instanceof Step.Conditional guarded && !guarded.paths().isEmpty()) {
      prepareToWait();
      script.append(guarded.negated() ? "if ! { :" : "if { :");
      guarded
          .paths()
          .forEach(
              path ->
                  script
                      .append(" && [ -e ")
                      .append(PosixQuoting.quoteIfNeeded(path.toString()))
                      .append(" ]"));
      script.append("; }; then :\n");
      step(guarded.step(), last);
      script.append("else :\n");
      step(guarded.otherwise(), last);
      script.append("fi\n");
    } else if (!(step instanceof Step.Once once) || done.add(once.key())) {
      List<Step> parts = step.parts();
      for (int i = 0; i < parts.size(); i++) {
        step(parts.get(i), last && i == parts.size() - 1);
      }
    }
  }

  private void prepareToWait() {
    if (!waits) {
      tie =
          new SearchPath(host, "/usr/bin:/bin")
              .find("setpriv")
              .filter(ScriptWriter::canTie)
              .map(setpriv -> setpriv + " --pdeathsig TERM -- ")
              .orElse("");
      script.append(BEFORE_STEPS).append(tie.isEmpty() ? "trap _jog_signal=TERM TERM\n" : "");
    }
    waits = true;
  }

  /** busybox has a setpriv without that flag. Trying it would cost each run a process. */
  private static boolean canTie(Path setpriv) {
    try {
      return new String(Host.readUpToLimit(setpriv.toFile()), ISO_8859_1).contains("pdeathsig");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void run(Step.Run run, boolean replaces) {
    if (!replaces) {
      prepareToWait();
    }
    if (waits) {
      script.append(replaces ? "trap - INT TERM; " : "").append("_jog_check 0\n");
    }
    say(messages.banner(run, ""));
    script.append(replaces ? "" : "(\n");
    if (!run.folder().equals(start)) {
      script
          .append("cd ")
          .append(PosixQuoting.quoteIfNeeded(run.folder().toString()))
          .append(" 2>/dev/null")
          .append(orFail(RunMessages.folderNotFound(run.folder()), RefusalException.STATUS));
    }
    List<String> words = run.words();
    List<String> unexportable = export(run);
    script
        .append("command -v -- ")
        .append(PosixQuoting.quoteIfNeeded(words.get(0)))
        .append(" >/dev/null")
        .append(orFail(RunMessages.programNotFound(words.get(0)), Child.NOT_FOUND));
    script.append(replaces ? "exec " : "exec " + tie);
    script.append(
        unexportable.isEmpty()
            ? ""
            : "/usr/bin/env -- " + PosixQuoting.joinWords(unexportable) + " ");
    script.append(PosixQuoting.joinWords(words)).append('\n');
    script.append(replaces ? "" : run.ignoreErrors() ? ")\n_jog_check 0\n" : ")\n_jog_check $?\n");
  }

  /** Returns the assignments that a shell would refuse. */
  private List<String> export(Step.Run run) {
    List<String> refused = new ArrayList<>();
    for (Map.Entry<String, String> each : EnvVar.toMap(run.environment()).entrySet()) {
      if (PosixQuoting.isExportable(each.getKey())) {
        script
            .append("export ")
            .append(each.getKey())
            .append('=')
            .append(PosixQuoting.quoteIfNeeded(each.getValue()))
            .append('\n');
      } else {
        refused.add(each.getKey() + "=" + each.getValue());
      }
    }
    return refused;
  }

  private void say(List<Line> lines) {
    for (Line line : lines) {
      script.append(print(err.render(line))).append('\n');
    }
  }

  private static String orFail(String message, int status) {
    return " || { " + print(message) + "; exit " + status + "; }\n";
  }

  private static String print(String text) {
    return "printf '%s\\n' " + PosixQuoting.quote(text) + " >&2";
  }
}
