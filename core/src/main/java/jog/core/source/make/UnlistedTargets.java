package jog.core.source.make;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jog.core.problem.Location;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.UnlistedTasks;

/** Offers make the names that it may have a rule for, although they are no known target. */
final class UnlistedTargets implements UnlistedTasks {
  private final Makefile makefile;
  private final MakeCommand command;
  private final Function<String, Makefile> evaluateForGoal;

  UnlistedTargets(
      Makefile makefile, MakeCommand command, Function<String, Makefile> evaluateForGoal) {
    this.makefile = makefile;
    this.command = command;
    this.evaluateForGoal = evaluateForGoal;
  }

  @Override
  public Optional<Candidate> find(String name) {
    String goal = MakeSyntax.withoutDotSlash(name);
    if (!MakeCommand.isGoal(name) || !MakeCommand.isGoal(goal)) {
      return Optional.empty();
    }
    Makefile forGoal = makefile.dependsOnGoal() ? evaluateForGoal.apply(goal) : makefile;
    MakeTarget target = forGoal.rules().target(goal);
    if (target != null) {
      return candidate(name, target.location(), target.delegation(), true);
    }
    ImplicitRules.Match match = forGoal.implicitRules().find(goal);
    MakeRule defaultRule = forGoal.implicitRules().defaultRule();
    if (match != null && match.pattern().rule() != null) {
      String pattern = match.pattern().target().withStem("%");
      return byRule(name, pattern, match.pattern().rule(), match.isSure());
    } else if (match != null && match.isSure()) {
      String source = match.pattern().prerequisites().get(0);
      return byGuess(
          name, "not listed, but make has a built-in rule for " + source.substring(1) + " files");
    } else if (defaultRule != null) {
      return byRule(name, ".DEFAULT", defaultRule, true);
    } else if (match != null || !forGoal.isFullyUnderstood()) {
      return byGuess(name, "not listed, but jog does not fully understand this Makefile");
    } else if (forGoal.rules().isAlternativeName(goal)) {
      return byGuess(name, "not listed, but a variable may make it a target");
    }
    return Optional.empty();
  }

  private Optional<Candidate> byRule(String name, String pattern, MakeRule rule, boolean isSure) {
    String reason = "not listed, but the rule for " + pattern + " matches";
    Delegation delegation =
        new Delegation("make", reason, List.of(), rule.prerequisites(), rule.body());
    return candidate(name, rule.location(), delegation, isSure);
  }

  private Optional<Candidate> byGuess(String name, String reason) {
    return candidate(name, Location.of(command.file()), Delegation.to("make", reason), false);
  }

  private Optional<Candidate> candidate(
      String name, Location location, Delegation delegation, boolean matchesRule) {
    return Optional.of(
        new Candidate(command.task(name, location, Metadata.EMPTY, delegation), matchesRule));
  }
}
