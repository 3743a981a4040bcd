package jog.core.source.just;

import java.util.List;
import jog.core.problem.Location;

/** An expression, in as much detail as it takes to find the value of constant text. */
sealed interface JustExpression {
  JustExpression COMPUTED = new Computed();

  record Text(String value) implements JustExpression {}

  /** An {@code x'...'} string, in which {@code ~} and environment variables are replaced. */
  record ExpandedText(String template) implements JustExpression {}

  record Reference(String name, Location location) implements JustExpression {}

  record Joined(List<JustExpression> parts) implements JustExpression {}

  /** Anything else, such as a call or a backtick. */
  record Computed() implements JustExpression {}
}
