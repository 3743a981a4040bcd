package jog.core.source.just;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.problem.RefusalException;
import jog.core.task.WordParser;

/**
 * Reads the words after a recipe's name as just does. A word that just would refuse may still
 * answer a required option, or override a variable.
 *
 * <p>The arguments that it returns start with the options, each as one word.
 *
 * @param module the module that has the recipe
 * @param namesModule whether the task is a module's name, after which just takes no arguments
 */
record JustWordParser(List<JustParameter> parameters, JustModule module, boolean namesModule)
    implements WordParser {
  /** Keeps the answer for an override apart from that for a parameter of the same name. */
  private static final String OVERRIDE_PREFIX = "::";

  static boolean looksLikeOption(String word) {
    return word.startsWith("-") && !word.equals("-") && !word.equals("--");
  }

  @Override
  public Result parse(List<String> words, Set<String> answeredNames) {
    Reading reading = new Reading(words, answeredNames);
    reading.readAll();
    return reading.toResult();
  }

  @Override
  public boolean hasOptionalVariable(String name) {
    return overriddenVariable(name).isPresent();
  }

  /** The full path of the variable that the answer of this name overrides, if it overrides one. */
  Optional<String> overriddenVariable(String name) {
    if (name.startsWith(OVERRIDE_PREFIX)) {
      return Optional.of(name.substring(OVERRIDE_PREFIX.length()));
    }
    boolean isAskedFor =
        parameters.stream().anyMatch(each -> each.needsValue() && each.name().equals(name));
    return isAskedFor ? Optional.empty() : module.findVariable(name);
  }

  @Override
  public boolean expectsSeparator(List<String> words) {
    Reading reading = new Reading(words, Set.of());
    reading.readAll();
    return reading.expectsSeparator;
  }

  @Override
  public boolean readsFlags() {
    return parameters.stream().anyMatch(JustParameter::isOption);
  }

  @Override
  public boolean readsAssignments() {
    return parameters.stream().noneMatch(each -> each.isVariadic() && !each.isOption());
  }

  /** One pass over the words. */
  private final class Reading {
    private final Deque<String> words;
    private final Deque<JustParameter> positionals = new ArrayDeque<>();
    private final List<JustParameter> missingOptions = new ArrayList<>();
    private final Map<String, JustParameter> optionsBySpelling = new HashMap<>();
    private final Set<String> answeredNames;

    private final Map<String, String> answers = new LinkedHashMap<>();
    private final List<String> options = new ArrayList<>();
    private final List<String> arguments = new ArrayList<>();

    /** Whether a {@code --} would be jog's: only words that answer a question have come so far. */
    private boolean expectsSeparator = true;

    private boolean followsSeparator;
    private boolean optionsEnded = !readsFlags();

    Reading(List<String> words, Set<String> answeredNames) {
      this.words = new ArrayDeque<>(words);
      this.answeredNames = answeredNames;
      for (JustParameter parameter : parameters) {
        parameter.spellings().forEach(spelling -> optionsBySpelling.put(spelling, parameter));
        if (parameter.isOption()) {
          if (isOpen(parameter)) {
            missingOptions.add(parameter);
          }
        } else if (isOpen(parameter) || !parameter.needsValue() || parameter.isVariadic()) {
          positionals.add(parameter);
        }
      }
    }

    private boolean isOpen(JustParameter parameter) {
      return parameter.needsValue()
          && !answeredNames.contains(parameter.name())
          && !answers.containsKey(parameter.name());
    }

    void readAll() {
      while (!words.isEmpty()) {
        String word = words.removeFirst();
        if (word.equals("--") && expectsSeparator) {
          readSeparator();
        } else if (word.equals("--") && !optionsEnded) {
          endOptions();
        } else if (looksLikeOption(word) && !optionsEnded) {
          readOption(word);
        } else if (!positionals.isEmpty()) {
          readPositional(word);
        } else {
          readSurplus(word);
        }
      }
    }

    /** The words after jog's separator answer a question only if nothing else takes them. */
    private void readSeparator() {
      expectsSeparator = false;
      if (positionals.stream().anyMatch(each -> !each.needsValue() || each.isVariadic())) {
        positionals.removeIf(each -> each.needsValue() && !each.isVariadic());
      }
      followsSeparator = true;
    }

    private void endOptions() {
      optionsEnded = true;
      arguments.add(0, "--");
    }

    private void readPositional(String word) {
      JustParameter parameter = positionals.getFirst();
      if (isOpen(parameter)) {
        answers.put(parameter.name(), word);
      } else {
        arguments.add(word);
      }
      expectsSeparator &= parameter.needsValue() && !parameter.isVariadic();
      if (!parameter.isVariadic()) {
        positionals.removeFirst();
      }
    }

    private void readOption(String word) {
      expectsSeparator = false;
      if (followsSeparator && lastOptionIn(word).isEmpty()) {
        // It can only be a value, so the separator was meant for just as well.
        endOptions();
        words.addFirst(word);
        return;
      }
      JustParameter option = lastOptionIn(word).filter(JustParameter::takesValue).orElse(null);
      if (option == null) {
        options.add(word);
        return;
      }
      String[] parts = word.split("=", 2);
      if (parts.length == 1 && words.isEmpty()) {
        throw new RefusalException(new JustProblem.OptionNeedsValue(option.spellings().get(0)));
      }
      String value = parts.length == 1 ? words.removeFirst() : parts[1];
      if (!option.needsValue() || answers.containsKey(option.name())) {
        options.add(parts[0] + "=" + value);
        return;
      }
      answers.put(option.name(), value);
      missingOptions.remove(option);
      if (!optionsBySpelling.containsKey(parts[0])) {
        options.add(parts[0].substring(0, lastCharacterStart(parts[0])));
      }
    }

    /** Short options may share a word, as in {@code -vo}, and only the last can have a value. */
    private Optional<JustParameter> lastOptionIn(String word) {
      String name = word.split("=", 2)[0];
      String last = name.startsWith("--") ? name : "-" + name.substring(lastCharacterStart(name));
      return Optional.ofNullable(optionsBySpelling.get(last));
    }

    private static int lastCharacterStart(String text) {
      return text.offsetByCodePoints(text.length(), -1);
    }

    /** Reads a word that no parameter takes, which for just is the name of the next recipe. */
    private void readSurplus(String word) {
      String[] parts = word.split("=", 2);
      Optional<String> variable =
          parts.length == 2 ? module.findVariable(parts[0]) : Optional.empty();
      if (variable.isPresent()) {
        answers.put(OVERRIDE_PREFIX + variable.get(), parts[1]);
      } else if (!missingOptions.isEmpty()) {
        answers.put(missingOptions.remove(0).name(), word);
      } else if (parts.length == 2 && JustScanner.isName(parts[0].replace("::", "_"))) {
        // just knows the variable after all, or says that it does not.
        answers.put(OVERRIDE_PREFIX + parts[0], parts[1]);
      } else if (namesModule) {
        throw new RefusalException(
            new JustProblem.ArgumentForModule(String.join(":", module.path()), word));
      } else {
        expectsSeparator = false;
        arguments.add(word);
        arguments.addAll(words);
        words.clear();
      }
    }

    Result toResult() {
      List<String> all = new ArrayList<>(options);
      all.addAll(arguments);
      return new Result(answers, all);
    }
  }
}
