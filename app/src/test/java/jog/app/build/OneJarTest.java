package jog.app.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntSupplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OneJarTest {
  @TempDir private Path folder;

  @Test
  void lambdasBecomeOrdinaryClassesThatBehaveAlike() throws Exception {
    Path source = folder.resolve("Sample.java");
    Files.writeString(
        source,
        """
        package jog;
        import java.util.function.*;
        public class Sample implements IntSupplier {
          private final int base = 40;
          public int getAsInt() {
            int step = 1;
            IntUnaryOperator add = value -> base + step + value;
            Function<String, Integer> length = String::length;
            if (add.getClass().isHidden() || length.getClass().isHidden()) {
              return -1;
            }
            return add.applyAsInt(length.apply("x"));
          }
        }
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "--release", "17", "-proc:none", source.toString()))
        .isZero();
    Path joined = folder.resolve("joined.jar");

    OneJar.main(new String[] {joined.toString(), moduleJar().toString()});

    try (URLClassLoader loader = new URLClassLoader(new URL[] {joined.toUri().toURL()});
        JarFile jar = new JarFile(joined.toFile())) {
      IntSupplier sample =
          (IntSupplier) loader.loadClass("jog.Sample").getConstructor().newInstance();
      assertThat(sample.getAsInt()).isEqualTo(42);
      assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path"))
          .isEqualTo("yaml.jar");
    }
  }

  private Path moduleJar() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "jog-core.jar yaml.jar");
    Path jar = folder.resolve("module.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("jog/Sample.class"));
      Files.copy(folder.resolve("Sample.class"), out);
    }
    return jar;
  }
}
