package jog.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Makes a sandbox look like another machine, by preloading {@code src/test/c/other-machine.c}. */
public enum Machine {
  /** The machine that the tests run on. */
  REAL,
  /** As macOS and the BSDs: no /proc, setsid or setpriv. bash is sh. */
  BSD,
  /** As Alpine: busybox is sh, and every other program that it has. */
  BUSYBOX;

  private static final String LINUX_ONLY =
      "/proc:/bin/setsid:/usr/bin/setsid:/bin/setpriv:/usr/bin/setpriv";

  /** The folder that lies over the root, relative to a sandbox's project. */
  private static final String OVERLAY = "../overlay";

  private static Path library;

  /** The machine for every sandbox of this run. */
  static Machine selected() {
    return valueOf(System.getProperty("jog.test.machine", "REAL"));
  }

  public void applyTo(Sandbox box) {
    switch (this) {
      case REAL -> {}
      case BSD -> {
        replaceProgram(box, "sh", Prerequisites.program("bash"));
        hide(box, LINUX_ONLY);
      }
      case BUSYBOX -> {
        Path busybox = Prerequisites.program("busybox");
        // The tests' own checks need a ps that takes -p.
        box.run(busybox.toString(), "--list").lines().stream()
            .filter(applet -> !applet.equals("ps"))
            .forEach(applet -> replaceProgram(box, applet, busybox));
      }
    }
  }

  /** Makes these absolute paths, separated by colons, seem not to exist. */
  public static void hide(Sandbox box, String paths) {
    preload(box).env("JOG_TEST_HIDDEN", paths);
  }

  /** Hides what {@link #BSD} does, and these paths too. */
  public static void hideWithLinuxOnly(Sandbox box, String paths) {
    hide(box, LINUX_ONLY + ":" + paths);
  }

  /** Makes a file seem to be at this absolute path. */
  public static void addFile(Sandbox box, String path, String text) {
    withOverlay(box).write(OVERLAY + path, text);
  }

  public static void ignoreCase(Sandbox box) {
    preload(box).env("JOG_TEST_IGNORE_CASE", "1");
  }

  private static void replaceProgram(Sandbox box, String name, Path program) {
    try {
      for (String folder : new String[] {"/bin", "/usr/bin"}) {
        Path link = Files.createDirectories(box.path(OVERLAY + folder)).resolve(name);
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, program);
      }
      withOverlay(box);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Sandbox withOverlay(Sandbox box) {
    return preload(box).env("JOG_TEST_OVERLAY", box.path(OVERLAY).toString());
  }

  private static synchronized Sandbox preload(Sandbox box) {
    if (library == null) {
      Prerequisites.require(
          Optional.of(System.getProperty("os.name")).filter("Linux"::equals),
          "only Linux can stand in for other machines");
      // LD_PRELOAD cannot name a path with a space, which the checkout's may have.
      Path built = temporaryFile();
      String source = Sandbox.CHECKOUT.resolve("app/src/test/c/other-machine.c").toString();
      String compiler = Prerequisites.program("cc").toString();
      box.run(compiler, "-shared", "-fPIC", "-U_FORTIFY_SOURCE", "-o", "" + built, source).ok();
      library = built;
    }
    return box.env("LD_PRELOAD", library.toString());
  }

  private static Path temporaryFile() {
    try {
      Path file = Files.createTempFile("jog-other-machine", ".so");
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
