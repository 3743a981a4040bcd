package jog.app.support;

import java.io.File;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;

/** The real just, without the wrapper of its npm package, which drops a {@code --}. */
public final class JustPeer {
  private JustPeer() {}

  /** Puts it on the sandbox's PATH. */
  public static Sandbox addTo(Sandbox box) {
    File[] packages = Prerequisites.peer("rust-just").toFile().listFiles();
    Optional<String> folder =
        Stream.of(packages)
            .filter(each -> each.getName().startsWith("rust-just-"))
            .map(each -> each.toPath().resolve("bin"))
            .filter(bin -> Files.isExecutable(bin.resolve("just")))
            .map(Object::toString)
            .findFirst();
    return box.prependToPath(Prerequisites.require(folder, "rust-just has no binary here"));
  }
}
