package jog.app.repl.js;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.core.host.FileSearch;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.source.npm.PackageJson;
import org.jspecify.annotations.Nullable;

/** The global functions that find and read files, relative to the session's folder. */
record FileFunctions(ScriptSession session) {
  void defineIn(GlobalScope globals) {
    globals.defineFunction("fileexists", arguments -> session.host().exists(path(arguments)));
    globals.defineFunction(
        "isshellcommand",
        arguments -> SearchPath.of(session.host()).find(arguments.text(0)).isPresent());
    globals.defineFunction(
        "finddirname", arguments -> findBelow(arguments.text(0), FileSearch.EntryType.FOLDERS));
    globals.defineFunction(
        "findfilename", arguments -> findBelow(arguments.text(0), FileSearch.EntryType.FILES));
    globals.defineFunction("glob", arguments -> glob(arguments.text(0)));
    globals.defineFunction(
        "parseinifile", arguments -> parseIni(session.host().readText(path(arguments))));
    globals.defineFunction("readpackagejson", arguments -> readPackageJson());
  }

  private Path path(CallArguments arguments) {
    return session.host().resolve(arguments.text(0));
  }

  private List<String> findBelow(String name, FileSearch.EntryType type) {
    Host host = session.host();
    return new FileSearch(FileSearch.Direction.DOWN, type, name::equals, path -> false)
        .search(host, host.directory())
        .map(path -> host.directory().relativize(path).toString())
        .toList();
  }

  private List<String> glob(String typed) {
    Host host = session.host();
    String pattern = host.expandHome(typed);
    boolean absolute = pattern.startsWith("/");
    return Glob.expand(host, host.directory(), pattern).stream()
        .map(path -> absolute ? path : host.directory().relativize(path))
        .map(Path::toString)
        .toList();
  }

  /** The project's package.json, or else the current folder's; null if it cannot be read. */
  private @Nullable Object readPackageJson() {
    Host host = session.host();
    try {
      Path atRoot = session.project().root().resolve("package.json");
      Path file = host.isFile(atRoot) ? atRoot : host.resolve("package.json");
      return PackageJson.read(host, file).json();
    } catch (RefusalException unreadable) {
      return null;
    }
  }

  /** Keys before the first section go into a section with an empty name. */
  private static Map<String, Map<String, String>> parseIni(String text) {
    Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    String section = "";
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith("[") && line.endsWith("]")) {
        section = line.substring(1, line.length() - 1).strip();
        sections.putIfAbsent(section, new LinkedHashMap<>());
      } else if (line.contains("=") && !line.startsWith("#") && !line.startsWith(";")) {
        String[] keyAndValue = line.split("=", 2);
        sections
            .computeIfAbsent(section, unused -> new LinkedHashMap<>())
            .put(keyAndValue[0].strip(), keyAndValue[1].strip());
      }
    }
    return sections;
  }
}
