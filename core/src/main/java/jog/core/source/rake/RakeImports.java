package jog.core.source.rake;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jog.core.host.FilePaths;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.source.rake.RubyToken.Kind;

/**
 * Finds the files that a Rakefile loads.
 *
 * @param root the Rakefile's folder, in which rake runs
 */
record RakeImports(Host host, Path root) {
  private static final Pattern OWN_FOLDER =
      Pattern.compile("^#\\{(?:__dir__|File\\.dirname\\(__FILE__\\))}/");
  private static final Set<String> FILE_LISTS = Set.of("Dir", "FileList", "Rake::FileList");

  /** The files of a {@code load}, an {@code import}, or a loop over files that has either. */
  List<Path> loadedBy(List<RubyToken> statement, Path file) {
    List<RubyToken> tokens = RubyToken.flatten(statement);
    String first = statement.get(0).text();
    if (first.equals("require_relative")) {
      return strings(tokens).stream()
          .flatMap(name -> find(FilePaths.parent(file), name.replaceFirst("(\\.rb)?$", ".rb")))
          .toList();
    }
    boolean loads = hasWord(tokens, "load") || hasWord(tokens, "import");
    if (!loads || !(first.equals("load") || first.equals("import") || FILE_LISTS.contains(first))) {
      return List.of();
    }
    List<String> paths = strings(tokens);
    if (tokens.stream().anyMatch(token -> token.is(Kind.METHOD, "join"))) {
      paths = List.of(String.join("/", paths));
    }
    Path base = baseOf(tokens, file);
    return paths.stream()
        .flatMap(
            path -> {
              Matcher ownFolder = OWN_FOLDER.matcher(path);
              return ownFolder.find()
                  ? find(FilePaths.parent(file), path.substring(ownFolder.end()))
                  : find(base, path);
            })
        .toList();
  }

  /** Whether rake puts the loading off until the Rakefile is done, outside any namespace. */
  static boolean isDeferred(List<RubyToken> statement) {
    return hasWord(RubyToken.flatten(statement), "import");
  }

  private Path baseOf(List<RubyToken> tokens, Path file) {
    if (hasWord(tokens, "__dir__")
        || tokens.stream().anyMatch(token -> token.is(Kind.METHOD, "dirname"))) {
      return FilePaths.parent(file);
    }
    return hasWord(tokens, "__FILE__") ? file : root;
  }

  private static List<String> strings(List<RubyToken> tokens) {
    return tokens.stream().filter(RubyToken::isString).map(RubyToken::text).toList();
  }

  private static boolean hasWord(List<RubyToken> tokens, String word) {
    return tokens.stream().anyMatch(token -> token.is(Kind.WORD, word));
  }

  /** The files that match a glob from the Rakefile's folder. */
  List<Path> matching(String glob) {
    return find(root, glob).toList();
  }

  /** Only files below the Rakefile's folder count, so that no glob walks the whole disk. */
  private Stream<Path> find(Path base, String glob) {
    if (glob.contains("#{") || glob.indexOf('\0') >= 0) {
      return Stream.empty();
    }
    String prefix = root.relativize(base).toString().replace('\\', '/');
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : (prefix + "/" + glob).split("/", -1)) {
      if (segment.equals("..")) {
        if (segments.pollLast() == null) {
          return Stream.empty();
        }
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return glob.startsWith("/") || segments.isEmpty()
        ? Stream.empty()
        : Glob.expand(host, root, String.join("/", segments)).stream().filter(host::isFile);
  }
}
