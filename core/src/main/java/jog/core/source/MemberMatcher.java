package jog.core.source;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/**
 * Finds the members that a name, a glob or a path stands for.
 *
 * @param pathDepth how many levels below a folder the members that its path selects may be
 */
record MemberMatcher(Host host, Path root, List<Member> members, int pathDepth) {
  /** Refuses if there is none. */
  List<Member> match(String pattern) {
    List<Member> exact = where(member -> member.name().equals(pattern));
    if (exact.isEmpty() && !pattern.isEmpty()) {
      exact = where(member -> member.packageName().equals(pattern));
    }
    if (!exact.isEmpty()) {
      return exact;
    }
    Glob pathGlob = new Glob(pattern.replaceFirst("^\\./", ""), '/');
    // No name has this separator, so `*` also matches the slash after a scope.
    Glob nameGlob = new Glob(pattern, '\n');
    Set<Member> inFolder = new HashSet<>(inFolder(host.resolve(pattern)));
    List<Member> matched =
        where(
            member ->
                inFolder.contains(member)
                    || (member.isDefault()
                        && (matchesName(member, pattern, nameGlob)
                            || matchesPath(member, pathGlob))));
    if (matched.isEmpty()) {
      List<String> names = where(Member::isDefault).stream().map(Member::name).toList();
      throw new RefusalException(new ProjectProblem.NoMemberMatches(pattern, names));
    }
    return matched;
  }

  /** Those that the package manager selects by this path; if none, all that are below it. */
  private List<Member> inFolder(Path folder) {
    List<Member> below = where(member -> member.folder().startsWith(folder));
    List<Member> selected =
        below.stream()
            .filter(member -> member.folder().getNameCount() - folder.getNameCount() <= pathDepth)
            .filter(member -> member.isDefault() || member.folder().equals(folder))
            .toList();
    // npm selects nothing by the path of the root, so there it stands for all.
    boolean isAll = selected.isEmpty() || (folder.equals(root) && pathDepth > 0);
    return isAll ? below.stream().filter(Member::isDefault).toList() : selected;
  }

  private static boolean matchesName(Member member, String pattern, Glob glob) {
    return Stream.of(member.name(), member.packageName())
        .anyMatch(name -> !name.isEmpty() && (glob.matches(name) || name.endsWith("/" + pattern)));
  }

  private boolean matchesPath(Member member, Glob glob) {
    return member.folder().startsWith(root)
        && glob.matches(root.relativize(member.folder()).toString());
  }

  private List<Member> where(Predicate<Member> condition) {
    return members.stream().filter(condition).toList();
  }
}
