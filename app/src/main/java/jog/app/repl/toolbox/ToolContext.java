package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import jog.core.host.Host;
import jog.core.problem.CommonProblem;
import jog.core.problem.RefusalException;
import jog.core.text.Console;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.RawBytes;
import jog.core.text.Style;

/**
 * The files and streams that the toolbox's commands use.
 *
 * @param cancelled whether the user has pressed Ctrl-C
 */
public record ToolContext(
    Host host, Console console, InputStream input, BooleanSupplier cancelled) {
  static final String STANDARD_INPUT = "@-";

  /** The content of {@code @FILE}, standard input for {@code @-}, or else the text itself. */
  byte[] readArgument(String argument) {
    if (!argument.startsWith("@")) {
      return RawBytes.encode(argument);
    }
    Path file = host.resolve(argument.substring(1));
    try {
      return argument.equals(STANDARD_INPUT) ? readInput() : Files.readAllBytes(file);
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.READ, file, e);
    }
  }

  private byte[] readInput() throws IOException {
    // readAllBytes would seek, which fails on a pipe.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    input.transferTo(bytes);
    return bytes.toByteArray();
  }

  /** Prints bytes unchanged, except on a terminal, where control characters are escaped. */
  void print(byte[] bytes) {
    Printer out = console.out();
    if (out.isTerminal() && bytes.length > 0) {
      String text = RawBytes.decode(bytes).replace("\r\n", "\n").replace("\t", "    ");
      out.print(Line.split(text, Style.PLAIN));
    } else {
      out.write(bytes, 0, bytes.length);
    }
  }

  void println(String text) {
    print((text + "\n").getBytes(UTF_8));
  }
}
