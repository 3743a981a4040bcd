package jog.tui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.jline.nativ.JLineNativeLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLibraryTest {
  @ParameterizedTest
  @CsvSource({"Mac/arm64,libjlinenative.dylib", "Linux/x86_64,libjlinenative.so"})
  void theCopyHasTheNameThatJLineShipsItUnder(String folder, String systemName) {
    String resource = folder + "/" + NativeLibrary.fileName(systemName);
    assertThat(JLineNativeLoader.class.getResource(resource)).isNotNull();
  }
}
