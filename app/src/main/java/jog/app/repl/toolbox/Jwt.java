package jog.app.repl.toolbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import jog.core.data.JsonReader;
import jog.core.data.JsonWriter;
import jog.core.data.Node;
import jog.core.problem.RefusalException;

/** JSON Web Tokens, signed with HS256. No message holds the secret. */
public final class Jwt {
  private static final String HEADER = "{\"alg\":\"HS256\",\"typ\":\"JWT\"}";
  private static final String HMAC = "HmacSHA256";

  /** What a token says, unverified. */
  public record Content(Node header, Node payload) {
    /** For people. */
    public String text(int indent) {
      return "Header: "
          + JsonWriter.indented(header, indent)
          + "\nPayload: "
          + JsonWriter.indented(payload, indent);
    }
  }

  private Jwt() {}

  public static String sign(String payload, byte[] secret) {
    object(payload, "payload");
    String signed = encoded(HEADER.getBytes(UTF_8)) + "." + encoded(payload.getBytes(UTF_8));
    return signed + "." + signature(signed, secret);
  }

  public static Content decode(String token) {
    String[] parts = token.strip().split("\\.", -1);
    if (parts.length != 3) {
      throw new RefusalException(
          "this is not a token: it has " + parts.length + " parts, not 3", "");
    }
    return new Content(object(decoded(parts[0]), "header"), object(decoded(parts[1]), "payload"));
  }

  /** Why the token is not valid; empty if it is. */
  public static Optional<String> flaw(String token, byte[] secret, Instant now) {
    Content content = decode(token);
    String stripped = token.strip();
    int dot = stripped.lastIndexOf('.');
    if (!content.header().text("alg").equals("HS256") || content.header().has("crit")) {
      return Optional.of("only HS256 is accepted, with no critical extension");
    } else if (!MessageDigest.isEqual(
        signature(stripped.substring(0, dot), secret).getBytes(UTF_8),
        stripped.substring(dot + 1).getBytes(UTF_8))) {
      return Optional.of("the signature does not match");
    }
    for (String claim : List.of("exp", "nbf")) {
      if (content.payload().has(claim)) {
        if (!(content.payload().get(claim) instanceof Node.Scalar time)
            || time.isString()
            || Character.isLetter(time.value().charAt(0))) {
          return Optional.of("`" + claim + "` is not a number");
        } else if ((now.getEpochSecond() >= Double.parseDouble(time.value()))
            == claim.equals("exp")) {
          return Optional.of(claim.equals("exp") ? "it has expired" : "it is not valid yet");
        }
      }
    }
    return Optional.empty();
  }

  private static String signature(String signed, byte[] secret) {
    if (secret.length == 0) {
      throw new RefusalException("the secret is empty", "");
    }
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(new SecretKeySpec(secret, HMAC));
      return encoded(mac.doFinal(signed.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has " + HMAC, e);
    }
  }

  private static Node object(String json, String part) {
    try {
      if (JsonReader.parse(json, Path.of(part), false) instanceof Node.Mapping object) {
        return object;
      }
    } catch (RefusalException notJson) {
      // Refused below, without quoting what may be a misplaced secret.
    }
    throw new RefusalException("the token's " + part + " is not a JSON object", "");
  }

  private static String encoded(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  private static String decoded(String part) {
    try {
      return new String(Base64.getUrlDecoder().decode(part), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new RefusalException("this is not a token: it is not base64url", "");
    }
  }
}
