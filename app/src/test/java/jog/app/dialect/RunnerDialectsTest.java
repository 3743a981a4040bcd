package jog.app.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import jog.app.cli.CommandParser;
import jog.app.testing.TestApp.Result;
import jog.core.exec.output.OutputStyle;
import jog.core.host.Host;
import jog.core.plan.Request;
import jog.core.plan.Target;
import jog.core.task.EnvVar;
import jog.core.workflow.Outcome;
import jog.core.workflow.RunOptions;
import org.junit.jupiter.api.Test;

/** pqr, x, xf, nrg, ache and b-script. */
class RunnerDialectsTest extends DialectTestBase {
  @Test
  void pqrRunsOneScriptQuietlyWithoutHooks() {
    scripts("'prea': 'echo pre', 'a': 'echo a'");
    assertThat(commands("pqr a -- b")).containsExactly("echo a -- b");
    assertThat(run("pqr a").script()).doesNotContain("npm_lifecycle_event");
    assertThat(request("pqr a").options())
        .isEqualTo(RunOptions.DEFAULT.withQuiet(true).withOutput(OutputStyle.RAW));
  }

  @Test
  void pqrNeedsAScriptThatIsInTheFile() {
    scripts("'a': 'echo a'");
    assertThat(run("pqr")).isEqualTo(Result.noticed(1, "Usage: pqr <command> [<args>...]\n"));
    assertRefused(
        "pqr env", "package.json: there is no script `env`", "pqr has none of npm's defaults.");
  }

  @Test
  void xAndXfPassEveryArgumentToTheirOwnFile() {
    project.write("xfile", "#!/bin/sh\n").write("sub/Taskfile.sh", "#!/bin/sh\n").in("sub");
    assertThat(commands("x --xf-version -- a"))
        .containsExactly(project.path("xfile") + " --xf-version -- a");
    assertThat(commands("xf -l")).containsExactly(project.path("sub/Taskfile.sh") + " -l");
  }

  @Test
  void nrgRunsTheReplOrOneQuotedLine() {
    assertTranslation("nrg", "--repl");
    assertTranslation("nrg -repl pwd", "--repl");
    Host host = project.host();
    assertThat(parse(List.of("nrg", "run", "a b"), host))
        .isEqualTo(CommandParser.parse(List.of("--command", "run 'a b'"), host, List.of()));
  }

  @Test
  void nrgResumesInTheSavedProjectOnlyForItsRepl() {
    project
        .write("~/shop/x", "")
        .write(
            "~/.nrg.json",
            "{\"savedProject\": \"p\", \"projects\": {\"p\": {\"path\": \"~/shop\"}}}");
    app.withoutLauncher().input("pwd\n");
    Result inShop = Result.printed(project.path("~/shop") + "\n");
    Result here = Result.printed(project.root() + "\n");
    assertThat(run("nrg")).isEqualTo(inShop);
    assertThat(run("nrg -p p pwd")).isEqualTo(inShop);
    assertThat(run("nrg -c")).isEqualTo(here);
    assertThat(run("nrg pwd")).isEqualTo(here);
  }

  private void addAchefiles() {
    requireNode();
    project
        .write("achefile.js", "exports.text = 'echo text'; exports.fn = new Cmd(() => 'echo fn')")
        .write("achefiles/a.js", "exports.fromDir = 'echo dir'");
  }

  @Test
  void acheListsTheFolderBeforeTheFile() {
    addAchefiles();
    assertThat(run("ache list")).isEqualTo(Result.printed("  from-dir\n  text\n  fn\n"));
  }

  @Test
  void acheTakesItsFlagsFromAnywhere() {
    addAchefiles();
    project.in("sub");
    assertThat(run("ache text --ache-scope .. --ache-dry-run --ache-verbose"))
        .isEqualTo(
            new Result(
                Outcome.SUCCESS,
                "echo text\n",
                "ache scope " + project.root() + ", cwd " + project.path("sub") + "\n"));
  }

  @Test
  void achePassesArgumentsOnlyToAFunction() {
    addAchefiles();
    assertThat(commands("ache text a")).containsExactly("echo text");
    Request function = request("ache -C . fn a --ache-error").request();
    assertThat(function.targets().get(0).words()).containsExactly("--", "a");
    assertThat(EnvVar.toMap(function.options().environment())).isEqualTo(Map.of("JOG_DEBUG", "1"));
  }

  @Test
  void buildScriptNamesItsScriptAfterAnyTarget() {
    requireNode();
    project.write("buildscript.config.js", "module.exports = {buildScripts: {a: async () => {}}}");
    Target target = request("b-script --target x a y").request().targets().get(0);
    assertThat(target.label()).isEqualTo("a");
    assertThat(target.words()).containsExactly("--", "--target", "x", "y");
    assertRefused("b-script", "no script is named", "`jog --list` shows them.");
  }
}
