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

/** A problem as its place, cause, source line and fix. */
public final class ProblemText {
  private static final int EXCERPT = 100;

  private ProblemText() {}

  public static String location(Location at, Host host) {
    return host.displayPath(at.file()) + (at.line() > 0 ? ":" + at.line() : "");
  }

  /** The place and the cause alone. */
  public static Line headline(Problem problem, Host host) {
    Line line =
        problem.isError()
            ? Line.of("error: ", Style.ERROR.with(Style.BOLD_BIT))
            : Line.of("warning: ", Style.WARNING.with(Style.BOLD_BIT));
    Location at = problem.location();
    if (at != null) {
      line =
          line.add(
              location(at, host) + (at.column() > 0 ? ":" + at.column() : "") + ": ", Style.BOLD);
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
    Map<Path, String[]> sources = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    for (Problem problem : problems) {
      lines.add(Line.of("jog: ", Style.DIM).add(headline(problem, host)));
      Location at = problem.location();
      // A line of a .env file is likely to hold a secret.
      if (at != null
          && at.line() > 0
          && (at.column() > 0 || problem.isError())
          && !FilePaths.name(at.file()).matches("\\.env.*|.*\\.env")) {
        String[] source = sources.computeIfAbsent(at.file(), file -> source(file, host));
        if (at.line() <= source.length) {
          lines.addAll(excerpt(source[at.line() - 1], at));
        }
      }
      if (!problem.fix().isEmpty()) {
        Line.split(problem.fix(), Style.PLAIN).forEach(fix -> lines.add(Line.of("  ").add(fix)));
      }
    }
    return lines;
  }

  private static String[] source(Path file, Host host) {
    try {
      return host.isFile(file)
          ? TextDecoder.decode(host.readBytes(file)).split("\n", Limits.MAX_LINES)
          : new String[0];
    } catch (RefusalException unreadable) {
      return new String[0];
    }
  }

  private static List<Line> excerpt(String source, Location at) {
    int caret = Math.min(Math.max(0, at.column() - 1), source.length());
    int from = Math.max(0, caret - EXCERPT * 2 / 3);
    String number = "  " + at.line();
    Line text =
        Line.of(source.substring(from, Math.min(source.length(), from + 2 * EXCERPT)))
            .truncated(EXCERPT);
    Line shown = Line.of(number + " | ", Style.DIM).add(text);
    return at.column() == 0
        ? List.of(shown)
        : List.of(
            shown,
            Line.of(" ".repeat(number.length()) + " | ", Style.DIM)
                .add(" ".repeat(Line.of(source.substring(from, caret)).width()))
                .add("^", Style.ERROR));
  }
}
