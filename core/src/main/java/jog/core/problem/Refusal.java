package jog.core.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** jog will not go on. It is shown as its problems, never as a stack trace. */
public final class Refusal extends RuntimeException {
  public static final int STATUS = 2;

  private final transient List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(problems.get(problems.size() - 1).cause());
    this.problems = List.copyOf(problems);
  }

  public Refusal(@Nullable Location at, String cause, String fix) {
    this(List.of(Problem.error(at, cause, fix)));
  }

  public Refusal(String cause, String fix) {
    this(null, cause, fix);
  }

  public static Refusal of(String action, Path file, IOException failure) {
    return new Refusal(Location.of(file), "cannot " + action + ": " + reason(failure), "");
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(failure.getMessage()).replaceFirst("(?s).* \\((.*)\\)$", "$1");
  }

  public List<Problem> problems() {
    return problems;
  }
}
