package jog.app.repl.js;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jog.app.repl.Session;
import jog.core.data.JsonWriter;
import jog.core.host.FileSearch;
import jog.core.host.Glob;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.source.npm.PackageJson;

/** The functions that look at files, from the session's folder. */
final class FileFunctions {
  private FileFunctions() {}

  static void define(Globals globals, Session session) {
    globals.function(
        "fileexists",
        arguments -> session.host().exists(session.host().resolve(arguments.text(0))));
    globals.function(
        "isshellcommand",
        arguments -> SearchPath.of(session.host()).find(arguments.text(0)).isPresent());
    globals.function(
        "finddirname",
        arguments -> find(session.host(), arguments.text(0), FileSearch.EntryType.FOLDERS));
    globals.function(
        "findfilename",
        arguments -> find(session.host(), arguments.text(0), FileSearch.EntryType.FILES));
    globals.function(
        "glob",
        arguments -> {
          Host host = session.host();
          String pattern = host.expandHome(arguments.text(0));
          return Glob.expand(host, host.directory(), pattern).stream()
              .map(
                  path ->
                      (pattern.startsWith("/") ? path : host.directory().relativize(path))
                          .toString())
              .toList();
        });
    globals.function(
        "parseinifile",
        arguments -> ini(session.host().readText(session.host().resolve(arguments.text(0)))));
    globals.function(
        "readpackagejson",
        arguments -> {
          Host host = session.host();
          try {
            Path file = session.project().root().resolve("package.json");
            return globals.parseJson(
                JsonWriter.compact(
                    PackageJson.read(host, host.isFile(file) ? file : host.resolve("package.json"))
                        .json()));
          } catch (RefusalException unreadable) {
            return null;
          }
        });
  }

  private static List<String> find(Host host, String name, FileSearch.EntryType wanted) {
    return new FileSearch(FileSearch.Direction.DOWN, wanted, name::equals, path -> false)
        .from(host, host.directory())
        .map(path -> host.directory().relativize(path).toString())
        .toList();
  }

  private static Map<String, Map<String, String>> ini(String text) {
    Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    String section = "";
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith("[") && line.endsWith("]")) {
        section = line.substring(1, line.length() - 1).strip();
        sections.putIfAbsent(section, new LinkedHashMap<>());
      } else if (line.contains("=") && !line.startsWith("#") && !line.startsWith(";")) {
        String[] pair = line.split("=", 2);
        sections
            .computeIfAbsent(section, name -> new LinkedHashMap<>())
            .put(pair[0].strip(), pair[1].strip());
      }
    }
    return sections;
  }
}
