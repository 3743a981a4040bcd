package jog.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jog.app.support.CommandResult;
import jog.app.support.Sandbox;
import jog.app.support.Tmux;
import jog.core.data.JsonWriter;
import jog.core.task.EnvVar;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DocumentationIT {
  @RegisterExtension final Sandbox box = new Sandbox();

  @Test
  void aPipedDryRunShowsEveryPlan() {
    box.copy("scripts-examples/shop").copy("scripts-examples/npm");
    assertThat(box.jog("--dry-run").ok())
        .containsSubsequence(
            "dev  jog.yml:",
            "Which port? (int; default 8080)",
            "$ echo listening on {{port}}",
            "test:unit",
            "NODE_ENV=test  jog.yml:",
            "TOKEN=" + EnvVar.MASK,
            "build  package.json:",
            "$ echo cleaning",
            "$ echo building");
  }

  @Test
  void theMenuInADryRunAsksPrintsAndRunsNothing() {
    Tmux terminal =
        box.tasks("a: {variables: {v: {choices-from: touch x}}, command: 'touch {{v}}'}")
            .terminal()
            .enter("jog -n")
            .await("DRY RUN")
            .press("C-r")
            .awaitGone("DRY RUN")
            .press("C-r", "Enter");
    assertThat(
            terminal
                .await("choices from")
                .await("enter answer")
                .enter("y")
                .awaitLine("$ touch y")
                .status())
        .isZero();
    assertThat(box.sh("ls").lines()).containsExactly("jog.yml");
  }

  @Test
  void theListFitsATerminalAndEndsQuietlyInAPipe() {
    box.tasks(
            IntStream.range(0, 3000)
                .mapToObj(i -> "t" + i + ": echo " + "long ".repeat(30))
                .collect(Collectors.joining("\n")))
        .scripts("a:b", "x");
    CommandResult piped = box.sh("jog -l | head -1");
    assertThat(piped.out()).startsWith("t0 ");
    assertThat(piped.err()).isEmpty();
    assertThat(box.terminal(40, 12).enter("jog -l").await("└ a:b").screen())
        .containsPattern("t2999 +echo long .*…\n")
        .contains("package.json");
  }

  @Test
  void markdownEscapesTheUsersText() {
    String markup = "1. <b>a</b> | `b` *c* [d](e) &amp; \\ # ``` <!-- jog:end -->";
    box.write(
        "jog.json",
        JsonWriter.compact(
            Map.of(
                "options",
                Map.of(
                    "a`]",
                    Map.of(
                        "description",
                        markup,
                        "command",
                        markup + "\n````\n<i>",
                        "confirm",
                        markup,
                        "variables",
                        Map.of("v", markup))))));
    org.commonmark.node.Node page = Parser.builder().build().parse(box.jog("--docs").ok());
    List<String> blocks = new ArrayList<>();
    page.accept(
        new AbstractVisitor() {
          @Override
          public void visit(FencedCodeBlock block) {
            blocks.add(block.getLiteral());
          }
        });
    assertThat(blocks).containsExactly(markup + "\n````\n<i>\n");
    assertThat(HtmlRenderer.builder().build().render(page))
        .doesNotContain("<b>", "<i>", "<em>", "<ol", "href=\"e", "<!--");
    assertThat(TextContentRenderer.builder().build().render(page).lines()).contains(markup);
  }

  @Test
  void thePageIgnoresPersonalFilesSettingsAndTheEnvironment() {
    String page = box.copy("scripts-examples/environment").jog("--docs").ok();
    assertThat(page)
        .contains(
            "```mermaid",
            "-->|needs|",
            "On windows:",
            "rd /s /q out",
            "only when NODE\\_ENV is production",
            "From: `jog.yml`")
        .doesNotContain(box.path("").toString());
    box.write("jog.local.yml", "options: {greet: echo mine}")
        .write("../home/.jog/scripts/own.js", "")
        .write("../s.yml", "s: {command: x}")
        .sh("jog --save ../s.yml && jog --setting shell=zsh")
        .ok();
    assertThat(box.in("sub").env("NODE_ENV", "production").jog("--docs").ok()).isEqualTo(page);
  }

  @Test
  void onlyThePartBetweenMarkersIsReplaced() {
    box.tasks("a: echo one")
        .write("README.md", "before\r\n<!-- jog:start -->\r\nold\r\n<!-- jog:end -->\r\nafter")
        .write("notes.md", "mine");
    assertThat(box.jog("--docs", "--out", "README.md", "--check").status()).isEqualTo(1);
    box.sh(
            "jog --docs --out README.md && jog --docs --out README.md --check && jog --docs --out new/page.md && jog --docs --out new/page.md --check")
        .ok();
    assertThat(box.read("README.md"))
        .startsWith("before\r\n<!-- jog:start -->\r\n## Tasks\r\n")
        .contains("echo one")
        .endsWith("<!-- jog:end -->\r\nafter");
    assertThat(box.jog("--docs", "--out", "notes.md").refused()).contains("Replace all of it?");
    assertThat(box.read("notes.md")).isEqualTo("mine");
  }

  @Test
  void checkReportsEverythingAtOnce() {
    box.write("package.json", "{\"scripts\": {\"a\": \"x\", \"n\": \"1\", \"n\": \"2\"}}")
        .tasks(
            """
        a: {command: 'echo {{tga}} {{.Go}}', variables: {tag: Which}, descripton: x}
        b: {needs: [nope, c], directory: gone}
        c: {needs: b}
        c: {needs: b}
        """);
    CommandResult result = box.jog("--check");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "{{tga}} is not declared",
            "`tag` is never used",
            "unknown key `descripton`",
            "no task `nope`",
            "b → c → b",
            "no folder gone",
            "`c` stands twice",
            "`a` is shadowed",
            "`n` stands twice",
            "3 |   b: {needs: [nope",
            "    |               ^")
        .doesNotContain("{{.Go}} is");
    assertThat(box.tasks("a: echo").jog("--check").ok()).contains("warning");
    assertThat(box.tasks("a: [").jog("--check").status()).isEqualTo(1);
  }

  @Test
  void initWritesAWorkingFileAndNeverOverwrites() {
    box.copy("scripts-examples/npm").jog("--init").ok();
    assertThat(box.jog("--from", "jog", "build", "x").lines())
        .containsExactly("cleaning", "building site 1.2.0 x");
    assertThat(box.jog("--check").status()).isZero();
    assertThat(box.jog("--init").refused()).contains("there already");
  }

  @Test
  void controlCharactersAreShownEscaped() {
    box.write(
        "jog.json",
        "{\"t\\u001b[2J\": {\"options\": {\"a\\u001b[1m\": {\"message\": \"\\u0007\", \"description\": \"\\u202e\", \"command\": \"rm x\\rls\\u009b\"}}}}");
    assertThat(box.sh("jog -ld && jog -n && jog --docs && jog --complete && jog -c info").ok())
        .contains("a\\x1b[1m", "rm x\\rls\\x9b", "\\u{202e}")
        .doesNotContainPattern("[\033\007\r\u009b\u202e]");
    assertThat(box.terminal().enter("jog").await("enter run").screen())
        .contains("t\\x1b[2J", "$ rm x\\rls");
  }
}
