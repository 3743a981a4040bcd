package jog.app.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real package managers that tests compare jog with. */
public enum ReferenceTool {
  NPM("npm", "npm", ""),
  PNPM("pnpm", "pnpm", "bin/pnpm.cjs"),
  YARN_1("yarn", "yarn", "bin/yarn.js"),
  YARN_BERRY("yarn", "@yarnpkg/cli-dist", "bin/yarn.js"),
  BUN("bun", "bun", "bin/bun.exe");

  private final String program;
  private final String peer;
  private final String entryPoint;

  ReferenceTool(String program, String peer, String entryPoint) {
    this.program = program;
    this.peer = peer;
    this.entryPoint = entryPoint;
  }

  public String program() {
    return program;
  }

  /**
   * Puts it first on the sandbox's PATH. Both Yarns have one name, so it gets a folder of its own.
   */
  public void addTo(Sandbox box) {
    Path file =
        this == NPM
            ? Prerequisites.program("npm")
            : Prerequisites.peer(peer).resolve(peer).resolve(entryPoint);
    box.run("mkdir", "-p", box.path("../manager").toString()).ok();
    box.run("ln", "-sf", file.toString(), box.path("../manager/" + program).toString()).ok();
    box.prependToPath("../manager")
        .env("YARN_ENABLE_TELEMETRY", "0")
        .env("YARN_ENABLE_NETWORK", "0");
  }

  /** Makes a folder a project of this manager. Yarn 2 and later need {@link #install} too. */
  public void mark(Sandbox box, String folder) {
    switch (this) {
      case NPM -> box.write(folder + "/package-lock.json", "{}");
      case PNPM -> box.write(folder + "/pnpm-lock.yaml", "");
      case YARN_1 -> box.write(folder + "/yarn.lock", "# yarn lockfile v1\n");
      case YARN_BERRY ->
          box.write(folder + "/yarn.lock", "")
              .write(folder + "/.yarnrc.yml", "nodeLinker: node-modules\n");
      case BUN -> box.write(folder + "/bun.lock", "{}");
    }
  }

  /** Installs a project with no dependencies, where the manager runs no script before that. */
  public void install(Sandbox box) {
    if (this == YARN_BERRY) {
      box.sh("yarn install").ok();
    }
  }

  /** The command line that gives a script exactly these arguments. */
  public List<String> runCommand(String script, List<String> arguments) {
    List<String> words = new ArrayList<>(List.of(program, "run", script));
    if (!arguments.isEmpty() && this != PNPM && this != YARN_BERRY) {
      words.add("--");
    }
    words.addAll(arguments);
    return words;
  }
}
