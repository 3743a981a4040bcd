package jog.core.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.TextDecoder;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.Problem;
import jog.core.problem.RefusalException;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** Renders problems, each as its location, cause, source line and fix. */
public final class ProblemText {
  private static final int MAX_EXCERPT_WIDTH = 100;

  private ProblemText() {}

  /** The file, and the line if it is known. */
  public static String location(Location location, Host host) {
    return host.displayPath(location.file()) + (location.line() > 0 ? ":" + location.line() : "");
  }

  /** The severity, location and cause on one line. */
  public static Line headline(Problem problem, Host host) {
    Line line =
        problem.isError()
            ? Line.of("error: ", Style.ERROR.with(Style.BOLD_BIT))
            : Line.of("warning: ", Style.WARNING.with(Style.BOLD_BIT));
    Location location = problem.location();
    if (location != null) {
      String column = location.column() > 0 ? ":" + location.column() : "";
      line = line.add(location(location, host) + column + ": ", Style.BOLD);
    }
    return line.add(problem.cause());
  }

  /** Prints a refusal's problems, and its stack trace too if {@code JOG_DEBUG} is set. */
  public static void print(RefusalException refusal, Host host, Printer err) {
    err.print(of(refusal.problems(), host));
    if (host.nonEmptyEnv("JOG_DEBUG").isPresent()) {
      StringWriter trace = new StringWriter();
      refusal.printStackTrace(new PrintWriter(trace));
      err.write(trace.toString());
    }
  }

  public static List<Line> of(List<Problem> problems, Host host) {
    Map<Path, String[]> linesByFile = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    for (Problem problem : problems) {
      lines.add(Line.of("jog: ", Style.DIM).add(headline(problem, host)));
      Location location = problem.location();
      if (location != null && showsExcerpt(problem, location)) {
        String[] source =
            linesByFile.computeIfAbsent(location.file(), file -> readLines(file, host));
        if (location.line() <= source.length) {
          lines.addAll(excerpt(source[location.line() - 1], location));
        }
      }
      if (!problem.fix().isEmpty()) {
        Line.split(problem.fix(), Style.PLAIN).forEach(fix -> lines.add(Line.of("  ").add(fix)));
      }
    }
    return lines;
  }

  private static boolean showsExcerpt(Problem problem, Location location) {
    return location.line() > 0
        && (location.column() > 0 || problem.isError())
        && !mayHoldSecrets(location.file());
  }

  private static boolean mayHoldSecrets(Path file) {
    return FilePaths.name(file).matches("\\.env.*|.*\\.env");
  }

  private static String[] readLines(Path file, Host host) {
    try {
      return host.isFile(file)
          ? TextDecoder.decode(host.readBytes(file)).split("\n", Limits.MAX_LINES)
          : new String[0];
    } catch (RefusalException unreadable) {
      return new String[0];
    }
  }

  /** The source line, or the part of it around the column, with a caret under the column. */
  private static List<Line> excerpt(String source, Location location) {
    int caret = Math.min(Math.max(0, location.column() - 1), source.length());
    int start = Math.max(0, caret - MAX_EXCERPT_WIDTH * 2 / 3);
    int end = Math.min(source.length(), start + 2 * MAX_EXCERPT_WIDTH);
    String gutter = "  " + location.line();
    Line sourceLine =
        Line.of(gutter + " | ", Style.DIM)
            .add(Line.of(source.substring(start, end)).truncated(MAX_EXCERPT_WIDTH));
    if (location.column() == 0) {
      return List.of(sourceLine);
    }
    Line caretLine =
        Line.of(" ".repeat(gutter.length()) + " | ", Style.DIM)
            .add(" ".repeat(Line.of(source.substring(start, caret)).width()))
            .add("^", Style.ERROR);
    return List.of(sourceLine, caretLine);
  }
}
