package jog.core.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expected failure that stops jog. The user sees its problems, never a stack trace. */
public final class RefusalException extends RuntimeException {
  /** The exit status with which jog refuses. */
  public static final int STATUS = 2;

  private final transient List<Problem> problems;

  public RefusalException(List<Problem> problems) {
    super(problems.get(problems.size() - 1).cause());
    this.problems = List.copyOf(problems);
  }

  public RefusalException(@Nullable Location location, ProblemDetail detail) {
    this(List.of(Problem.error(location, detail)));
  }

  public RefusalException(ProblemDetail detail) {
    this(null, detail);
  }

  public static RefusalException ofIo(
      CommonProblem.IoAction action, Path file, IOException failure) {
    return new RefusalException(Location.of(file), new CommonProblem.IoFailure(action, failure));
  }

  /** The failure itself if it is a refusal. Anything else is reported as a bug in jog. */
  public static RefusalException from(Throwable failure) {
    if (failure instanceof RefusalException known) {
      return known;
    }
    RefusalException refusal =
        new RefusalException(new CommonProblem.InternalFailure(failure.toString()));
    refusal.initCause(failure);
    return refusal;
  }

  public List<Problem> problems() {
    return problems;
  }
}
