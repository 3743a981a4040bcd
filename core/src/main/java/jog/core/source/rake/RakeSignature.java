package jog.core.source.rake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.source.rake.RubyToken.Kind;

/** The arguments of a {@code task} call, as in {@code :name, [:parameter] => :prerequisite}. */
record RakeSignature(String name, List<String> parameters, List<String> prerequisites) {
  static RakeSignature of(String name) {
    return new RakeSignature(name, List.of(), List.of());
  }

  /** Empty if the name is computed. */
  static Optional<RakeSignature> parse(RubyCall call, String source) {
    Optional<String> name = Optional.empty();
    List<String> parameters = new ArrayList<>();
    List<String> prerequisites = new ArrayList<>();
    for (List<RubyToken> argument : call.arguments()) {
      int keyEnd = keyEnd(argument);
      RubyToken first = argument.get(0);
      boolean hasLabel = first.kind() == Kind.LABEL;
      List<RubyToken> key = argument.subList(0, keyEnd);
      if (name.isEmpty()) {
        name = hasLabel ? Optional.of(first.text()) : RubyCall.literal(key);
        if (name.isEmpty()) {
          return Optional.empty();
        }
      } else if (hasLabel) {
        parameters.addAll(first.text().equals("order_only") ? List.of() : List.of(first.text()));
      } else {
        parameters.addAll(RubyCall.items(key, source));
      }
      if (keyEnd < argument.size()) {
        prerequisites.addAll(RubyCall.items(argument.subList(keyEnd + 1, argument.size()), source));
      }
    }
    return name.map(found -> new RakeSignature(found, parameters, prerequisites));
  }

  /** The index of a label or {@code =>}, else the size. */
  private static int keyEnd(List<RubyToken> argument) {
    int end = 0;
    while (end < argument.size()
        && argument.get(end).kind() != Kind.LABEL
        && !argument.get(end).is(Kind.OPERATOR, "=>")) {
      end++;
    }
    return end;
  }
}
