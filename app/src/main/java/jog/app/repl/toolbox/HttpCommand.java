package jog.app.repl.toolbox;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import jog.core.exec.process.Signal;
import jog.core.store.Config;
import jog.core.text.Line;
import jog.core.text.Style;

/** The {@code :http} command, which sends one request and prints the response. */
public final class HttpCommand {
  /** nrun's output flags, each with the flags of {@code :http} that it stands for. */
  public static final Map<String, List<String>> NRUN_FLAGS = HttpTemplate.NRUN_FLAGS;

  private static final int FIRST_ERROR_STATUS = 400;

  private HttpCommand() {}

  /** The token of that name in nrun's {@code xauthtokens}, or else the word itself. */
  public static String resolveToken(Config config, String word) {
    return HttpOptions.resolveToken(config, word);
  }

  /** Returns the exit status, which is 1 for a 4xx or 5xx response. */
  public static int run(List<String> arguments, ToolContext context, Config config) {
    HttpOptions options = HttpOptions.parse(arguments, config);
    WebRequest request = options.toRequest(context);
    long start = System.nanoTime();
    HttpResponse<byte[]> response =
        new WebClient(options.timeout(), context.cancelled()).send(request).orElse(null);
    if (response == null) {
      return Signal.INT.status();
    }
    if (options.showsInfo()) {
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      context.println(ResponseFormatter.info(request, response, elapsed));
    }
    if (options.showsHeaders()) {
      context.println(ResponseFormatter.headers(response));
    }
    if (options.showsBody()) {
      String contentType = response.headers().firstValue("Content-Type").orElse("");
      context.print(options.formatter().body(response.body(), contentType));
    }
    if (response.statusCode() < FIRST_ERROR_STATUS) {
      return 0;
    }
    ToolboxProblem problem = new ToolboxProblem.ErrorStatus(response.statusCode());
    context.console().err().print(Line.of("jog: " + problem.cause(), Style.ERROR));
    return 1;
  }
}
