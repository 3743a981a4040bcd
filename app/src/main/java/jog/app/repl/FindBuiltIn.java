package jog.app.repl;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.app.flags.FlagParser;
import jog.app.flags.ParsedFlags;
import jog.core.host.FileSearch;
import jog.core.host.Host;
import jog.core.problem.BoundedRegex;

/** {@code :find}. */
final class FindBuiltIn {
  private FindBuiltIn() {}

  static int run(Session session, List<String> words) {
    ParsedFlags flags =
        new FlagParser(
                ":find",
                "--up",
                "--down",
                "--both",
                "--files",
                "--folders",
                "--first",
                "--regex",
                "--ignore REGEX")
            .parse(words, unused -> true);
    List<String> rest = flags.words().stream().filter(word -> !word.equals("--")).toList();
    if (rest.isEmpty() || rest.size() > 2) {
      throw BuiltIn.FIND.usageError();
    }
    Host host = session.host();
    List<BoundedRegex> ignored =
        flags.values("--ignore").stream().map(text -> new BoundedRegex(text, null)).toList();
    BoundedRegex name =
        new BoundedRegex(
            flags.has("--regex") ? rest.get(0) : Pattern.quote(rest.get(0)) + "\\z", null);
    FileSearch search =
        new FileSearch(
            flags.has("--both") || (flags.has("--up") && flags.has("--down"))
                ? FileSearch.Direction.BOTH
                : flags.has("--down") ? FileSearch.Direction.DOWN : FileSearch.Direction.UP,
            flags.has("--files") == flags.has("--folders")
                ? FileSearch.EntryType.BOTH
                : flags.has("--files") ? FileSearch.EntryType.FILES : FileSearch.EntryType.FOLDERS,
            text -> name.apply(text, Matcher::lookingAt),
            path ->
                session.cancellation().isCancelled()
                    || ignored.stream()
                        .anyMatch(regex -> regex.apply(path.toString(), Matcher::lookingAt)));
    List<Path> found =
        search
            .from(
                host, host.startedIn(host.resolve(rest.size() > 1 ? rest.get(1) : ".")).directory())
            .limit(flags.has("--first") ? 1 : Long.MAX_VALUE)
            .toList();
    found.forEach(path -> SessionBuiltIns.print(session, path.toString()));
    return found.isEmpty() ? 1 : 0;
  }
}
