package jog.core.store;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import jog.core.host.Host;
import jog.core.problem.RefusalException;
import jog.core.shell.PosixQuoting;
import jog.core.text.RawBytes;

/**
 * A project's runs. The JVM appends to a log. A cached plan can neither tell the time nor trim a
 * file without starting a process, so it overwrites the next of a ring of files, whose time is the
 * run's. Failures are ignored, since a history must never stop a task.
 */
public record RunHistory(Host host, Path project) {
  private static final String LOG = "log";
  private static final String NEXT_SLOT = "next";
  private static final int SLOTS = 100;

  /** A log above this size loses its older half. */
  private static final int MAX_LOG_BYTES = 64 << 10;

  /** A run with more text than this is not kept. */
  private static final int MAX_RUN_LENGTH = 4000;

  /**
   * Adds a run, without what looks like a secret.
   *
   * @param answers by {@link PastRun#answerKey}, without those that are declared secret
   */
  public void add(long startMillis, LastRun command, Map<String, String> answers) {
    Map<String, String> kept = new LinkedHashMap<>();
    List<String> secrets = new ArrayList<>();
    for (Map.Entry<String, String> answer : answers.entrySet()) {
      List<String> value = List.of(answer.getValue());
      if (SecretArguments.isSecretName(answer.getKey())) {
        secrets.add(answer.getValue());
      } else if (SecretArguments.mask(value, List.of()).equals(value)) {
        kept.put(answer.getKey(), answer.getValue());
      }
    }
    // The label of a run in several members is its command line.
    String task = SecretArguments.mask(List.of(command.task()), secrets).get(0);
    LastRun masked =
        new LastRun(task, command.folder(), SecretArguments.mask(command.arguments(), secrets));
    String line = RunRecords.ofRun(new PastRun(startMillis, masked, kept, OptionalInt.empty()));
    if (line.length() <= MAX_RUN_LENGTH) {
      append(line);
    }
  }

  /** Adds the status of the run that was added with this time. */
  public void addStatus(long startMillis, int status) {
    append(RunRecords.ofEnd(startMillis, status));
  }

  /** The runs, the latest first. */
  public List<PastRun> read() {
    Path folder = folder().orElse(null);
    if (folder == null) {
      return List.of();
    }
    RunRecords records = new RunRecords();
    List<PastRun> runs = new ArrayList<>(records.parse(text(folder.resolve(LOG).toFile())));
    // The oldest slot first, for runs within one tick of the files' clock.
    int next = nextSlot(folder);
    for (int i = 0; next >= 0 && i < SLOTS; i++) {
      File slot = new File(folder.toFile(), Integer.toString((next + i) % SLOTS));
      String text = text(slot);
      // What follows the first line is left over from a longer run.
      for (PastRun run : records.parse(text.substring(0, text.indexOf('\n') + 1))) {
        runs.add(new PastRun(slot.lastModified(), run.command(), run.answers(), run.status()));
      }
    }
    runs.sort((first, second) -> Long.compare(first.startMillis(), second.startMillis()));
    Collections.reverse(runs);
    return runs;
  }

  /**
   * Shell code that adds a run of these words and {@code "$@"}, whose arguments must be printable
   * and match no {@link SecretArguments#shellPattern}. It starts no process.
   */
  public String shellCode(String task, List<String> words) {
    Path folder = folder().orElse(null);
    if (folder == null) {
      return "";
    }
    String header = shellFields(List.of(RunRecords.RUN, "0", task, host.directory().toString()));
    // It writes with `1<>` and not `>`, since ext4 flushes a file that was truncated, which is
    // slow.
    return """
        _jog_runs=%s/ _jog_slot= _jog_all="$*"
        [ ${#_jog_all} -gt %d ] || {
          read -r _jog_slot <"$_jog_runs"%s || :
          case $_jog_slot in [0-9] | [1-9][0-9]) ;; *) _jog_slot=0 ;; esac
          echo $(((_jog_slot + 1) %% %d)) 1<>"$_jog_runs"%3$s &&
          printf '%%s\\t' %s $(($# + %d)) %s "$@" '
        ' 1<>"$_jog_runs$_jog_slot"
        } 2>/dev/null || :
        """
        .formatted(
            PosixQuoting.quoteIfNeeded(folder.toString()),
            MAX_RUN_LENGTH,
            NEXT_SLOT,
            SLOTS,
            header,
            words.size(),
            shellFields(words));
  }

  private static String shellFields(List<String> fields) {
    return PosixQuoting.joinWords(fields.stream().map(RunRecords::escape).toList());
  }

  private Optional<Path> folder() {
    return StoreFolder.STATE.file(host, "runs/" + StoreFolder.fileNameFor(project));
  }

  /** The slot that is written next; -1 if no cached plan has run. */
  private static int nextSlot(Path folder) {
    String text = text(folder.resolve(NEXT_SLOT).toFile());
    try {
      return text.isEmpty() ? -1 : Math.floorMod(Integer.parseInt(text.split("\n", 2)[0]), SLOTS);
    } catch (NumberFormatException damaged) {
      return 0;
    }
  }

  private static String text(File file) {
    try {
      return file.isFile() ? RawBytes.decode(Host.readUpToLimit(file)) : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Takes no lock unless the log has to be made or trimmed: one append is never split. */
  private void append(String line) {
    Path log = folder().map(folder -> folder.resolve(LOG)).orElse(null);
    if (log == null) {
      return;
    }
    try {
      if (needsRewrite(log.toFile())) {
        AtomicFiles.withLock(log, () -> rewrite(log));
      }
      try (OutputStream out = new FileOutputStream(log.toFile(), true)) {
        out.write(RawBytes.encode(line));
      }
    } catch (RefusalException | IOException notSaved) {
      // The run is missing from the history.
    }
  }

  private static boolean needsRewrite(File log) {
    return !log.exists() || log.length() > MAX_LOG_BYTES;
  }

  private static void rewrite(Path log) throws IOException {
    // Another jog may have done it meanwhile.
    if (needsRewrite(log.toFile())) {
      String text = text(log.toFile());
      int middle = Math.max(text.length() / 2, text.length() - MAX_LOG_BYTES / 2);
      AtomicFiles.replace(
          log,
          RawBytes.encode(text.substring(text.indexOf('\n', middle) + 1)),
          /* durable= */ false);
    }
  }
}
