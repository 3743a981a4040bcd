package jog.core.task;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import jog.core.problem.BoundedRegex;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;

/**
 * The {@code service} key of a task. A text is empty where its key is absent, and may hold
 * placeholders.
 *
 * @param command the probe, which succeeds once the service is ready
 */
public record ServiceSettings(
    Location location,
    String port,
    String url,
    String log,
    String command,
    long timeoutMillis,
    boolean restart,
    boolean reuse,
    String stop) {
  public static final long DEFAULT_TIMEOUT_MILLIS = 60_000;
  private static final int MAX_PORT = 65_535;

  /** The texts in which placeholders are filled in. */
  public List<String> templates() {
    return List.of(port, url, log, command, stop);
  }

  /** Refuses a text that is no port. */
  public static int parsePort(String text, Location location) {
    if (!text.matches("[0-9]{1,5}") || !isPort(Integer.parseInt(text))) {
      throw new RefusalException(location, new TaskProblem.InvalidPort(text));
    }
    return Integer.parseInt(text);
  }

  /** Refuses a text that is no http or https address. */
  public static URI parseUrl(String text, Location location) {
    try {
      URI url = new URI(text);
      boolean isHttp = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
      if (isHttp
          && url.getHost() != null
          && url.getUserInfo() == null
          && (url.getPort() == -1 || isPort(url.getPort()))) {
        return url;
      }
    } catch (URISyntaxException malformed) {
      // Reported below.
    }
    throw new RefusalException(location, new TaskProblem.InvalidServiceUrl());
  }

  /** The expression in {@code /regex/}; empty for a plain text. Refuses an invalid one. */
  public static Optional<BoundedRegex> parseLogRegex(String text, Location location) {
    return text.length() > 2 && text.startsWith("/") && text.endsWith("/")
        ? Optional.of(new BoundedRegex(text.substring(1, text.length() - 1), location))
        : Optional.empty();
  }

  private static boolean isPort(int number) {
    return number > 0 && number <= MAX_PORT;
  }
}
