package jog.app.flags;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import jog.core.problem.RefusalException;

/** Parses the flags of a command line. No library is used, since each adds to the start-up time. */
public final class FlagParser {
  /** The name under which {@link ParsedFlags} holds the value of {@code @NAME}. */
  public static final String PROJECT = "@";

  private final String tool;
  private final List<String> usages;
  private final boolean acceptsProject;
  private final Map<String, Definition> definitionsBySpelling = new LinkedHashMap<>();

  private record Definition(String name, boolean takesValue) {}

  /**
   * Declares a tool's flags.
   *
   * @param usages each flag's spellings, then a placeholder if it takes a value, as in {@code -f
   *     --file FILE}. The last spelling is its name in {@link ParsedFlags}.
   */
  public FlagParser(String tool, String... usages) {
    this(tool, List.of(usages), false);
  }

  private FlagParser(String tool, List<String> usages, boolean acceptsProject) {
    this.tool = tool;
    this.usages = List.copyOf(usages);
    this.acceptsProject = acceptsProject;
    for (String usage : usages) {
      define(usage);
    }
  }

  /** Creates a parser that also accepts {@code @NAME} before the first positional argument. */
  public static FlagParser acceptingProject(String tool, List<String> usages) {
    return new FlagParser(tool, usages, true);
  }

  private void define(String usage) {
    String[] parts = usage.replace(", ", " ").split(" ");
    boolean takesValue = !parts[parts.length - 1].startsWith("-");
    int spellingCount = takesValue ? parts.length - 1 : parts.length;
    Definition definition = new Definition(parts[spellingCount - 1], takesValue);
    for (int i = 0; i < spellingCount; i++) {
      definitionsBySpelling.put(parts[i], definition);
    }
  }

  /** Returns the flags as they were declared. */
  public List<String> usages() {
    return usages;
  }

  /** Parses flags up to the first positional argument. */
  public ParsedFlags parse(List<String> arguments) {
    return parse(arguments, soFar -> false);
  }

  /**
   * Parses flags up to {@code --}. That is dropped only if no positional argument precedes it.
   *
   * @param allowsInterspersed decides, from the flags so far, whether more may follow a positional
   *     argument
   */
  public ParsedFlags parse(List<String> arguments, Predicate<ParsedFlags> allowsInterspersed) {
    ParsedFlags flags = new ParsedFlags();
    Iterator<String> remaining = arguments.iterator();
    while (remaining.hasNext()
        && (flags.positionals().isEmpty() || allowsInterspersed.test(flags))) {
      String argument = remaining.next();
      if (argument.equals("--")) {
        if (!flags.positionals().isEmpty()) {
          flags.addPositional(argument);
        }
        break;
      } else if (argument.startsWith("-") && argument.length() > 1) {
        readFlag(argument, remaining, flags);
      } else if (acceptsProject && argument.startsWith(PROJECT) && flags.positionals().isEmpty()) {
        flags.add(PROJECT, argument.substring(PROJECT.length()));
      } else {
        flags.addPositional(argument);
      }
    }
    remaining.forEachRemaining(flags::addPositional);
    return flags;
  }

  /** Parses flags both before and after positional arguments, up to {@code --}. */
  public ParsedFlags parseInterspersed(List<String> arguments) {
    return parse(arguments, soFar -> true);
  }

  private void readFlag(String argument, Iterator<String> remaining, ParsedFlags flags) {
    int equals = argument.indexOf('=');
    String spelling = equals < 0 ? argument : argument.substring(0, equals);
    Definition flag = definitionsBySpelling.get(spelling);
    if (flag == null) {
      readShortFlags(argument, spelling, remaining, flags);
    } else if (equals < 0) {
      flags.add(flag.name(), nextValue(flag, spelling, remaining));
    } else if (flag.takesValue()) {
      flags.add(flag.name(), argument.substring(equals + 1));
    } else {
      throw new RefusalException(new FlagProblem.UnexpectedFlagValue(spelling));
    }
  }

  /** Reads combined one-letter flags, such as {@code -qj4}. */
  private void readShortFlags(
      String argument, String spelling, Iterator<String> remaining, ParsedFlags flags) {
    for (int i = 1; i < argument.length(); i++) {
      String letter = "-" + argument.charAt(i);
      Definition flag = definitionsBySpelling.get(letter);
      if (flag == null) {
        throw new RefusalException(
            new FlagProblem.UnknownFlag(
                tool, spelling, List.copyOf(definitionsBySpelling.keySet())));
      } else if (flag.takesValue() && i < argument.length() - 1) {
        flags.add(flag.name(), argument.substring(i + 1));
        return;
      }
      flags.add(flag.name(), nextValue(flag, letter, remaining));
    }
  }

  private static String nextValue(Definition flag, String spelling, Iterator<String> remaining) {
    if (!flag.takesValue()) {
      return "";
    } else if (!remaining.hasNext()) {
      throw new RefusalException(new FlagProblem.MissingFlagValue(spelling));
    }
    return remaining.next();
  }
}
