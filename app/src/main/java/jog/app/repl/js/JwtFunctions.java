package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Optional;
import jog.app.repl.toolbox.Jwt;
import jog.app.repl.toolbox.ToolboxProblem;
import jog.core.data.JsonWriter;
import jog.core.problem.RefusalException;

/** The global functions for JSON Web Tokens. */
final class JwtFunctions {
  // The modes of UnpackJWTToken, numbered as in nrg.
  private static final int PRETTY = 1;
  private static final int COMPACT = 2;
  private static final int PAYLOAD_ONLY = 4;

  private static final int PRETTY_INDENT = 4;

  private JwtFunctions() {}

  static void defineIn(GlobalScope globals) {
    globals.defineFunction(
        "SignJWTToken",
        arguments -> Jwt.sign(arguments.text(1), arguments.text(0).getBytes(UTF_8)));
    globals.defineProcedure(
        "ValidateJWTToken", arguments -> validate(arguments.text(0), arguments.text(1)));
    globals.defineFunction(
        "UnpackJWTToken", arguments -> unpack(arguments.text(0), arguments.intOr(1, PRETTY)));
  }

  private static void validate(String token, String secret) {
    Optional<ToolboxProblem> problem = Jwt.verify(token, secret.getBytes(UTF_8), Instant.now());
    if (problem.isPresent()) {
      throw new RefusalException(problem.get());
    }
  }

  private static String unpack(String token, int mode) {
    Jwt.Content content = Jwt.decode(token);
    return switch (mode) {
      case PAYLOAD_ONLY -> JsonWriter.compact(content.payload());
      case COMPACT -> content.format(0);
      default -> content.format(PRETTY_INDENT);
    };
  }
}
