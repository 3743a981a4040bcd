package jog.app.dialect;

import java.nio.file.Path;
import java.util.List;
import jog.app.cli.Command;
import jog.core.env.EnvFiles;
import jog.core.host.Host;

/** nextenv's command line: runs a program with the {@code .env} files that Next.js would load. */
final class NextenvDialect implements Dialect {
  @Override
  public Command parse(List<String> arguments, DialectContext context) {
    List<String> program =
        arguments.subList(arguments.indexOf("--") == 0 ? 1 : 0, arguments.size());
    if (program.isEmpty()) {
      return context.print(List.of("Usage: nextenv [--] COMMAND [ARG…]"));
    }
    Host host = context.host();
    List<Path> files =
        fileNames(program, host).stream().map(host::resolve).filter(host::isFile).toList();
    return context.warnOfEncodingsThen(
        files, context.exec(program, new EnvFiles(host).loadAsNextJs(files)));
  }

  /** Returns the names, highest precedence first. */
  private static List<String> fileNames(List<String> program, Host host) {
    if (host.nonEmptyEnv(EnvFiles.MODE_VARIABLE).orElse("").equals("test")) {
      return List.of(".env.test.local", ".env.test", ".env");
    }
    String mode = program.contains("dev") ? "development" : "production";
    return List.of(".env." + mode + ".local", ".env.local", ".env." + mode, ".env");
  }
}
