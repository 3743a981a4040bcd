package jog.core.source.just;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jog.core.host.Os;
import jog.core.problem.Location;

/** The attributes in brackets above a statement. */
record JustAttributes(List<Attribute> all) {
  private static final Set<String> NAMED_SYSTEMS = Set.of("linux", "macos", "windows", "unix");

  /** jog cannot tell these apart. */
  private static final Set<String> OTHER_SYSTEMS =
      Set.of("android", "dragonfly", "freebsd", "netbsd", "openbsd");

  private static final Set<String> OTHER_NAMES =
      Set.of(
          ("arg cache confirm continue default doc env exit-message extension group metadata no-cd"
                  + " no-exit-message no-quiet parallel positional-arguments private script shell"
                  + " timestamp working-directory")
              .split(" "));

  /**
   * One attribute.
   *
   * @param keywords its {@code key=value} arguments, where the value may be left out
   */
  record Attribute(
      String name,
      List<JustExpression> arguments,
      Map<String, Optional<JustExpression>> keywords,
      Location location) {
    boolean isKnown() {
      return isSystem() || OTHER_NAMES.contains(name);
    }

    private boolean isSystem() {
      return NAMED_SYSTEMS.contains(name) || OTHER_SYSTEMS.contains(name);
    }
  }

  /** Parses what follows the opening bracket of a line of attributes. */
  static List<Attribute> parseLine(JustScanner scanner, JustExpressionParser expressions) {
    List<Attribute> attributes = new ArrayList<>();
    do {
      attributes.add(parseOne(scanner, expressions));
    } while (scanner.accept(","));
    scanner.close("]");
    scanner.endLine();
    return attributes;
  }

  private static Attribute parseOne(JustScanner scanner, JustExpressionParser expressions) {
    Location location = scanner.locationOf(scanner.skipSpace());
    String name = scanner.name();
    List<JustExpression> arguments = new ArrayList<>();
    Map<String, Optional<JustExpression>> keywords = new HashMap<>();
    if (scanner.accept(":")) {
      arguments.add(expressions.expression());
    } else if (scanner.open("(")) {
      boolean takesKeywords = name.equals("arg") || name.equals("cache");
      while (!scanner.nextIs(")")) {
        if (takesKeywords && !expressions.nextIsString()) {
          String key = scanner.name();
          keywords.put(
              key, scanner.accept("=") ? Optional.of(expressions.expression()) : Optional.empty());
        } else {
          arguments.add(expressions.expression());
        }
        if (!scanner.accept(",")) {
          break;
        }
      }
      scanner.close(")");
    }
    return new Attribute(name, arguments, keywords, location);
  }

  Optional<Attribute> find(String name) {
    for (Attribute attribute : all) {
      if (attribute.name().equals(name)) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  boolean has(String name) {
    return find(name).isPresent();
  }

  /** Whether the statement is sure to count on a system. */
  boolean isEnabledOn(Os os) {
    for (Attribute attribute : all) {
      if (attribute.isSystem()) {
        return has(os.key()) || (has("unix") && os != Os.WINDOWS);
      }
    }
    return true;
  }

  /** Whether it may count on a system that jog has no name for. */
  boolean mayBeEnabledOn(Os os) {
    return os == Os.OTHER && OTHER_SYSTEMS.stream().anyMatch(this::has);
  }
}
