package jog.core.source.gradle;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.Limits;
import jog.core.problem.Location;
import jog.core.problem.RefusalException;
import jog.core.source.jvm.BuildTool;

/** A script's tokens, with its brackets paired. Tokens are addressed by their index. */
final class GradleScript {
  /** Which projects a statement applies to. */
  enum Scope {
    OWN,
    ALL_PROJECTS,
    SUBPROJECTS,
    /** Some projects of the build, which jog cannot name. */
    SOME_PROJECTS,
    /** In a condition, a function or any other block that may not run. */
    UNKNOWN
  }

  private static final Set<String> TRANSPARENT_BLOCKS =
      Set.of("tasks", "plugins", "apply", "afterEvaluate", "dependencies");

  private final Path file;
  private final String text;
  private final List<GradleToken> tokens;
  private final int[] partners;
  private final int[] enclosingBraces;

  private GradleScript(Path file, String text) {
    this.file = file;
    this.text = text;
    this.tokens = GradleLexer.tokens(text, FilePaths.name(file).endsWith(".kts"));
    this.partners = new int[tokens.size()];
    this.enclosingBraces = new int[tokens.size()];
    pairBrackets();
  }

  static GradleScript read(Host host, Path file) {
    return host.memo()
        .computeIfAbsent(
            "Gradle script " + file, () -> new GradleScript(file, host.readText(file)));
  }

  /** The Groovy script of a name, or else the Kotlin one, as Gradle chooses. */
  static Optional<Path> find(Host host, Path folder, String baseName) {
    return Stream.of(".gradle", ".gradle.kts")
        .flatMap(extension -> resolve(folder, baseName + extension).stream())
        .filter(path -> BuildTool.isUsableFile(host, path))
        .findFirst();
  }

  /** A related script. If it cannot be read, Gradle will say so. */
  static Optional<GradleScript> readIfUsable(Host host, Path file) {
    try {
      return host.isFile(file) ? Optional.of(read(host, file)) : Optional.empty();
    } catch (RefusalException unreadable) {
      return Optional.empty();
    }
  }

  /** Resolves a path from a script; empty if no file can have that name. */
  static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private void pairBrackets() {
    Deque<Integer> braces = new ArrayDeque<>();
    Deque<Integer> parentheses = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      GradleToken token = tokens.get(i);
      partners[i] = i;
      enclosingBraces[i] = braces.isEmpty() ? -1 : braces.getFirst();
      Deque<Integer> open = token.is("{") || token.is("}") ? braces : parentheses;
      if (token.is("{") || token.is("(")) {
        open.push(i);
      } else if ((token.is("}") || token.is(")")) && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
  }

  Path file() {
    return file;
  }

  int size() {
    return tokens.size();
  }

  GradleToken get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : GradleToken.NONE;
  }

  /** Whether these words and symbols follow each other from an index. */
  boolean matches(int index, String... code) {
    for (int i = 0; i < code.length; i++) {
      if (!get(index + i).is(code[i])) {
        return false;
      }
    }
    return true;
  }

  /** The other bracket of a pair; the index itself for any other token. */
  int partner(int index) {
    return index >= 0 && index < partners.length ? partners[index] : index;
  }

  /** The index after a token, and after a parenthesis that follows it. Groovy may omit those. */
  int firstArgument(int callee) {
    return callee + (get(callee + 1).is("(") ? 2 : 1);
  }

  /** The opening brace of the innermost block around a token; -1 at the top. */
  int enclosingBrace(int index) {
    return enclosingBraces[index];
  }

  /** The word before the block around a token, as in {@code plugins}; empty at the top. */
  String blockName(int index) {
    int brace = enclosingBraces[index];
    return brace < 0 ? "" : nameOfBlock(brace);
  }

  private String nameOfBlock(int brace) {
    GradleToken name = get(get(brace - 1).is(")") ? partner(brace - 1) - 1 : brace - 1);
    return name.isWord() ? name.text() : "?";
  }

  Scope scope(int index) {
    Scope scope = Scope.OWN;
    boolean isCertain = true;
    int depth = 0;
    for (int brace = enclosingBraces[index]; brace >= 0; brace = enclosingBraces[brace]) {
      if (++depth > Limits.MAX_NESTING) {
        return Scope.UNKNOWN;
      }
      String name = nameOfBlock(brace);
      switch (name) {
        case "allprojects" -> scope = Scope.ALL_PROJECTS;
        case "subprojects" -> scope = Scope.SUBPROJECTS;
        case "project", "configure" -> scope = Scope.SOME_PROJECTS;
        case "buildscript" -> {
          return Scope.UNKNOWN;
        }
        default -> isCertain &= TRANSPARENT_BLOCKS.contains(name);
      }
    }
    if (isCertain) {
      return scope;
    }
    return scope == Scope.OWN ? Scope.UNKNOWN : Scope.SOME_PROJECTS;
  }

  Location location(int index) {
    return new Location(file, get(index).line(), 0);
  }

  /** The script's text between a bracket and its partner. */
  String textInside(int bracket) {
    int end = partner(bracket);
    return end > bracket ? text.substring(get(bracket).start() + 1, get(end).start()) : "";
  }
}
