package jog.core.problem;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A user's regular expression, with a limit on the time that it may take. */
public final class BoundedRegex {
  private final Pattern pattern;
  private final @Nullable Location at;

  public BoundedRegex(String expression, @Nullable Location at) {
    this.at = at;
    try {
      pattern = Pattern.compile(expression);
    } catch (PatternSyntaxException e) {
      throw new RefusalException(
          at, new CommonProblem.InvalidRegex(expression, e.getDescription()));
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

  public <T> T apply(String text, Function<Matcher, T> use) {
    try {
      return use.apply(pattern.matcher(new Timed(text)));
    } catch (StackOverflowError e) {
      throw tooSlow();
    }
  }

  private RefusalException tooSlow() {
    return new RefusalException(at, new CommonProblem.RegexTooSlow(text()));
  }

  /** The matcher cannot be interrupted, but it has to keep reading its input. */
  private final class Timed implements CharSequence {
    private final String text;
    private final long deadline = System.nanoTime() + Limits.MAX_REGEX_MILLIS * 1_000_000L;
    private int reads;

    Timed(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % 65_536 == 0 && System.nanoTime() > deadline) {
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
