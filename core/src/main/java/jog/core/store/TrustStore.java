package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * The JavaScript sources that the user lets jog evaluate, each by its path and the content of its
 * entry files.
 */
public record TrustStore(Host host) {
  public boolean isTrusted(Path source, List<Path> code) {
    return file()
        .read()
        .get("trusted")
        .get(source.toString())
        .text()
        .filter(known -> known.equals(digest(code)))
        .isPresent();
  }

  public void grant(Path source, List<Path> code) {
    file().put(List.of("trusted", source.toString()), digest(code));
  }

  public void revoke(Path source) {
    file().put(List.of("trusted", source.toString()), null);
  }

  private JsonStore file() {
    return new JsonStore(host, StoreFolder.DATA, "trust.json");
  }

  private String digest(List<Path> code) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : code) {
        byte[] content = host.readBytes(file);
        digest.update((FilePaths.name(file) + "\0" + content.length + "\0").getBytes(UTF_8));
        digest.update(content);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
