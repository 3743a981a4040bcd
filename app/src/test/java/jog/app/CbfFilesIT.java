package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CbfFilesIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      jog.yml | t: {options: {a: {options: {b: echo hi}}}}
      cbf.yaml | t: {options: {a: {options: {b: {command: [true, echo hi]}}}}}
      cbf.json | {"t": {"options": {"a:b": {"command": {"2": "echo $x", "1": "x=hi"}}}}}
      cbf.simple.yml | t: {a: {b: echo hi}}
      jog.simple.json | {"t": {"a:b": "echo hi"}}
      jog.local.yml | options: {"a:b": echo hi}
      """)
  void findsEachFileNameInAParentFolder(String name, String text) {
    assertThat(box.write(name, text).in("deep/er").jog("a:b").ok()).isEqualTo("hi\n");
  }

  @Test
  void runsASingleCommandFileGivenWithTheFileFlag() {
    box.write("other/x.yml", "hello: {command: pwd}");
    assertThat(box.jog("-f", "other/x.yml", "hello").lines())
        .containsExactly(box.path("other").toString());
  }

  @Test
  void entriesInheritFolderEnvironmentAndShell() {
    box.in("api")
        .in("")
        .write(
            "jog.yml",
            """
        x-base: &base {env: {B: merged}}
        t:
          directory: api
          env: {A: outer}
          shell: sh
          options:
            a: {<<: *base, command: 'echo $A $B $0 $PWD'}
            b: {directory: "~", command: pwd}
        """);
    assertThat(box.jog("a").lines()).containsExactly("outer merged sh " + box.path("api"));
    assertThat(box.jog("b").lines()).containsExactly(box.home().toString());
    assertThat(box.jog("--shell", "bash", "a").ok()).contains("bash");
  }

  @Test
  void aCommandListRunsInOneShellAndStopsAtAFailure() {
    CommandResult result =
        box.tasks("a: {message: Starting, command: [x=1, echo $x, 'exit 4', echo no]}").jog("a");
    assertThat(result.status()).isEqualTo(4);
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err()).startsWith("Starting\n");
  }

  @Test
  void yamlScalarsAreReadAsText() {
    box.tasks("on: echo on\noff: echo no\n1.10: true");
    assertThat(box.jog("-l").lines())
        .map(line -> line.split(" ")[0])
        .containsExactly("on", "off", "1.10");
    assertThat(box.jog("1.10").ok()).isEmpty();
  }

  @Test
  void includedTasksRunInTheirFilesFolder() {
    box.tasks("api: {include: api/jog.yml}").write("api/jog.yml", "api: {options: {where: pwd}}");
    assertThat(box.jog("api", "where").lines()).containsExactly(box.path("api").toString());
  }

  @Test
  void theLocalFileTakesPrecedenceAndFromReachesAShadowedTask() {
    box.tasks("a: echo shared")
        .write("jog.local.yml", "options: {a: echo mine}")
        .scripts("a", "echo npm");
    assertThat(box.jog("a").ok()).isEqualTo("mine\n");
    assertThat(box.jog("--from", "npm", "a").ok()).isEqualTo("npm\n");
  }

  @Test
  void hiddenTasksRunButAreNotListed() {
    box.tasks("a: {hidden: true, aliases: [z], command: echo a}\nb: echo b\nc: echo c");
    assertThat(box.jog("--hide", "c", "-l").ok()).isEqualTo("b  echo b\n");
    assertThat(box.jog("z").ok()).isEqualTo("a\n");
  }

  @Test
  void tasksShadowedByABrokenFileAreListedButNotRun() {
    box.write("jog.yml", "options: [").scripts("a", "echo a");
    CommandResult list = box.jog("-l");
    assertThat(list.ok()).startsWith("a ");
    assertThat(list.err()).contains("jog.yml:1");
    assertThat(box.jog("a").refused()).contains("--from npm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      a:\\n  command:\\n    - echo "n: 1" | jog.yml:4 | quotes
      a:\\n  comand: ls                   | jog.yml:3 | Did you mean `command`?
      a:\\n  variables: {name: Who?}      | jog.yml:3 | quotes
      a:\\n  command: {{x}} y             | jog.yml:3 | quotes
      a: {description: only}              | jog.yml:2 | nothing to run
      a: {include: jog.yml}               | jog.yml:2 | includes itself
      """)
  void anErrorNamesItsLineAndFix(String options, String place, String fix) {
    assertThat(box.tasks(options.replace("\\n", "\n")).jog("a").refused()).contains(place, fix);
  }
}
