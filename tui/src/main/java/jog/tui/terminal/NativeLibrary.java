package jog.tui.terminal;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import jog.core.store.AtomicFiles;
import org.jline.nativ.JLineNativeLoader;

/** JLine's native library, which has to lie in a folder where code may run. */
public final class NativeLibrary {
  /** Held here, since a logger that is collected forgets its level. */
  private static final Logger JLINE_LOG = unconfiguredLogger("org.jline");

  private static final boolean LOADED = load();

  private NativeLibrary() {}

  /** Ask before any class of JLine's needs the library: one that failed to load stays broken. */
  static boolean isAvailable() {
    return LOADED;
  }

  /** Leaves the library where {@code -Dlibrary.jline.path=FOLDER} finds it, if there is one. */
  public static void copyTo(Path folder) throws IOException {
    if (isAvailable()) {
      Files.copy(
          Path.of(JLineNativeLoader.getNativeLibraryPath()),
          folder.resolve(fileName(System.mapLibraryName("jlinenative"))));
    }
  }

  /** The name that JLine looks for, which on macOS is not the system's. */
  static String fileName(String systemName) {
    return systemName.replace(".dylib", ".jnilib");
  }

  /**
   * JLine's loader starts Java's logging, which would take 35 ms to read its configuration and to
   * search every jar for a backend. It skips both while there is no {@code System.out}, which jog
   * does not use.
   */
  private static Logger unconfiguredLogger(String name) {
    PrintStream out = System.out;
    System.setOut(null);
    try {
      return Logger.getLogger(name);
    } finally {
      System.setOut(out);
    }
  }

  private static boolean load() {
    // JLine would print a warning for each place that fails.
    JLINE_LOG.setLevel(Level.SEVERE);
    return tryToLoad() || tryInCacheFolder();
  }

  /** The temporary folder may be mounted noexec, read-only or missing. */
  private static boolean tryInCacheFolder() {
    File cache = new File(System.getProperty("jog.cache", ""));
    if (!cache.isAbsolute()) {
      return false;
    }
    Path folder = cache.toPath().resolve("native");
    try {
      AtomicFiles.createPrivateFolder(folder);
    } catch (IOException unwritable) {
      return false;
    }
    System.setProperty("jline.tmpdir", folder.toString());
    return tryToLoad();
  }

  private static boolean tryToLoad() {
    try {
      return JLineNativeLoader.initialize();
    } catch (RuntimeException | LinkageError notLoaded) {
      return false;
    }
  }
}
