package jog.app.repl.toolbox;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import jog.core.problem.RefusalException;

/** An HTTP request, and the rules for deriving the next one from a redirect. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a body may be large.
record WebRequest(String method, URI url, Map<String, String> headers, byte[] body) {
  /** The only headers that follow a redirect to another origin. Any other may hold a secret. */
  private static final Set<String> CROSS_ORIGIN_HEADERS =
      Set.of("accept", "content-type", "user-agent");

  static URI parseUrl(String url) {
    try {
      return new URI(url.replace(" ", "%20"));
    } catch (URISyntaxException e) {
      throw new RefusalException(new ToolboxProblem.InvalidUrl(url, e.getReason()));
    }
  }

  /** The request that follows a redirect with this status and {@code Location}. */
  WebRequest redirect(int status, URI location) {
    // Java 17 resolves a relative path wrongly against an empty one.
    URI base = url.getPath().isEmpty() ? url.resolve("/") : url;
    URI target = base.resolve(location);
    Map<String, String> forwarded = new LinkedHashMap<>(headers);
    if (!hasSameOrigin(target)) {
      forwarded
          .keySet()
          .removeIf(name -> !CROSS_ORIGIN_HEADERS.contains(name.toLowerCase(Locale.ROOT)));
    }
    boolean preservesMethod = status == 307 || status == 308 || method.equals("HEAD");
    return preservesMethod
        ? new WebRequest(method, target, forwarded, body)
        : new WebRequest("GET", target, forwarded, new byte[0]);
  }

  HttpRequest toHttpRequest() {
    headers.forEach(WebRequest::requireValidValue);
    HttpRequest.BodyPublisher publisher =
        body.length == 0
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofByteArray(body);
    try {
      HttpRequest.Builder builder = HttpRequest.newBuilder(url).method(method, publisher);
      headers.forEach(builder::header);
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new RefusalException(new ToolboxProblem.InvalidRequest(String.valueOf(e.getMessage())));
    }
  }

  private boolean hasSameOrigin(URI other) {
    return url.getScheme().equals(other.getScheme())
        && url.getHost().equalsIgnoreCase(other.getHost())
        && url.getPort() == other.getPort();
  }

  /** Checked here because the JDK's own message would quote the value, which may be a secret. */
  private static void requireValidValue(String header, String value) {
    if (value.chars().anyMatch(c -> (c < ' ' && c != '\t') || c > '~')) {
      throw new RefusalException(new ToolboxProblem.InvalidHeaderValue(header));
    }
  }
}
