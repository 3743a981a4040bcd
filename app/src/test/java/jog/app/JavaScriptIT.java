package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import jog.app.support.CommandResult;
import jog.app.support.Prerequisites;
import jog.app.support.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JavaScriptIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  private CommandResult script(String source, String... arguments) {
    return box.write(".nrg/scripts/s.js", source)
        .jog(Stream.concat(Stream.of("-q", "s"), Stream.of(arguments)).toArray(String[]::new));
  }

  @Test
  void scriptsAreListedWithoutBeingRunAndTakeArguments() {
    box.write(
        "../home/.nrg/scripts/mine.js",
        "// INFO: From home\nprintln(arguments.shift(), arguments); run('touch x')");
    assertThat(box.jog("-l").lines()).containsExactly("mine  From home");
    assertThat(box.path("x")).doesNotExist();
    assertThat(box.sh("jog mine 'a b' -c; jog -c 'mine.js 1 2'").lines())
        .containsExactly("a b [\"-c\"]", "1 [\"2\"]");
    assertThat(box.path("x")).exists();
  }

  @Test
  void theStatusComesFromExitOrReturn() {
    assertThat(script("try { exit(5) } catch (e) {} println('no')"))
        .isEqualTo(new CommandResult(5, "", ""));
    assertThat(script("return run('echo a') || run('sh -c \"exit 6\"') || run('echo no');"))
        .isEqualTo(new CommandResult(6, "a\n", ""));
  }

  @Test
  void anErrorGivesFileAndLine() {
    assertThat(script("\n\nnothing()").err()).contains(".nrg/scripts/s.js:3", "nothing");
    assertThat(script("\nvar = 1").err()).contains("s.js:2");
    assertThat(script("\n\n\nruncmd('false')").err()).contains("s.js:4", "status 1");
    assertThat(script("run('s')").err()).contains("calls itself");
    assertThat(script("java.lang.System.exit(0)").status()).isEqualTo(1);
  }

  @Test
  void nrgsOwnSpellingsWork() {
    box.write("../home/.nrg/help/grep.json", "{\"command\":\"grep\",\"allowedErrorcodes\":[0,1]}")
        .write(".nrg/scripts/lib/u.js", "const hi = () => println('hi', get('lastErrorCode'))");
    assertThat(
            script("//INFO: Hello\ninclude('lib/u.js'); runcmd('grep z /dev/null'); hi()").lines())
        .containsExactly("hi 1");
    assertThat(box.jog("--as", "nrg", "list", "scripts").lines()).containsExactly("s  Hello");
  }

  @Test
  void datesAreInTheUsersTimeZone() {
    box.write("hour.js", "println(new Date(0).getHours())");
    assertThat(box.sh("TZ=Asia/Tokyo jog --script hour.js").lines()).containsExactly("9");
  }

  @Test
  void textFunctions() {
    assertThat(
            script(
                    """
        println(sprint('a', 1, 2), sprintf('%-3s|%04d|%.2f|%x|%q|%v', 'a', 42, 1.005, 255, 'b', [1]), atoi('12') + 1, itoa(3), bintoints('11000000000000001'));
        printpaddedln('a', 3, '|'); printwidthln('abcdef', 3, '|'); printmidpadln('a', 5, 'b'); setred(); setnormal();
        println(trim(' a '), trimwhitespace('\\tb\\n'), dump('c'), defined(null), defined(0), regexp_replace('ab', '(a)(b)', '${2}$1'), GetScreenWidth(), GetScreenHeight(), readyn('y'));
        var token = SignJWTToken('k', '{"a":1}'); ValidateJWTToken(token, 'k');
        try { ValidateJWTToken(token, 'other') } catch (e) { println(e.message) }
        UnpackJWTToken(token, 4)
        """)
                .lines())
        .containsExactly(
            "a1 2 a  |0042|1.01|ff|\"b\"|[1] 13 3 [32769,1]",
            "a  |",
            "abc|",
            "a   b",
            "a b \"c\" false true ba 80 24 true",
            "ValidateJWTToken: the signature does not match",
            "{\"a\":1}");
  }

  @Test
  void sessionAndFileFunctions() {
    box.scripts("t", "echo task")
        .write(".nrg/scripts/lib.js", "function twice(x) { return x + x } var given = arguments[0]")
        .write("d/e/a.ini", "[s]\nk = v");
    assertThat(
            script(
                    """
        include('lib', 'z'); set('k', 'v');
        println(twice(given), runcmd('true'), runcmdstr('t'), call('sh', '-c', 'exit 2'), get('lastErrorCode'), get('k'), runcmdstr('echo $k')[0].trim(), readpackagejson().name);
        unset('k'); cd('d');
        println(get('k') === '', cwd() === activePath, glob('*/*.ini'), finddirname('e'), findfilename('a.ini'), fileexists('e'), parseinifile('e/a.ini'), isshellcommand('sh'));
        """)
                .lines())
        .containsExactly(
            "zz 1 [\"task\\n\",1] [\"exit status 2\",2] 2 v v demo",
            "true true [\"e/a.ini\"] [\"e\"] [\"e/a.ini\"] true {\"s\":{\"k\":\"v\"}} true");
  }

  @Test
  void theGitExamples() {
    Prerequisites.program("git");
    box.copy("scripts-examples/javascript")
        .sh(
            """
        git config --global user.name jog; git config --global user.email jog@localhost; git config --global init.defaultBranch main; mv .jog ~
        git init -q --bare ../remote; git clone -q ../remote api; cd api; echo '{"scripts": {"lint": "test ! -e bad"}}' > package.json
        git add .; git commit -qm first; git push -qu origin main; jog --add-project api .; echo >> package.json; rmdir ../.git
        """)
        .ok();
    assertThat(box.jog("rstat").ok()).matches("api +1 file changed.*\n");
    assertThat(box.jog("status-all").lines())
        .containsExactly("api", "## main...origin/main", " M package.json");
    assertThat(box.jog("@api", "status").lines()).containsExactly("api (main)", " M package.json");
    assertThat(box.write("api/bad", "").jog("cpush", "@api", "no").status()).isEqualTo(1);
    assertThat(
            box.sh(
                    "rm api/bad; jog cpush @api \"it's \\$done\" >&2; git -C ../remote log --format=%s")
                .lines())
        .containsExactly("it's $done", "first");
  }
}
