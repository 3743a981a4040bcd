package jog.core.exec.service;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import jog.core.plan.Readiness;

/** Probes a port or an address, once. Each method blocks, for a few seconds at most. */
public final class NetworkProbe {
  private static final int CONNECT_MILLIS = 1000;

  /** A development server may compile the page at the first request. */
  private static final int ANSWER_MILLIS = 10_000;

  private static final int REST_MILLIS = 200;
  private static final int MAX_STATUS_LINE_BYTES = 256;
  private static final Pattern STATUS_LINE = Pattern.compile("HTTP/[0-9.]+ ([0-9]{3})");
  private static final List<String> LOOPBACK = List.of("127.0.0.1", "::1");

  /**
   * What a probe found.
   *
   * @param obstacle worth telling the user; empty where nothing listens yet
   */
  public record Result(boolean passes, String obstacle) {
    public static final Result PASSED = new Result(true, "");
    public static final Result SILENT = new Result(false, "");
  }

  private NetworkProbe() {}

  /** Probes the port and the address, where there are any. */
  public static Result check(Readiness readiness) {
    if (!readiness.port().isEmpty() && !isOpen(LOOPBACK, Integer.parseInt(readiness.port()))) {
      return Result.SILENT;
    }
    return readiness.url().isEmpty() ? Result.PASSED : request(URI.create(readiness.url()));
  }

  /** A port of these probes on which something listens, so that it would answer for the service. */
  public static OptionalInt findTakenPort(Readiness readiness) {
    if (!readiness.port().isEmpty() && isOpen(LOOPBACK, Integer.parseInt(readiness.port()))) {
      return OptionalInt.of(Integer.parseInt(readiness.port()));
    } else if (readiness.url().isEmpty()) {
      return OptionalInt.empty();
    }
    URI url = URI.create(readiness.url());
    // Another host may be a proxy, which listens before the service is up.
    boolean isTaken = isLocal(url) ? isOpen(hostsOf(url), portOf(url)) : request(url).passes();
    return isTaken ? OptionalInt.of(portOf(url)) : OptionalInt.empty();
  }

  /** The ports that these probes connect to. */
  public static Set<Integer> portsOf(Readiness readiness) {
    Set<Integer> ports = new HashSet<>();
    if (!readiness.port().isEmpty()) {
      ports.add(Integer.parseInt(readiness.port()));
    }
    if (!readiness.url().isEmpty()) {
      ports.add(portOf(URI.create(readiness.url())));
    }
    return ports;
  }

  private static boolean isOpen(List<String> hosts, int port) {
    for (String host : hosts) {
      try {
        connect(host, port).close();
        return true;
      } catch (IOException refused) {
        // The next address may answer.
      }
    }
    return false;
  }

  private static Socket connect(String host, int port) throws IOException {
    Socket socket = new Socket(Proxy.NO_PROXY);
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      // The system may pick the very port as the source, and the socket then reaches itself.
      if (socket.getLocalSocketAddress().equals(socket.getRemoteSocketAddress())) {
        socket.setSoLinger(true, 0);
        throw new ConnectException();
      }
      return socket;
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  private static Result request(URI url) {
    Result result = Result.SILENT;
    for (String host : hostsOf(url)) {
      try (Socket socket = connect(host, portOf(url))) {
        result = request(url, socket);
      } catch (IOException refused) {
        // The next address may answer.
      }
      if (result.passes()) {
        break;
      }
    }
    return result;
  }

  /**
   * By hand, since the JDK's clients cannot choose the address and keep the name in {@code Host}.
   */
  private static Result request(URI url, Socket connected) {
    URI ascii = URI.create(url.toASCIIString());
    String path = ascii.getRawPath().isEmpty() ? "/" : ascii.getRawPath();
    String query = ascii.getRawQuery() == null ? "" : "?" + ascii.getRawQuery();
    String request =
        "GET "
            + path
            + query
            + " HTTP/1.1\r\nHost: "
            + ascii.getRawAuthority()
            + "\r\nAccept: */*\r\nUser-Agent: jog\r\nConnection: close\r\n\r\n";
    try (Socket socket =
        url.getScheme().equals("https")
            ? ProbeTls.wrap(connected, url.getHost(), portOf(url))
            : connected) {
      socket.setSoTimeout(ANSWER_MILLIS);
      socket.getOutputStream().write(request.getBytes(US_ASCII));
      Matcher status = STATUS_LINE.matcher(readLine(socket.getInputStream()));
      if (!status.lookingAt()) {
        return new Result(false, "the answer is no HTTP");
      }
      int code = Integer.parseInt(status.group(1));
      discardRest(socket);
      return meansReady(code, path) ? Result.PASSED : new Result(false, "it answers " + code);
    } catch (SSLException e) {
      return new Result(false, "TLS fails");
    } catch (IOException closed) {
      // A forwarded port accepts and then closes, as long as its container does not listen.
      return Result.SILENT;
    }
  }

  /** A server that wants a login is up, and so is one that has no page at its root. */
  private static boolean meansReady(int code, String path) {
    return (code >= 200 && code < 400)
        || code == 401
        || code == 403
        || (code == 404 && path.equals("/"));
  }

  private static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n' && line.length() < MAX_STATUS_LINE_BYTES; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString();
  }

  /** Closing with unread data resets the connection, which some servers log as an error. */
  private static void discardRest(Socket socket) {
    try {
      socket.setSoTimeout(REST_MILLIS);
      long deadline = System.nanoTime() + REST_MILLIS * 1_000_000L;
      byte[] buffer = new byte[1 << 14];
      while (socket.getInputStream().read(buffer) >= 0 && System.nanoTime() - deadline < 0) {
        // Only the status counts.
      }
    } catch (IOException keptOpen) {
      // The status is known already.
    }
  }

  private static List<String> hostsOf(URI url) {
    String host = url.getHost().toLowerCase(Locale.ROOT);
    return host.equals("localhost") || host.endsWith(".localhost") ? LOOPBACK : List.of(host);
  }

  private static boolean isLocal(URI url) {
    String host = hostsOf(url).get(0);
    return host.startsWith("127.") || host.equals("[::1]") || host.equals("0.0.0.0");
  }

  private static int portOf(URI url) {
    int byScheme = url.getScheme().equals("https") ? 443 : 80;
    return url.getPort() < 0 ? byScheme : url.getPort();
  }
}
