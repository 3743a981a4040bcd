package jog.app.dialect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A pnpm command line that runs scripts. Flags come before the script's name, and all that follows
 * it is the script's.
 */
final class PnpmArguments {
  /** pnpm's own commands, and those that it passes to npm. No script can take their names. */
  private static final String COMMANDS =
      """
      access add adduser approve-builds audit bin bugs c cache cat-file cat-index ci clean-install
      completion completion-server config create dedupe deploy deprecate dislink dist-tag dlx docs
      doctor edit env exec fetch find find-hash get help home i ic ignored-builds import info init
      install install-clean install-test issues it la licenses link list ll ln login logout ls m
      multi outdated owner pack patch patch-commit patch-remove ping pkg prefix profile prune
      publish rb rebuild recursive remove repo restart rm root s se search self-update server set
      set-script setup show star stars store team token un uni uninstall unlink unpublish unstar up
      update upgrade v version view whoami why xmas
      """;

  private static final Set<String> SWITCHES =
      Set.of(
          "aggregate-output",
          "bail",
          "fail-if-no-match",
          "if-present",
          "include-workspace-root",
          "recursive",
          "reporter-hide-prefix",
          "reverse",
          "sort",
          "stream",
          "workspace-root");

  private static final Set<String> KEYS_WITH_VALUE =
      Set.of("dir", "filter", "loglevel", "reporter", "workspace-concurrency");

  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "r", "--recursive",
          "w", "--workspace-root",
          "s", "--reporter=silent",
          "silent", "--reporter=silent",
          "C", "--dir",
          "prefix", "--dir",
          "F", "--filter",
          "sequential", "--workspace-concurrency=1",
          "parallel", "--workspace-concurrency=Infinity --no-sort --stream --recursive");

  private final Deque<String> remaining;
  private final Map<String, String> options = new HashMap<>();
  private final List<String> filters = new ArrayList<>();
  private final boolean hasRunCommand;
  private DialectProblem.@Nullable PnpmNeeded unsupported;

  PnpmArguments(List<String> arguments) {
    remaining = new ArrayDeque<>(arguments);
    readFlags();
    String command = remaining.isEmpty() ? "" : remaining.element();
    hasRunCommand = command.equals("run") || command.equals("run-script");
    if (hasRunCommand) {
      remaining.remove();
      readFlags();
    } else if (command.equals("t") || command.equals("tst")) {
      remaining.remove();
      remaining.push("test");
    } else if (unsupported == null
        && (command.isEmpty() || List.of(COMMANDS.split("\\s")).contains(command))) {
      unsupported = new DialectProblem.PnpmCommand(command);
    }
  }

  private void readFlags() {
    while (unsupported == null && !remaining.isEmpty() && remaining.element().startsWith("-")) {
      String flag = remaining.remove();
      String[] parts = flag.replaceFirst("^--?", "").split("=", 2);
      String key = parts[0];
      if (parts.length == 2) {
        remaining.push(parts[1]);
      }
      if (SHORTHANDS.containsKey(key)) {
        pushAll(List.of(SHORTHANDS.get(key).split(" ")));
      } else if (!flag.startsWith("--") && key.matches("[rwsCF]{2,}")) {
        pushAll(key.chars().mapToObj(letter -> "-" + (char) letter).toList());
      } else if (!readOption(key)) {
        unsupported = new DialectProblem.PnpmArgument(flag);
      }
    }
  }

  private void pushAll(List<String> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      remaining.push(words.get(i));
    }
  }

  /** Returns whether jog knows the option. As in pnpm, a switch takes a following true or false. */
  private boolean readOption(String key) {
    boolean isNegated = key.startsWith("no-");
    String name = isNegated ? key.substring("no-".length()) : key;
    String next = remaining.isEmpty() ? "-" : remaining.element();
    if (SWITCHES.contains(name)) {
      boolean hasValue = next.equals("true") || next.equals("false");
      boolean value = !hasValue || Boolean.parseBoolean(remaining.remove());
      options.put(name, String.valueOf(value != isNegated));
    } else if (!KEYS_WITH_VALUE.contains(key) || next.matches("-\\D*|--.*|")) {
      return false;
    } else if (key.equals("filter")) {
      filters.add(remaining.remove());
    } else {
      options.put(key, remaining.remove());
    }
    return true;
  }

  /** Returns the command or flag that jog does not have, as a message names it. */
  Optional<DialectProblem.PnpmNeeded> unsupported() {
    return Optional.ofNullable(unsupported);
  }

  /** Whether the script's name came after {@code run}. Otherwise it may be a program's. */
  boolean hasRunCommand() {
    return hasRunCommand;
  }

  Optional<String> script() {
    return Optional.ofNullable(remaining.peek());
  }

  List<String> scriptArguments() {
    return remaining.stream().skip(1).toList();
  }

  List<String> filters() {
    return filters;
  }

  /** Returns an option's value by its long name; a switch has {@code true} or {@code false}. */
  Optional<String> option(String key) {
    return Optional.ofNullable(options.get(key));
  }

  boolean isOn(String key) {
    return option(key).orElse("").equals("true");
  }

  boolean isRecursive() {
    return isOn("recursive") || !filters.isEmpty();
  }
}
