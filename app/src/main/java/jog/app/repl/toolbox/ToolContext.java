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
import jog.core.text.RawBytes;
import jog.core.text.Style;

/**
 * What the tools work with.
 *
 * @param stopped whether the user has pressed Ctrl-C
 */
public record ToolContext(Host host, Console console, InputStream input, BooleanSupplier stopped) {
  /** Text as it is; {@code @FILE} for a file, and {@code @-} for standard input. */
  byte[] content(String word) {
    if (!word.startsWith("@")) {
      return RawBytes.encode(word);
    }
    Path file = host.resolve(word.substring(1));
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      if (word.equals("@-")) {
        // readAllBytes would seek, which a pipe cannot.
        input.transferTo(bytes);
        return bytes.toByteArray();
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw RefusalException.ofIo(CommonProblem.IoAction.READ, file, e);
    }
  }

  /** Untouched, unless a terminal would act on it. */
  void print(byte[] bytes) {
    if (console.out().isTerminal() && bytes.length > 0) {
      console
          .out()
          .print(
              Line.split(
                  RawBytes.decode(bytes).replace("\r\n", "\n").replace("\t", "    "), Style.PLAIN));
    } else {
      console.out().write(bytes, 0, bytes.length);
    }
  }

  void print(String text) {
    print((text + "\n").getBytes(UTF_8));
  }
}
