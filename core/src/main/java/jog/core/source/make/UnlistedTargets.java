package jog.core.source.make;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import jog.core.host.AccessLog;
import jog.core.problem.Location;
import jog.core.task.Delegation;
import jog.core.task.Metadata;
import jog.core.task.UnlistedTasks;

/** Offers make the names that it may have a rule for, although they are no known target. */
final class UnlistedTargets implements UnlistedTasks {
  private static final Set<String> DOES_NOTHING = Set.of("", ":", "true");

  private final AccessLog accessLog;
  private final Makefile makefile;
  private final MakeCommand command;
  private final Function<String, Makefile> evaluateForGoal;

  UnlistedTargets(
      AccessLog accessLog,
      Makefile makefile,
      MakeCommand command,
      Function<String, Makefile> evaluateForGoal) {
    this.accessLog = accessLog;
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
    if (match != null && ignoresEveryName(match)) {
      match = null;
    }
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

  @Override
  public Optional<Candidate> find(String name, List<String> words) {
    Optional<Candidate> found = find(name);
    if (found.isEmpty()
        && MakeCommand.isGoal(name)
        && words.stream().anyMatch(this::setsVariable)) {
      // A cached plan would apply to the name with any words.
      accessLog.markUncacheable();
      return byGuess(name, "not listed, but a variable on the command line may make it a target");
    }
    return found;
  }

  @Override
  public boolean mayAccept(String name, List<String> words) {
    return find(name, words).isPresent()
        || (MakeCommand.isGoal(name) && makefile.implicitRules().find(name) != null);
  }

  private boolean setsVariable(String word) {
    return word.contains("=") && command.parser().hasOptionalVariable(word.split("[:+?!]*=", 2)[0]);
  }

  /** Such a rule lets other targets take words as arguments. It would make every typo succeed. */
  private static boolean ignoresEveryName(ImplicitRules.Match match) {
    MakeRule rule = match.pattern().rule();
    return rule != null
        && match.pattern().target().withStem("%").equals("%")
        && rule.prerequisites().isEmpty()
        && rule.body().stream()
            .allMatch(line -> DOES_NOTHING.contains(line.replaceAll("^[\\s@-]+|#.*", "").strip()));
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

  /** It counts if any line but a recipe's uses it, since that may lead to a condition or a rule. */
  @Override
  public boolean mayDependOn(String variable) {
    for (String text : command.parser().texts()) {
      for (String start : List.of("$(", "${", "def ")) {
        String use = start + variable;
        for (int i = text.indexOf(use); i >= 0; i = text.indexOf(use, i + 1)) {
          int end = i + use.length();
          boolean isWholeName =
              end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end));
          if (isWholeName && text.charAt(text.lastIndexOf('\n', i) + 1) != '\t') {
            return true;
          }
        }
      }
    }
    return false;
  }
}
