package jog.core.source.make;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Supplier;
import jog.core.problem.Location;
import jog.core.source.make.UnknownText.Truth;
import org.jspecify.annotations.Nullable;

/** The open conditionals of one text. Where a test is unknown, every possible branch is read. */
final class ConditionalStack {
  /** One {@code if} with its {@code else} branches. */
  private static final class Conditional {
    final Location location;
    final boolean isInsideSkipped;

    /** Whether make reads the current branch. */
    Truth current = Truth.NO;

    /** Whether it has read any branch so far. */
    Truth taken = Truth.NO;

    boolean hasPlainElse;

    /** The targets that each uncertain branch so far has defined. */
    @Nullable Set<MakeTarget> commonTargets;

    Conditional(Location location, boolean isInsideSkipped) {
      this.location = location;
      this.isInsideSkipped = isInsideSkipped;
    }
  }

  private final MakeEvaluation evaluation;
  private final boolean isAllSkipped;
  private final Deque<Conditional> open = new ArrayDeque<>();

  ConditionalStack(MakeEvaluation evaluation, boolean isAllSkipped) {
    this.evaluation = evaluation;
    this.isAllSkipped = isAllSkipped;
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  boolean isSkipping() {
    return open.isEmpty() ? isAllSkipped : open.getFirst().current == Truth.NO;
  }

  boolean isAfterPlainElse() {
    return open.getFirst().hasPlainElse;
  }

  Location innermostLocation() {
    return open.getFirst().location;
  }

  void beginIf(Location location, String directive, Supplier<Truth> test) {
    open.push(new Conditional(location, isSkipping()));
    beginBranch(directive, test);
    evaluation.diagnostics().enterConditional();
  }

  /** Starts an {@code else}, whose test is null if it has none. */
  void beginElse(String directive, @Nullable Supplier<Truth> test) {
    endBranch();
    open.getFirst().hasPlainElse = test == null;
    beginBranch(directive, test == null ? () -> Truth.YES : test);
  }

  void end() {
    endBranch();
    Conditional ended = open.pop();
    evaluation.diagnostics().leaveConditional();
    if (ended.taken == Truth.YES && ended.commonTargets != null) {
      ended.commonTargets.forEach(evaluation.rules()::markDefined);
    }
  }

  private void beginBranch(String directive, Supplier<Truth> test) {
    Conditional conditional = open.getFirst();
    boolean isRuledOut = conditional.isInsideSkipped || conditional.taken == Truth.YES;
    Truth result = isRuledOut ? Truth.NO : test.get();
    conditional.current =
        result == Truth.YES && conditional.taken == Truth.UNKNOWN ? Truth.UNKNOWN : result;
    if (result != Truth.NO) {
      conditional.taken = result;
    }
    if (conditional.current == Truth.UNKNOWN) {
      evaluation.beginUncertainBranch(directive);
    }
  }

  private void endBranch() {
    Conditional conditional = open.getFirst();
    if (conditional.current == Truth.UNKNOWN) {
      Set<MakeTarget> defined = evaluation.endUncertainBranch();
      if (conditional.commonTargets != null) {
        defined.retainAll(conditional.commonTargets);
      }
      conditional.commonTargets = defined;
    }
  }
}
