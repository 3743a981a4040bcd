package jog.core.exec.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads processes from {@code ps}, with options that macOS, the BSDs and Linux share. */
final class PsTable implements ProcessTable {
  private final String program;
  private @Nullable Map<Long, Long> groupsByPid;

  PsTable(String program) {
    this.program = program;
  }

  /** Not from PATH, where a project can put a program of that name. */
  static PsTable ofSystem() {
    return new PsTable(new File("/bin/ps").exists() ? "/bin/ps" : "/usr/bin/ps");
  }

  @Override
  public boolean isReadable() {
    return !groupsByPid().isEmpty();
  }

  @Override
  public Optional<Long> group(long pid) {
    return Optional.ofNullable(groupsByPid().get(pid));
  }

  @Override
  public List<Long> members(long group) {
    return groupsByPid().entrySet().stream()
        .filter(entry -> entry.getValue() == group)
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public List<Long> withVariable(List<Long> pids, String assignment) {
    if (pids.isEmpty()) {
      return List.of();
    }
    String list = pids.stream().map(String::valueOf).collect(joining(","));
    // Only without a dash does `e` mean the environment everywhere.
    List<String> rows = run("eww", "-o", "pid=", "-o", "command=", "-p", list);
    List<String> marked =
        rows.stream().filter(row -> (row + " ").contains(" " + assignment + " ")).toList();
    return pids.stream()
        .filter(pid -> marked.stream().anyMatch(row -> row.startsWith(pid + " ")))
        .toList();
  }

  private Map<Long, Long> groupsByPid() {
    if (groupsByPid == null) {
      groupsByPid = new HashMap<>();
      // One -o for each column, since POSIX takes all that follows a `=` for the heading.
      for (String row : run("-A", "-o", "pid=", "-o", "pgid=", "-o", "stat=")) {
        if (row.matches("\\d{1,18} +\\d{1,18} +[^Z ].*")) {
          String[] fields = row.split(" +");
          groupsByPid.put(Long.parseLong(fields[0]), Long.parseLong(fields[1]));
        }
      }
    }
    return groupsByPid;
  }

  /** The rows that ps prints; none if it fails, as when a Ctrl-C ends it halfway. */
  private List<String> run(String... options) {
    List<String> words = new ArrayList<>(List.of(program));
    words.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    // COLUMNS, COMMAND_MODE and PS_PERSONALITY would change the output.
    builder.environment().clear();
    try {
      Process ps = builder.start();
      try (InputStream out = ps.getInputStream()) {
        String text = new String(out.readAllBytes(), ISO_8859_1);
        return ps.waitFor() == 0 ? text.lines().map(String::strip).toList() : List.of();
      }
    } catch (IOException noPs) {
      return List.of();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return List.of();
    }
  }
}
