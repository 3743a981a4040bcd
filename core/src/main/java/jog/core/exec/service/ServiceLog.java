package jog.core.exec.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.exec.process.ProcessListener;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.task.ServiceSettings;
import jog.core.text.AnsiParser;
import jog.core.text.Style;
import org.jspecify.annotations.Nullable;

/** Keeps the end of a process's output, and looks in it for the text that says it is ready. */
public final class ServiceLog {
  private static final int MAX_KEPT_BYTES = 16 << 10;

  private final Bytes recent = new Bytes();
  private final Map<ProcessListener.Channel, Bytes> unfinishedLines =
      new EnumMap<>(ProcessListener.Channel.class);
  private @Nullable Predicate<String> wanted;

  /** The last bytes of a stream. */
  private static final class Bytes {
    private byte[] kept = new byte[0];

    void add(byte[] more, int from, int to) {
      int added = Math.min(to - from, MAX_KEPT_BYTES);
      int old = Math.min(kept.length, MAX_KEPT_BYTES - added);
      kept = Arrays.copyOfRange(kept, kept.length - old, kept.length + added);
      System.arraycopy(more, to - added, kept, old, added);
    }

    String text() {
      return new String(kept, UTF_8);
    }
  }

  /** Looks for nothing. */
  public ServiceLog() {}

  /** Looks for a text or a {@code /regex/}, unless that is empty. */
  public ServiceLog(String pattern, Location location) {
    if (!pattern.isEmpty()) {
      Optional<BoundedRegex> regex = ServiceSettings.parseLogRegex(pattern, location);
      wanted = regex.isPresent() ? regex.get()::find : line -> line.contains(pattern);
    }
  }

  /** Returns true the one time that a line first matches, finished or not. */
  public synchronized boolean append(ProcessListener.Channel channel, byte[] buffer, int length) {
    recent.add(buffer, 0, length);
    Predicate<String> test = wanted;
    int start = 0;
    for (int end = 0; test != null && end <= length; end++) {
      if (end == length || buffer[end] == '\n' || buffer[end] == '\r') {
        Bytes line = unfinishedLines.computeIfAbsent(channel, unused -> new Bytes());
        line.add(buffer, start, end);
        if (end > start && test.test(withoutEscapes(line.text()))) {
          wanted = null;
          return true;
        } else if (end < length) {
          unfinishedLines.remove(channel);
        }
        start = end + 1;
      }
    }
    return false;
  }

  /** The last lines that are not blank, as plain text. */
  public synchronized List<String> lastLines(int count) {
    List<String> lines =
        Stream.of(recent.text().split("\n"))
            .map(ServiceLog::withoutEscapes)
            .filter(line -> !line.isBlank())
            .toList();
    return lines.subList(Math.max(0, lines.size() - count), lines.size());
  }

  private static String withoutEscapes(String line) {
    return AnsiParser.parse(line, Style.PLAIN).line().plain();
  }
}
