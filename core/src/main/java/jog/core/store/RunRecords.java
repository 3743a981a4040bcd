package jog.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The lines of a run history. Each field ends in a tab, so a shell's {@code printf} can write one
 * too. See docs/store.md.
 */
final class RunRecords {
  static final String RUN = "jog-run " + JsonStore.VERSION;
  private static final String END = "jog-end " + JsonStore.VERSION;

  /** A control character, so that printable text needs no escaping. */
  private static final String ESCAPE = "\020";

  /** After the task, the folder and the number of words. */
  private static final int WORDS_START = 3;

  /** Parsed runs by the text after their time. Most repeat, and every menu reads them all. */
  private final Map<String, PastRun> parsedByTail = new HashMap<>();

  static String ofRun(PastRun run) {
    LastRun command = run.command();
    List<String> fields = new ArrayList<>();
    fields.add(RUN);
    fields.add(Long.toString(run.startMillis()));
    fields.add(command.task());
    fields.add(command.folder().toString());
    fields.add(Integer.toString(command.arguments().size()));
    fields.addAll(command.arguments());
    for (Map.Entry<String, String> answer : run.answers().entrySet()) {
      fields.add(answer.getKey());
      fields.add(answer.getValue());
    }
    return line(fields);
  }

  static String ofEnd(long startMillis, int status) {
    return line(List.of(END, Long.toString(startMillis), Integer.toString(status)));
  }

  static String escape(String field) {
    return field
        .replace(ESCAPE, ESCAPE + "e")
        .replace("\t", ESCAPE + "t")
        .replace("\n", ESCAPE + "n");
  }

  private static String line(List<String> fields) {
    StringBuilder line = new StringBuilder();
    for (String field : fields) {
      line.append(escape(field)).append('\t');
    }
    return line.append('\n').toString();
  }

  /** The runs in the order of their lines. Damaged lines and unknown kinds are skipped. */
  List<PastRun> parse(String text) {
    List<PastRun> runs = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      try {
        add(text.substring(start, end), runs);
      } catch (IllegalArgumentException damaged) {
        // The other lines still count.
      }
      start = end + 1;
    }
    return runs;
  }

  private void add(String line, List<PastRun> runs) {
    int formatEnd = line.indexOf('\t');
    int timeEnd = line.indexOf('\t', formatEnd + 1);
    if (timeEnd < 0) {
      return;
    }
    String format = line.substring(0, formatEnd);
    long startMillis = Long.parseLong(line.substring(formatEnd + 1, timeEnd));
    String tail = line.substring(timeEnd + 1);
    if (format.equals(RUN)) {
      PastRun run = parsedByTail.computeIfAbsent(tail, RunRecords::parseRun);
      runs.add(new PastRun(startMillis, run.command(), run.answers(), OptionalInt.empty()));
    } else if (format.equals(END)) {
      for (int i = runs.size() - 1; i >= 0; i--) {
        if (runs.get(i).startMillis() == startMillis) {
          runs.set(i, runs.get(i).withStatus(Integer.parseInt(tail.strip())));
          return;
        }
      }
    }
  }

  /** Reads what follows the time. */
  private static PastRun parseRun(String tail) {
    List<String> fields = fields(tail);
    int answersStart =
        fields.size() > WORDS_START ? WORDS_START + Integer.parseInt(fields.get(2)) : 0;
    // A line that was cut short has the next one's start in it.
    if (answersStart <= WORDS_START
        || answersStart > fields.size()
        || (fields.size() - answersStart) % 2 != 0
        || tail.contains(RUN + "\t")
        || tail.contains(END + "\t")) {
      throw new IllegalArgumentException("Not a whole run");
    }
    Map<String, String> answers = new LinkedHashMap<>();
    for (int i = answersStart; i < fields.size(); i += 2) {
      answers.put(fields.get(i), fields.get(i + 1));
    }
    LastRun command =
        new LastRun(
            fields.get(0), Path.of(fields.get(1)), fields.subList(WORDS_START, answersStart));
    return new PastRun(0, command, answers, OptionalInt.empty());
  }

  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf('\t'); end >= 0; end = line.indexOf('\t', start)) {
      String field = line.substring(start, end);
      fields.add(
          field.contains(ESCAPE)
              ? field
                  .replace(ESCAPE + "n", "\n")
                  .replace(ESCAPE + "t", "\t")
                  .replace(ESCAPE + "e", ESCAPE)
              : field);
      start = end + 1;
    }
    return fields;
  }
}
