package jog.core.source.make;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import jog.core.host.Os;
import jog.core.problem.Location;
import jog.core.problem.Problem;

/**
 * Collects a Makefile's problems, each with how sure it is. An error blocks runs, so outside {@code
 * --check} only what no call of make can get past is one.
 */
final class MakeDiagnostics {
  private static final int MAX_FINDINGS = 20;

  /** When make fails on a problem, from the surest to the least sure. */
  enum Certainty {
    ALWAYS,
    /** With the files and variables of now. A flag or a {@code NAME=value} word may get past it. */
    NOW,
    /** It depends on the version of make, or on something unknown. */
    POSSIBLY;

    Certainty atMost(Certainty other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private record Finding(Location location, MakeProblem problem, Certainty certainty) {}

  private final List<Finding> findings = new ArrayList<>();
  private Certainty limit;
  private int conditionalDepth;
  private int uncertainDepth;
  private boolean isOtherDialect;

  MakeDiagnostics(Os os) {
    // Elsewhere `make` need not be GNU make.
    this.limit = os == Os.LINUX || os == Os.MACOS ? Certainty.ALWAYS : Certainty.POSSIBLY;
  }

  void enterConditional() {
    conditionalDepth++;
  }

  void leaveConditional() {
    conditionalDepth--;
  }

  void enterUncertainBranch() {
    uncertainDepth++;
  }

  void leaveUncertainBranch() {
    uncertainDepth--;
  }

  /** From here on, jog may read a line otherwise than make does. */
  void doubtLaterFindings() {
    limit = Certainty.POSSIBLY;
  }

  /** The file is for BSD make or NMAKE, whose rules jog does not know. */
  void markOtherDialect() {
    isOtherDialect = true;
  }

  boolean isOtherDialect() {
    return isOtherDialect;
  }

  /** How sure it is that make reads the current line as jog does. */
  Certainty certaintyHere() {
    if (uncertainDepth > 0) {
      return Certainty.POSSIBLY;
    }
    return limit.atMost(conditionalDepth > 0 ? Certainty.NOW : Certainty.ALWAYS);
  }

  /** Adds a problem of the current line. */
  void report(Location location, MakeProblem problem, Certainty certainty) {
    add(location, problem, certainty.atMost(certaintyHere()));
  }

  void add(Location location, MakeProblem problem, Certainty certainty) {
    if (findings.size() < MAX_FINDINGS) {
      findings.add(new Finding(location, problem, certainty));
    }
  }

  /** Lowers the findings in files whose lines jog has split otherwise than make does. */
  void doubtFindingsIn(Predicate<Path> isMisread) {
    findings.replaceAll(
        finding ->
            isMisread.test(finding.location.file())
                ? new Finding(finding.location, finding.problem, Certainty.POSSIBLY)
                : finding);
  }

  boolean hasFindings() {
    return !findings.isEmpty();
  }

  /**
   * The errors and warnings to show.
   *
   * @param dependsOnGoal whether make reads other lines for other goals
   */
  List<Problem> problems(boolean forCheck, boolean dependsOnGoal) {
    List<Problem> problems = new ArrayList<>();
    for (Finding finding : isOtherDialect ? List.<Finding>of() : findings) {
      boolean failsAlways = finding.certainty == Certainty.ALWAYS;
      boolean failsNow = failsAlways || (finding.certainty == Certainty.NOW && !dependsOnGoal);
      if (forCheck || failsNow) {
        problems.add(
            new Problem(forCheck ? failsNow : failsAlways, finding.location, finding.problem));
      }
    }
    return problems;
  }
}
