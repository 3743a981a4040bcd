package jog.app.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.exec.process.CancellationToken;
import jog.core.host.FileSearch;
import jog.core.host.Host;
import jog.core.problem.BoundedRegex;

/** The {@code :find} built-in, which searches for files and folders by name. */
final class FindBuiltIn {
  private static final FlagParser FLAGS =
      new FlagParser(
          ":find",
          "--up",
          "--down",
          "--both",
          "--files",
          "--folders",
          "--first",
          "--regex",
          "--ignore REGEX");

  private FindBuiltIn() {}

  static int run(Session session, List<String> arguments) {
    ParsedFlags flags = FLAGS.parse(arguments, unused -> true);
    List<String> operands =
        flags.positionals().stream().filter(word -> !word.equals("--")).toList();
    if (operands.isEmpty() || operands.size() > 2) {
      throw BuiltIn.FIND.usageError();
    }
    Host host = session.host();
    FileSearch search = search(operands.get(0), flags, session.cancellation());
    Path start =
        host.startedIn(host.resolve(operands.size() > 1 ? operands.get(1) : ".")).directory();
    List<Path> found =
        search.search(host, start).limit(flags.has("--first") ? 1 : Long.MAX_VALUE).toList();
    found.forEach(path -> session.println(path.toString()));
    return found.isEmpty() ? 1 : 0;
  }

  private static FileSearch search(String name, ParsedFlags flags, CancellationToken cancellation) {
    List<BoundedRegex> ignored =
        flags.values("--ignore").stream().map(regex -> new BoundedRegex(regex, null)).toList();
    BoundedRegex wanted =
        new BoundedRegex(flags.has("--regex") ? name : Pattern.quote(name) + "\\z", null);
    return new FileSearch(
        direction(flags),
        entryType(flags),
        fileName -> matchesStart(wanted, fileName),
        // Ignoring every path ends the search soon after Ctrl-C.
        path ->
            cancellation.isCancelled()
                || ignored.stream().anyMatch(regex -> matchesStart(regex, path.toString())));
  }

  private static boolean matchesStart(BoundedRegex regex, String text) {
    return regex.apply(text, Matcher::lookingAt);
  }

  private static FileSearch.Direction direction(ParsedFlags flags) {
    if (flags.has("--both") || (flags.has("--up") && flags.has("--down"))) {
      return FileSearch.Direction.BOTH;
    }
    return flags.has("--down") ? FileSearch.Direction.DOWN : FileSearch.Direction.UP;
  }

  private static FileSearch.EntryType entryType(ParsedFlags flags) {
    if (flags.has("--files") == flags.has("--folders")) {
      return FileSearch.EntryType.BOTH;
    }
    return flags.has("--files") ? FileSearch.EntryType.FILES : FileSearch.EntryType.FOLDERS;
  }
}
