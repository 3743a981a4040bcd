package jog.core.source.make;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import jog.core.problem.Limits;
import jog.core.source.make.UnknownText.Truth;
import org.jspecify.annotations.Nullable;

/** The pattern rules, suffix rules and built-in rules, which make names that no rule spells out. */
final class ImplicitRules {
  private static final String DEFAULT_SUFFIXES =
      ".out .a .ln .o .c .cc .C .cpp .p .f .F .m .r .y .l .ym .yl .s .S .mod .sym .def .h .info"
          + " .dvi .tex .texinfo .texi .txinfo .w .ch .web .sh .elc .el";

  /** GNU make's built-in rules: the target's suffix, a colon, and the suffixes of its sources. */
  private static final List<String> BUILT_IN =
      List.of(
          ": .o .c .cc .C .cpp .p .f .F .m .r .s .S .mod .sh",
          ".o: .c .cc .C .cpp .p .f .F .m .r .s .S .mod",
          ".c: .y .l .w",
          ".s: .S",
          ".f: .F .r",
          ".dvi: .tex .texinfo .texi .txinfo",
          ".info: .texinfo .texi .txinfo",
          ".tex: .w .web");

  /** A search that takes more steps ends as unknown. */
  private static final int MAX_STEPS = 2000;

  /**
   * A rule for all names that fit a pattern.
   *
   * @param prerequisites expanded, with {@code %} for the stem
   * @param rule null for a built-in rule
   */
  record PatternRule(StemPattern target, List<String> prerequisites, @Nullable MakeRule rule) {}

  /**
   * A rule that fits a name.
   *
   * @param isSure whether its prerequisites are known to exist or to have rules
   */
  record Match(PatternRule pattern, boolean isSure) {}

  private final RuleDatabase database;
  private final MakeFileSystem files;
  private final List<PatternRule> patternRules = new ArrayList<>();
  private final Set<String> suffixes = new LinkedHashSet<>(MakeSyntax.words(DEFAULT_SUFFIXES));
  private final Set<String> searchFolders = new LinkedHashSet<>();
  private boolean usesBuiltIns = true;
  private @Nullable MakeRule defaultRule;
  private @Nullable List<PatternRule> effectiveRules;

  ImplicitRules(RuleDatabase database, MakeFileSystem files) {
    this.database = database;
    this.files = files;
  }

  void addPatternRule(StemPattern target, List<String> prerequisites, MakeRule rule) {
    patternRules.add(new PatternRule(target, prerequisites, rule));
  }

  /** Applies a rule for {@code .SUFFIXES}, which forgets all suffixes if it names none. */
  void addSuffixes(List<String> more) {
    if (more.isEmpty()) {
      suffixes.clear();
    }
    suffixes.addAll(more);
  }

  void addSearchFolders(String path) {
    searchFolders.addAll(MakeSyntax.words(path.replace(':', ' ')));
  }

  void disableBuiltIns() {
    usesBuiltIns = false;
  }

  void setDefaultRule(MakeRule rule) {
    defaultRule = rule;
  }

  /** The rule for {@code .DEFAULT}, if it has a recipe. */
  @Nullable MakeRule defaultRule() {
    return defaultRule != null && defaultRule.hasRecipe() ? defaultRule : null;
  }

  /** Whether a target, such as {@code .c.o}, consists of one or two known suffixes. */
  boolean isSuffixRule(String name) {
    return name.startsWith(".") && sourceSuffixOf(name) != null;
  }

  private @Nullable String sourceSuffixOf(String name) {
    for (String suffix : suffixes) {
      if (name.equals(suffix)
          || (name.startsWith(suffix) && suffixes.contains(name.substring(suffix.length())))) {
        return suffix;
      }
    }
    return null;
  }

  /** The rule that make would try for a name, once all files are read; null if there is none. */
  @Nullable Match find(String name) {
    if (effectiveRules == null) {
      effectiveRules = allRules();
    }
    return new Search(effectiveRules).find(name);
  }

  private List<PatternRule> allRules() {
    List<PatternRule> all = new ArrayList<>();
    for (PatternRule pattern : patternRules) {
      // A rule replaces one with the same patterns, and cancels it if it has no recipe.
      if (pattern.rule != null && pattern.rule.condition().isEmpty()) {
        all.removeIf(earlier -> hasSamePatterns(earlier, pattern));
      }
      all.add(pattern);
    }
    for (MakeTarget target : database.targets()) {
      String source = target.name().startsWith(".") ? sourceSuffixOf(target.name()) : null;
      if (source != null) {
        addSuffixRule(all, target.name().substring(source.length()), source, target.lastRule());
      }
    }
    for (String line : usesBuiltIns ? BUILT_IN : List.<String>of()) {
      String made = line.substring(0, line.indexOf(':'));
      for (String source : MakeSyntax.words(MakeSyntax.afterFirstWord(line))) {
        if (suffixes.contains(source) && (made.isEmpty() || suffixes.contains(made))) {
          addSuffixRule(all, made, source, null);
        }
      }
    }
    all.removeIf(pattern -> pattern.rule != null && !pattern.rule.hasRecipe());
    return all;
  }

  private static void addSuffixRule(
      List<PatternRule> all, String made, String source, @Nullable MakeRule rule) {
    PatternRule pattern = new PatternRule(new StemPattern("", made), List.of("%" + source), rule);
    boolean isEmpty = rule != null && !rule.hasRecipe();
    if (!isEmpty && all.stream().noneMatch(earlier -> hasSamePatterns(earlier, pattern))) {
      all.add(pattern);
    }
  }

  private static boolean hasSamePatterns(PatternRule one, PatternRule other) {
    return one.prerequisites.equals(other.prerequisites)
        && one.target.withStem("%").equals(other.target.withStem("%"));
  }

  /** One search for a chain of rules, in which no rule comes twice. */
  private final class Search {
    private final List<PatternRule> rules;
    private final Set<Integer> inUse = new HashSet<>();
    private int steps;

    Search(List<PatternRule> rules) {
      this.rules = rules;
    }

    @Nullable Match find(String name) {
      Match best = null;
      int shortestStem = Integer.MAX_VALUE;
      for (int i = 0; i < rules.size(); i++) {
        PatternRule rule = rules.get(i);
        // As in make, a pattern without a slash is matched against the last part of a name.
        int start = rule.target.withStem("").contains("/") ? 0 : name.lastIndexOf('/') + 1;
        String stem = rule.target.stemOf(name.substring(start));
        if (stem == null || stem.length() + start == 0 || !mayChain(rule) || !inUse.add(i)) {
          continue;
        }
        Truth applies = canMakePrerequisites(rule, name.substring(0, start), stem);
        inUse.remove(i);
        if (applies == Truth.YES && stem.length() + start < shortestStem) {
          shortestStem = stem.length() + start;
          best = new Match(rule, true);
        } else if (applies == Truth.UNKNOWN && best == null) {
          best = new Match(rule, false);
        }
      }
      return best;
    }

    /** A rule that matches any name makes no intermediate file, unless it has two colons. */
    private boolean mayChain(PatternRule pattern) {
      return inUse.isEmpty()
          || !pattern.target.matchesAnything()
          || (pattern.rule != null && pattern.rule.isDoubleColon());
    }

    private Truth canMakePrerequisites(PatternRule rule, String folder, String stem) {
      Truth result = Truth.YES;
      for (String written : rule.prerequisites) {
        StemPattern pattern = StemPattern.parse(written);
        Truth found = canMake(pattern.hasStem() ? folder + pattern.withStem(stem) : written);
        if (found == Truth.NO) {
          return Truth.NO;
        } else if (found == Truth.UNKNOWN) {
          result = found;
        }
      }
      return result;
    }

    private Truth canMake(String name) {
      // A `$` that is left over is for the second expansion.
      if (++steps > MAX_STEPS
          || inUse.size() > Limits.MAX_NESTING
          || UnknownText.isIn(name)
          || name.contains("$")
          || MakeFileSystem.isGlob(name)) {
        return Truth.UNKNOWN;
      } else if (database.target(name) != null || files.exists(name)) {
        return Truth.YES;
      }
      Truth result = Truth.NO;
      for (String folder : searchFolders) {
        if (UnknownText.isIn(folder)) {
          result = Truth.UNKNOWN;
        } else if (files.exists(folder + "/" + name)) {
          return Truth.YES;
        }
      }
      Match match = find(name);
      if (match == null) {
        return result;
      }
      return match.isSure ? Truth.YES : Truth.UNKNOWN;
    }
  }
}
