package jog.core.problem;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A user's regular expression, with a limit on the time that it may take. */
public final class BoundedRegex {
  private static final int READS_PER_CLOCK_CHECK = 65_536;

  private final Pattern pattern;
  private final @Nullable Location location;

  public BoundedRegex(String expression, @Nullable Location location) {
    this.location = location;
    try {
      pattern = Pattern.compile(expression);
    } catch (PatternSyntaxException e) {
      throw new RefusalException(
          location, new CommonProblem.InvalidRegex(expression, e.getDescription()));
    }
  }

  public String text() {
    return pattern.pattern();
  }

  public boolean matches(String text) {
    return apply(text, Matcher::matches);
  }

  public boolean find(String text) {
    return apply(text, Matcher::find);
  }

  /** Runs an action on a matcher for the text, within the time limit. */
  public <T> T apply(String text, Function<Matcher, T> action) {
    try {
      return action.apply(pattern.matcher(new DeadlineText(text)));
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
  }

  private RefusalException tooSlow() {
    return new RefusalException(location, new CommonProblem.RegexTooSlow(text()));
  }

  /** A matcher cannot be interrupted, so its input checks the deadline as it is read. */
  private final class DeadlineText implements CharSequence {
    private final String text;
    private final long deadline = System.nanoTime() + Limits.MAX_REGEX_MILLIS * 1_000_000L;
    private int reads;

    DeadlineText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_CLOCK_CHECK == 0 && System.nanoTime() > deadline) {
        throw tooSlow();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
