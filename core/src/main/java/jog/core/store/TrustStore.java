package jog.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * The JavaScript sources that the user allows jog to run. Each is stored with a digest of its entry
 * files, so that changing one revokes the trust.
 */
public record TrustStore(Host host) {
  public boolean isTrusted(Path source, List<Path> entryFiles) {
    return store().read().get("trusted").get(source.toString()) instanceof Node.Scalar trusted
        && trusted.value().equals(digest(entryFiles));
  }

  public void grant(Path source, List<Path> entryFiles) {
    store().put(List.of("trusted", source.toString()), digest(entryFiles));
  }

  public void revoke(Path source) {
    store().put(List.of("trusted", source.toString()), null);
  }

  private JsonStore store() {
    return new JsonStore(host, StoreFolder.DATA, "trust.json");
  }

  private String digest(List<Path> entryFiles) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : entryFiles) {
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
