package jog.core.source.rake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import jog.core.problem.Location;
import jog.core.task.Delegation;

/** What all the definitions of one name add up to, since rake joins them. */
final class RakeTask {
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\w)[.!][ \\t]|\\.$|!|\\n");

  private final String name;
  private final Location location;
  private final Set<String> descriptions = new LinkedHashSet<>();
  private final Set<String> prerequisites = new LinkedHashSet<>();
  private final List<String> bodies = new ArrayList<>();
  private List<String> parameters = List.of();

  RakeTask(String name, Location location) {
    this.name = name;
    this.location = location;
  }

  /** Adds a definition. The description and the body may be empty. */
  void add(RakeSignature signature, String description, String body) {
    if (!description.isBlank()) {
      descriptions.add(SENTENCE_END.split(description.strip(), 2)[0].strip());
    }
    if (!signature.parameters().isEmpty()) {
      parameters = signature.parameters();
    }
    prerequisites.addAll(signature.prerequisites());
    if (!body.isEmpty()) {
      bodies.add(body);
    }
  }

  String name() {
    return name;
  }

  Location location() {
    return location;
  }

  /** Whether {@code rake -T} lists it. */
  boolean isDescribed() {
    return !descriptions.isEmpty();
  }

  /** What {@code rake -T} shows; else its code, or what it runs. */
  String description() {
    if (isDescribed()) {
      return String.join(" / ", descriptions);
    }
    return bodies.isEmpty() && !prerequisites.isEmpty()
        ? "Run " + String.join(", ", prerequisites)
        : String.join(" && ", bodies);
  }

  Delegation definition() {
    return new Delegation("rake", "", parameters, List.copyOf(prerequisites), List.copyOf(bodies))
        .withSyntax(Delegation.Syntax.CODE);
  }

  RakeRecipe.Arguments arguments() {
    String code = String.join("\n", bodies);
    if (!parameters.isEmpty() || code.contains(".extras") || code.contains("args.to_a")) {
      return RakeRecipe.Arguments.IN_BRACKETS;
    }
    return code.contains("ARGV") ? RakeRecipe.Arguments.APPENDED : RakeRecipe.Arguments.NONE;
  }
}
