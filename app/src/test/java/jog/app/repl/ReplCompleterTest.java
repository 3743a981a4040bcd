package jog.app.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import jog.tui.editor.LineHandler.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplCompleterTest {
  private final TestRepl repl;

  ReplCompleterTest(@TempDir Path temporary) {
    repl = new TestRepl(temporary);
    repl.installOnly("builder", "zip");
    repl.project
        .tasks(
            """
            build: {description: Build it, command: make}
            deploy: {variables: {env: {choices: [dev, prod]}}, command: 'echo {{env}}'}
            """)
        .write("~/bin/zipped.txt", "")
        .write("~/.nrg.json", "{\"passthru\": [{\"command\": \"zoo\"}]}")
        .write("src/.hidden", "")
        .write("src/a.txt", "")
        .write("src/bad\033name", "")
        .write("src/lib/b.txt", "");
    repl.addApiProject();
    repl.out("alias gs='git status'; set port 80");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ''              => bui    => build
          ''              => buil   => build builder
          ''              => z      => zoo zip
          ''              => g      => gs get
          ''              => :h     => :help :http :history
          ''              => ./s    => ./src/
          'pwd && '       => bui    => build
          'pwd || '       => bui    => build
          'pwd | '        => bui    => builder
          'pwd | '        => ''     => ''
          'passthru '     => bui    => builder
          'echo '         => $po    => $port
          'echo '         => $HOM   => $HOME
          'cat '          => src/   => src/a.txt src/lib/
          'cat '          => src/.  => src/.hidden
          'deploy '       => ''     => dev prod
          'deploy dev '   => ''     => jog.yml src/
          'deploy -x '    => ''     => jog.yml src/
          'A=1 deploy '   => ''     => dev prod
          'A=1 '          => bui    => build
          'run deploy '   => ''     => dev prod
          'set env '      => ''     => dev prod
          'gs '           => s      => src/
          'run '          => ''     => build deploy
          'show build '   => s      => src/
          'cd '           => ''     => @api src/
          'use '          => ''     => api src/
          'use '          => @      => @api
          'set '          => ''     => env port
          'unalias '      => ''     => gs
          'help '         => un     => unalias unset
          'list '         => p      => projects passthrus
          'dry-run '      => ''     => on off
          ':find x '      => j      => jog.yml
          """)
  void offersWhatFitsThePosition(String before, String word, String expected) {
    assertThat(
            ReplCompleter.of(repl.session(), before, word).stream()
                .map(Candidate::word)
                .filter(candidate -> candidate.startsWith(word))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void anAliasCompletesAsItsTaskAndTheDefaultIsMarked() {
    repl.project.tasks(
        "ship: {variables: {to: {}, force: {type: bool, default: false}}, command: 'echo {{to}} {{force}}'}");
    repl.out("alias ship='ship prod'");
    repl.session().navigator().invalidate();
    assertThat(ReplCompleter.of(repl.session(), "ship ", ""))
        .containsExactly(
            new Candidate("true", "", "force", true),
            new Candidate("false", "default", "force", true));
  }

  @Test
  void aTaskfilesVariablesCompleteAsAssignments() {
    repl.project.write(
        "Taskfile.yml",
        """
        version: '3'
        tasks:
          release:
            requires: {vars: [TAG, {name: STAGE, enum: [beta]}]}
            cmds: ['echo {{.TAG}} {{.STAGE}}']
        """);
    repl.session().navigator().invalidate();
    assertThat(ReplCompleter.of(repl.session(), "release ", ""))
        .containsExactly(
            new Candidate("TAG=", "", "variables", false),
            new Candidate("STAGE=beta", "", "variables", true));
  }

  @Test
  void candidatesAreDescribedAndAFolderLeavesTheWordOpen() {
    assertThat(ReplCompleter.of(repl.session(), "", ""))
        .contains(
            new Candidate("build", "Build it", "tasks", true),
            new Candidate("gs", "git status", "aliases", true));
    assertThat(ReplCompleter.of(repl.session(), "cat ", "s"))
        .containsExactly(new Candidate("src/", "", "", false));
  }
}
