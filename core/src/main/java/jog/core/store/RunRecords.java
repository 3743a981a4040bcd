package jog.core.store;

import java.nio.file.Path;
import java.util.ArrayList;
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

  /** The format, the time, the task, the folder and the number of arguments. */
  private static final int HEADER_FIELDS = 5;

  private RunRecords() {}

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
  static List<PastRun> parse(String text) {
    List<PastRun> runs = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      try {
        add(fields(text.substring(start, end)), runs);
      } catch (IllegalArgumentException damaged) {
        // A number or a path is none.
      }
      start = end + 1;
    }
    return runs;
  }

  private static void add(List<String> fields, List<PastRun> runs) {
    if (fields.size() > HEADER_FIELDS && fields.get(0).equals(RUN)) {
      int answersStart = HEADER_FIELDS + Integer.parseInt(fields.get(4));
      if (answersStart > HEADER_FIELDS
          && answersStart <= fields.size()
          && (fields.size() - answersStart) % 2 == 0) {
        runs.add(run(fields, answersStart));
      }
    } else if (fields.size() == 3 && fields.get(0).equals(END)) {
      long startMillis = Long.parseLong(fields.get(1));
      for (int i = runs.size() - 1; i >= 0; i--) {
        if (runs.get(i).startMillis() == startMillis) {
          runs.set(i, runs.get(i).withStatus(Integer.parseInt(fields.get(2))));
          return;
        }
      }
    }
  }

  private static PastRun run(List<String> fields, int answersStart) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (int i = answersStart; i < fields.size(); i += 2) {
      answers.put(fields.get(i), fields.get(i + 1));
    }
    LastRun command =
        new LastRun(
            fields.get(2), Path.of(fields.get(3)), fields.subList(HEADER_FIELDS, answersStart));
    return new PastRun(Long.parseLong(fields.get(1)), command, answers, OptionalInt.empty());
  }

  /** None for a line that was cut short and then continued by another. */
  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    if (line.indexOf(RUN + "\t", 1) >= 0 || line.indexOf(END + "\t", 1) >= 0) {
      return fields;
    }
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
