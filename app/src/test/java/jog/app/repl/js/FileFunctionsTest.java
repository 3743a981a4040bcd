package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFunctionsTest {
  private final FakeScriptSession session;

  FileFunctionsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
    session.files.write("a/x", "").write("b/x/y", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          [fileexists('a'), fileexists('a/x'), fileexists('c')]  | [true,true,false]
          [isshellcommand('sh'), isshellcommand('no such')]      | [true,false]
          findfilename('x')                                      | ["a/x"]
          finddirname('x')                                       | ["b/x"]
          glob('*/x')                                            | ["a/x","b/x"]
          glob(cwd() + '/a/*')[0] === cwd() + '/a/x'             | true
          readpackagejson()                                      | null
          """)
  void pathsStartAtTheCurrentFolder(String expression, String result) {
    assertThat(session.evaluate(expression)).isEqualTo(result);
  }

  @Test
  void readsTheProjectsPackageJsonFromASubfolder() {
    session.files.write("package.json", "{\"name\": \"shop\", \"files\": [1]}").in("a");
    assertThat(session.evaluate("readpackagejson()"))
        .isEqualTo("{\"name\":\"shop\",\"files\":[1]}");
  }

  @Test
  void parsesAnIniFile() {
    session.files.write("a.ini", "top=1\n[ s ]\n k = a=b \n#c=1\n;d=2\n[open\n[empty]\n");
    assertThat(session.evaluate("parseinifile('a.ini')"))
        .isEqualTo("{\"\":{\"top\":\"1\"},\"s\":{\"k\":\"a=b\"},\"empty\":{}}");
  }
}
