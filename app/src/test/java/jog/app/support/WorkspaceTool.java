package jog.app.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jog.core.data.JsonWriter;

/** A real package manager, and how to ask it about the workspace in a sandbox. */
public enum WorkspaceTool {
  NPM("package-lock.json"),
  PNPM("pnpm-lock.yaml"),
  YARN_1("yarn.lock"),
  YARN_BERRY(".yarnrc.yml"),
  BUN("bun.lock");

  /** Lists the valid edges between workspaces in the tree that npm has installed. */
  private static final String NPM_EDGES =
      """
      const [npm] = process.argv.slice(1);
      const Arborist = require("module").createRequire(npm)("@npmcli/arborist");
      new Arborist().loadActual().then(tree => {
        for (const member of tree.fsChildren)
          for (const edge of member.edgesOut.values())
            if (edge.valid && edge.to) console.log("@@" + edge.to.target.location);
      });
      """;

  private final String marker;

  WorkspaceTool(String marker) {
    this.marker = marker;
  }

  /** Writes the root's files. */
  public void declare(Sandbox box, List<String> patterns) {
    box.env("YARN_ENABLE_NETWORK", "0").env("YARN_ENABLE_TELEMETRY", "0").env("DO_NOT_TRACK", "1");
    box.write(marker, "");
    if (this == PNPM) {
      box.write("pnpm-workspace.yaml", JsonWriter.pretty(Map.of("packages", patterns)));
    }
    box.write(
        "package.json",
        JsonWriter.pretty(
            Map.of(
                "name",
                "root",
                "private",
                true,
                "workspaces",
                this == PNPM ? List.of() : patterns)));
  }

  /** Returns the folders of the members. Each has a script {@code where} that prints its own. */
  public Set<String> members(Sandbox box) {
    return switch (this) {
      case NPM ->
          found("\"where\": \"echo @@(.*)\"", run(box, "pkg", "get", "scripts", "--workspaces"));
      case PNPM -> found("/project/(.+)", run(box, "ls", "-r", "--depth=-1", "--parseable"));
      case YARN_1 -> found("\"location\": \"(.*)\"", run(box, "-s", "workspaces", "info"));
      case YARN_BERRY ->
          found("\"location\":\"([^\"]{2,})\"", run(box, "workspaces", "list", "--json"));
      case BUN -> found("@@(\\S+)", run(box, "run", "--filter", "*", "where"));
    };
  }

  /**
   * Returns the folders {@code p/libN} that any {@code p/appN} depends on. npm needs the links in
   * node_modules that an install would make.
   */
  public Set<String> usedLibraries(Sandbox box) {
    return switch (this) {
      case NPM -> found("@@(p/lib\\d+)", box.run("node", "-e", NPM_EDGES, realNpm()).ok());
      case PNPM ->
          found("/(p/lib\\d+)", run(box, "ls", "-F", "app*...", "--depth=-1", "--parseable"));
      case YARN_1 ->
          found(
                  "\"workspaceDependencies\": \\[\\s*\"(lib\\d+)",
                  run(box, "-s", "workspaces", "info"))
              .stream()
              .map(name -> "p/" + name)
              .collect(Collectors.toCollection(TreeSet::new));
      case YARN_BERRY ->
          found(
              "\"workspaceDependencies\":\\[\"(p/lib\\d+)",
              run(box, "workspaces", "list", "-v", "--json"));
      case BUN -> found("@@(p/lib\\d+)", run(box, "run", "--filter", "app*...", "where"));
    };
  }

  private String run(Sandbox box, String... arguments) {
    String program =
        switch (this) {
          case NPM -> realNpm();
          case PNPM -> peer("pnpm", "bin/pnpm.cjs");
          case YARN_1 -> peer("yarn", "bin/yarn.js");
          case YARN_BERRY -> peer("@yarnpkg/cli-dist", "bin/yarn.js");
          case BUN -> peer("bun", "bin/bun.exe");
        };
    return box.run(Stream.concat(Stream.of(program), Stream.of(arguments)).toArray(String[]::new))
        .ok();
  }

  private static String realNpm() {
    try {
      return Prerequisites.program("npm").toRealPath().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String peer(String name, String file) {
    return Prerequisites.peer(name).resolve(name).resolve(file).toString();
  }

  private static Set<String> found(String regex, String output) {
    return Pattern.compile(regex)
        .matcher(output)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
