package jog.core.source.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import jog.core.problem.Location;
import jog.core.source.make.MakeDiagnostics.Certainty;
import jog.core.source.make.UnknownText.Truth;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of one file or evaluated text, and tells them apart in the order that make does.
 */
final class MakefileParser {
  private static final int MAX_COMMENT_LINES = 100;

  private final MakeEvaluation evaluation;
  private final MakeLines lines;
  private final ExpansionScope scope;
  private final boolean isAllSkipped;
  private final ConditionalStack conditionals;
  private final RuleParser rules;
  private List<String> commentsAbove = new ArrayList<>();
  private String section;

  /** The rule to which a line with the recipe prefix belongs. */
  private @Nullable MakeRule openRule;

  /** How sure it is that make has that rule open, since conditionals may have decided it. */
  private Certainty openRuleCertainty = Certainty.ALWAYS;

  /** How sure the nesting is. An indented directive is a recipe's line if a rule is open. */
  private Certainty nestingCertainty = Certainty.ALWAYS;

  /**
   * Prepares to read one text.
   *
   * @param isSkipped whether make skips it with the current variables
   */
  MakefileParser(
      MakeEvaluation evaluation, MakeLines lines, ExpansionScope scope, boolean isSkipped) {
    this.evaluation = evaluation;
    this.lines = lines;
    this.scope = scope;
    this.isAllSkipped = isSkipped;
    this.conditionals = new ConditionalStack(evaluation, isSkipped);
    this.rules = new RuleParser(evaluation, scope, lines.isEval());
    this.section = lines.isEval() ? evaluation.section() : "";
  }

  void parse() {
    for (String line; (line = lines.next()) != null; ) {
      char prefix = evaluation.recipePrefix();
      boolean hasPrefix = !line.isEmpty() && line.charAt(0) == prefix;
      if (hasPrefix
          && openRuleCertainty != Certainty.ALWAYS
          && isConditional(MakeSyntax.firstWord(line))) {
        nestingCertainty = nestingCertainty.atMost(openRuleCertainty);
      }
      if (hasPrefix && openRule != null) {
        openRule.addRecipeLine(
            line.substring(1).replace("\n" + prefix, "\n"), conditionals.isSkipping());
        forgetComments();
      } else {
        parseLine(MakeSyntax.joinContinued(line), line, hasPrefix);
      }
    }
    while (!conditionals.isEmpty()) {
      Location opening = conditionals.innermostLocation();
      conditionals.end();
      reportNesting(opening, new MakeProblem.Unclosed("conditional", "endif"));
    }
  }

  private void parseLine(String line, String rawLine, boolean hasPrefix) {
    String code = MakeSyntax.withoutComment(line);
    if (code.isBlank()) {
      parseComment(line.strip());
      return;
    }
    evaluation.moveTo(lines.location(), section);
    evaluation.includes().noteStatement(code);
    MakeAssignment assignment = MakeAssignment.parse(code);
    if (assignment != null) {
      parseAssignment(assignment);
    } else if (isConditional(MakeSyntax.firstWord(code))) {
      parseConditional(code.strip());
      forgetComments();
    } else if (!hasPrefix && parseOtherDialect(code)) {
      forgetComments();
    } else if (conditionals.isSkipping()) {
      skipStatement(code, hasPrefix);
    } else {
      parseStatement(code, rawLine, hasPrefix);
    }
  }

  private void parseComment(String comment) {
    if (comment.isEmpty()) {
      forgetComments();
    } else if (comment.startsWith("##@")) {
      section = CommentText.withoutDecoration(comment.substring(3)).replaceFirst(":$", "");
      forgetComments();
    } else {
      if (commentsAbove.size() < MAX_COMMENT_LINES) {
        commentsAbove.add(comment);
      }
      evaluation.descriptions().addComment(comment, section);
    }
  }

  private void forgetComments() {
    if (!commentsAbove.isEmpty()) {
      commentsAbove = new ArrayList<>();
    }
  }

  private void parseAssignment(MakeAssignment header) {
    MakeAssignment assignment = header.isDefine() ? header.withValue(readDefinition()) : header;
    if (conditionals.isSkipping()) {
      passSkippedStatement();
    } else {
      setOpenRule(null);
      evaluation.assign(assignment, scope);
    }
    // Like .PHONY, such a list often comes between a comment and its rule.
    if (!header.name().contains("PHONY")) {
      forgetComments();
    }
  }

  /** Reads up to the {@code endef}. Where lines are skipped, make does not count inner ones. */
  private String readDefinition() {
    Location start = lines.location();
    StringJoiner body = new StringJoiner("\n");
    int depth = 1;
    for (String line; (line = lines.next()) != null; ) {
      String joined = MakeSyntax.joinContinued(line);
      boolean hasPrefix = !line.isEmpty() && line.charAt(0) == evaluation.recipePrefix();
      String word = MakeSyntax.firstWord(joined);
      if (conditionals.isSkipping()) {
        boolean isRecipe = hasPrefix && openRule != null;
        if (!isRecipe && MakeSyntax.withoutComment(joined).strip().equals("endef")) {
          return "";
        }
      } else if (!hasPrefix && word.equals("define")) {
        depth++;
      } else if (!hasPrefix && word.equals("endef") && --depth == 0) {
        return body.toString();
      }
      body.add(joined);
    }
    reportNesting(start, new MakeProblem.Unclosed("`define`", "endef"));
    return body.toString();
  }

  private static boolean isConditional(String word) {
    return MakeCondition.isKeyword(word) || word.equals("else") || word.equals("endif");
  }

  private void parseConditional(String line) {
    String keyword = MakeSyntax.firstWord(line);
    String rest = MakeSyntax.afterFirstWord(line);
    if (openRule != null) {
      openRule.addDirective(line);
    }
    if (MakeCondition.isKeyword(keyword)) {
      conditionals.beginIf(lines.location(), line, () -> test(line));
    } else if (conditionals.isEmpty()
        || (keyword.equals("else") && conditionals.isAfterPlainElse())) {
      reportNesting(lines.location(), new MakeProblem.UnmatchedDirective(keyword));
    } else if (keyword.equals("endif")) {
      conditionals.end();
    } else if (MakeCondition.isKeyword(MakeSyntax.firstWord(rest))) {
      conditionals.beginElse(line, () -> test(rest));
    } else {
      // make only warns of other text after `else`, and then allows one more.
      conditionals.beginElse(line, rest.isEmpty() ? null : () -> Truth.YES);
    }
  }

  private Truth test(String line) {
    MakeCondition condition = MakeCondition.parse(line);
    if (condition == null) {
      // Versions differ on a comma or a quote inside a reference.
      boolean hasSeparator = line.contains(",") || line.contains("\"") || line.contains("'");
      report(
          new MakeProblem.InvalidCondition(), hasSeparator ? Certainty.POSSIBLY : Certainty.ALWAYS);
      return Truth.UNKNOWN;
    }
    return condition.test(evaluation.expander(), scope);
  }

  /** Returns whether the line is a directive of another make, whose conditions are all unknown. */
  private boolean parseOtherDialect(String code) {
    OtherMakeDialects.Directive directive = OtherMakeDialects.classify(code);
    if (directive == OtherMakeDialects.Directive.NONE || conditionals.isSkipping()) {
      return false;
    }
    evaluation.diagnostics().markOtherDialect();
    evaluation.markUnread();
    if (directive == OtherMakeDialects.Directive.BEGIN) {
      conditionals.beginIf(lines.location(), code, () -> Truth.UNKNOWN);
    } else if (directive == OtherMakeDialects.Directive.ELSE && !conditionals.isEmpty()) {
      boolean hasTest = code.toLowerCase(Locale.ROOT).contains("if");
      conditionals.beginElse(code, hasTest ? () -> Truth.UNKNOWN : null);
    } else if (directive == OtherMakeDialects.Directive.END && !conditionals.isEmpty()) {
      conditionals.end();
    }
    if (openRule != null && directive != OtherMakeDialects.Directive.OTHER) {
      openRule.addForeignDirective(code);
    }
    return true;
  }

  /** A {@code NAME=value} word may switch the line on, so the names in it still go to make. */
  private void skipStatement(String code, boolean hasPrefix) {
    if (isInclude(MakeSyntax.firstWord(code))) {
      evaluation.includes().skim(MakeSyntax.afterFirstWord(code));
    } else if (!hasPrefix) {
      rules.noteSkipped(code);
    }
    passSkippedStatement();
    forgetComments();
  }

  private void passSkippedStatement() {
    openRuleCertainty = openRuleCertainty.atMost(Certainty.NOW);
    if (openRule != null) {
      openRule.passSkippedStatement();
    }
  }

  private static boolean isInclude(String word) {
    return word.equals("include") || word.equals("-include") || word.equals("sinclude");
  }

  private void parseStatement(String code, String rawLine, boolean hasPrefix) {
    if (parseDirective(MakeSyntax.firstWord(code), MakeSyntax.afterFirstWord(code))) {
      setOpenRule(null);
    } else if (hasPrefix) {
      report(new MakeProblem.RecipeWithoutRule(), openRuleCertainty);
      setOpenRule(rules.placeholder());
    } else {
      RuleParser.Result result = rules.parse(rawLine, commentsAbove);
      if (result.lacksSeparator()) {
        reportMissingSeparator(code);
      }
      setOpenRule(result.rule());
      if (result.keepsComments()) {
        return;
      }
    }
    forgetComments();
  }

  /** Returns whether the word is a directive. */
  private boolean parseDirective(String word, String rest) {
    MakeExpander expander = evaluation.expander();
    if (rest.startsWith(":")) {
      return false;
    } else if (isInclude(word)) {
      evaluation.includes().include(expander.expand(rest, scope), !word.equals("include"), scope);
      return true;
    }
    switch (word) {
      case "export", "unexport" -> expander.expandForEffects(rest, scope);
      case "vpath" ->
          evaluation
              .implicitRules()
              .addSearchFolders(MakeSyntax.afterFirstWord(expander.expand(rest, scope)));
      case "load", "-load" -> evaluation.markUnread();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void setOpenRule(@Nullable MakeRule rule) {
    openRuleCertainty = evaluation.diagnostics().certaintyHere();
    openRule = rule;
  }

  private void reportMissingSeparator(String code) {
    String word = MakeSyntax.firstWord(code);
    MakeProblem problem;
    if (word.startsWith("ifeq(") || word.startsWith("ifneq(")) {
      problem = new MakeProblem.NoSpaceAfterKeyword(word.substring(0, word.indexOf('(')));
    } else if (word.equals("endef")) {
      problem = new MakeProblem.UnmatchedDirective(word);
    } else if (openRule != null && code.startsWith(" ")) {
      problem = new MakeProblem.RecipeIndentedWithSpaces();
    } else {
      problem = new MakeProblem.MissingSeparator();
    }
    // GNU make 3.81 allows blanks in a variable's name, and a reference may expand to a colon.
    if (code.contains("=") || word.equals("override")) {
      report(problem, Certainty.POSSIBLY);
    } else {
      report(problem, code.contains("$") ? Certainty.NOW : Certainty.ALWAYS);
    }
  }

  private void reportNesting(Location location, MakeProblem problem) {
    report(location, problem, nestingCertainty);
  }

  private void report(MakeProblem problem, Certainty certainty) {
    report(lines.location(), problem, certainty);
  }

  private void report(Location location, MakeProblem problem, Certainty certainty) {
    if (!isAllSkipped) {
      Certainty limit = lines.isEval() ? Certainty.POSSIBLY : Certainty.ALWAYS;
      evaluation.diagnostics().report(location, problem, certainty.atMost(limit));
    }
  }
}
