package jog.core.session;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jog.core.flags.Given;
import jog.core.flags.Grammar;
import jog.core.host.Host;
import jog.core.host.Search;
import jog.core.problem.Regex;

/** {@code :find}. */
final class FindBuiltIn {
  private FindBuiltIn() {}

  static int run(Session session, List<String> words) {
    Given given =
        new Grammar(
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
    List<String> rest = given.words().stream().filter(word -> !word.equals("--")).toList();
    if (rest.isEmpty() || rest.size() > 2) {
      throw BuiltIn.FIND.misused();
    }
    Host host = session.host();
    List<Regex> ignored =
        given.values("--ignore").stream().map(text -> new Regex(text, null)).toList();
    Regex name =
        new Regex(given.has("--regex") ? rest.get(0) : Pattern.quote(rest.get(0)) + "\\z", null);
    Search search =
        new Search(
            given.has("--both") || (given.has("--up") && given.has("--down"))
                ? Search.Direction.BOTH
                : given.has("--down") ? Search.Direction.DOWN : Search.Direction.UP,
            given.has("--files") == given.has("--folders")
                ? Search.Wanted.BOTH
                : given.has("--files") ? Search.Wanted.FILES : Search.Wanted.FOLDERS,
            text -> name.apply(text, Matcher::lookingAt),
            path ->
                session.brake().isPulled()
                    || ignored.stream()
                        .anyMatch(regex -> regex.apply(path.toString(), Matcher::lookingAt)));
    List<Path> found =
        search
            .from(host, host.in(host.resolve(rest.size() > 1 ? rest.get(1) : ".")).directory())
            .limit(given.has("--first") ? 1 : Long.MAX_VALUE)
            .toList();
    found.forEach(path -> SessionBuiltIns.print(session, path.toString()));
    return found.isEmpty() ? 1 : 0;
  }
}
