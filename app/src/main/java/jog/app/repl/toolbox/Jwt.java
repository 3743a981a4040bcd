package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.problem.RefusalException;

/** Signs, decodes and verifies JSON Web Tokens. Only HS256 is supported. */
public final class Jwt {
  private static final String HS256_HEADER = "{\"alg\":\"HS256\",\"typ\":\"JWT\"}";
  private static final String MAC_ALGORITHM = "HmacSHA256";

  /** The two parts of a token that hold JSON. */
  public enum Part {
    HEADER,
    PAYLOAD;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The content of a token, which has not been verified. */
  public record Content(Node header, Node payload) {
    /** Both parts as labelled JSON. An indent of 0 puts each on one line. */
    public String format(int indent) {
      return "Header: "
          + JsonWriter.indented(header, indent)
          + "\nPayload: "
          + JsonWriter.indented(payload, indent);
    }
  }

  private Jwt() {}

  /** Returns a token with exactly this payload, which must be a JSON object. */
  public static String sign(String payload, byte[] secret) {
    parseObject(payload, Part.PAYLOAD);
    String signingInput =
        encodeBase64(HS256_HEADER.getBytes(UTF_8)) + "." + encodeBase64(payload.getBytes(UTF_8));
    return signingInput + "." + signature(signingInput, secret);
  }

  public static Content decode(String token) {
    String[] parts = token.strip().split("\\.", -1);
    if (parts.length != 3) {
      throw new RefusalException(new ToolboxProblem.WrongPartCount(parts.length));
    }
    return new Content(
        parseObject(decodeBase64(parts[0]), Part.HEADER),
        parseObject(decodeBase64(parts[1]), Part.PAYLOAD));
  }

  /** Returns why a token is invalid; empty if it is valid. Refuses text that is not a token. */
  public static Optional<ToolboxProblem> verify(String token, byte[] secret, Instant now) {
    Content content = decode(token);
    if (!content.header().text("alg").equals("HS256") || content.header().has("crit")) {
      return Optional.of(new ToolboxProblem.UnsupportedAlgorithm());
    } else if (!hasValidSignature(token.strip(), secret)) {
      return Optional.of(new ToolboxProblem.SignatureMismatch());
    }
    return checkValidityPeriod(content.payload(), now.getEpochSecond());
  }

  private static boolean hasValidSignature(String token, byte[] secret) {
    int lastDot = token.lastIndexOf('.');
    String expected = signature(token.substring(0, lastDot), secret);
    String actual = token.substring(lastDot + 1);
    // Compares in constant time.
    return MessageDigest.isEqual(expected.getBytes(UTF_8), actual.getBytes(UTF_8));
  }

  private static Optional<ToolboxProblem> checkValidityPeriod(Node payload, long now) {
    if (payload.has("exp")) {
      OptionalDouble expiry = numberOf(payload.get("exp"));
      if (expiry.isEmpty()) {
        return Optional.of(new ToolboxProblem.ClaimNotANumber("exp"));
      } else if (now >= expiry.getAsDouble()) {
        return Optional.of(new ToolboxProblem.TokenExpired());
      }
    }
    if (payload.has("nbf")) {
      OptionalDouble notBefore = numberOf(payload.get("nbf"));
      if (notBefore.isEmpty()) {
        return Optional.of(new ToolboxProblem.ClaimNotANumber("nbf"));
      } else if (now < notBefore.getAsDouble()) {
        return Optional.of(new ToolboxProblem.TokenNotYetValid());
      }
    }
    return Optional.empty();
  }

  private static OptionalDouble numberOf(Node node) {
    // An unquoted scalar that starts with a letter is a boolean.
    if (node instanceof Node.Scalar scalar
        && !scalar.isString()
        && !Character.isLetter(scalar.value().charAt(0))) {
      return OptionalDouble.of(Double.parseDouble(scalar.value()));
    }
    return OptionalDouble.empty();
  }

  private static String signature(String signingInput, byte[] secret) {
    if (secret.length == 0) {
      throw new RefusalException(new ToolboxProblem.EmptySecret());
    }
    try {
      Mac mac = Mac.getInstance(MAC_ALGORITHM);
      mac.init(new SecretKeySpec(secret, MAC_ALGORITHM));
      return encodeBase64(mac.doFinal(signingInput.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has " + MAC_ALGORITHM, e);
    }
  }

  private static Node parseObject(String json, Part part) {
    try {
      if (JsonReader.parse(json, Path.of(part.label()), false) instanceof Node.Mapping object) {
        return object;
      }
    } catch (RefusalException notJson) {
      // The parser's message may quote the text, which could be a misplaced secret.
    }
    throw new RefusalException(new ToolboxProblem.PartNotAnObject(part));
  }

  private static String encodeBase64(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static String decodeBase64(String text) {
    try {
      return new String(Base64.getUrlDecoder().decode(text), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new RefusalException(new ToolboxProblem.TokenNotBase64());
    }
  }
}
