package jog.core.source.npm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jog.core.data.Node;

/** Spells out the short forms in a package.json, as Yarn 1 does before it makes variables of it. */
final class YarnClassicFields {
  private static final Map<String, String> GIT_HOSTS =
      Map.of("github", "github.com", "gitlab", "gitlab.com", "bitbucket", "bitbucket.org");

  private final Map<String, String> variables;
  private final String prefix;

  private YarnClassicFields(Map<String, String> variables, String prefix) {
    this.variables = variables;
    this.prefix = prefix;
  }

  /** Changes the variables in place. Their names start with the prefix. */
  static void expand(Node json, Map<String, String> variables, String prefix) {
    YarnClassicFields fields = new YarnClassicFields(variables, prefix);
    fields.expandPerson("author");
    for (String list : List.of("contributors_", "maintainers_")) {
      for (int i = 0; fields.hasPerson(list + i); i++) {
        fields.expandPerson(list + i);
      }
    }
    fields.expandLinks();
    fields.cleanVersion();
    fields.expandLists();
    fields.mergeDependencies(json);
  }

  private void expandLists() {
    for (int i = 0; variables.containsKey(prefix + "engines_" + i); i++) {
      String[] words = variables.remove(prefix + "engines_" + i).strip().split(" +", 2);
      variables.put(
          PackageFields.toVariableName(prefix + "engines_" + words[0]),
          words.length > 1 ? words[1] : "");
    }
    String man = variables.remove(prefix + "man");
    if (man != null) {
      variables.put(prefix + "man_0", man);
    }
    String keywords = variables.remove(prefix + "keywords");
    if (keywords != null) {
      String[] words = keywords.split("\\s+", -1);
      for (int i = 0; i < words.length; i++) {
        variables.put(prefix + "keywords_" + i, words[i]);
      }
    }
  }

  /** A package stays under the first key that has it, with the first range that says anything. */
  private void mergeDependencies(Node json) {
    Map<String, String> firstVariables = new HashMap<>();
    for (String key : List.of("optionalDependencies", "dependencies", "devDependencies")) {
      for (Node.Field dependency : json.get(key).fields()) {
        String name = PackageFields.toVariableName(prefix + key + "_" + dependency.key());
        String first = firstVariables.putIfAbsent(dependency.key(), name);
        String range = first == null ? null : variables.remove(name);
        if (first != null
            && range != null
            && !isAnyVersion(range)
            && isAnyVersion(variables.getOrDefault(first, ""))) {
          variables.put(first, range);
        }
      }
    }
  }

  private static boolean isAnyVersion(String range) {
    return range.isEmpty() || range.equals("*");
  }

  private boolean hasPerson(String field) {
    return variables.containsKey(prefix + field) || variables.containsKey(prefix + field + "_name");
  }

  /** Splits {@code name <email> (url)}. */
  private void expandPerson(String field) {
    String person = variables.remove(prefix + field);
    if (person == null) {
      person = removePersonObject(prefix + field + "_");
    }
    int nameEnd = 0;
    while (nameEnd < person.length() && "<(".indexOf(person.charAt(nameEnd)) < 0) {
      nameEnd++;
    }
    if (nameEnd > 0) {
      variables.put(prefix + field + "_name", person.substring(0, nameEnd).strip());
    }
    putBetween(field + "_email", person, '<', '>');
    putBetween(field + "_url", person, '(', ')');
  }

  /** Returns it as one text. Keys other than the name and the two addresses are lost. */
  private String removePersonObject(String start) {
    String name = variables.getOrDefault(start + "name", "");
    String email =
        variables.getOrDefault(start + "email", variables.getOrDefault(start + "mail", ""));
    String url = variables.getOrDefault(start + "url", variables.getOrDefault(start + "web", ""));
    for (String variable : List.copyOf(variables.keySet())) {
      if (variable.startsWith(start)) {
        variables.remove(variable);
      }
    }
    return name + "<" + email + ">(" + url + ")";
  }

  /** Drops a leading {@code v} and build metadata. */
  private void cleanVersion() {
    String version = variables.getOrDefault(prefix + "version", "");
    if ((version.startsWith("v") || version.contains("+"))
        && version.matches("v?\\d+\\.\\d+\\.\\d+([-+].*)?")) {
      variables.put(prefix + "version", version.replaceAll("^v|\\+.*", ""));
    }
  }

  private void putBetween(String field, String text, char open, char close) {
    int start = text.indexOf(open) + 1;
    int end = text.indexOf(close, start);
    if (start > 0 && end > start) {
      variables.put(prefix + field, text.substring(start, end));
    }
  }

  private void expandLinks() {
    String bugs = variables.remove(prefix + "bugs");
    if (bugs != null) {
      variables.put(prefix + "bugs_url", bugs);
    }
    String repository = variables.remove(prefix + "repository");
    if (repository != null) {
      variables.put(prefix + "repository_type", "git");
      variables.put(prefix + "repository_url", repository);
    }
    variables.computeIfPresent(prefix + "repository_url", (name, url) -> toGitAddress(url));
    variables.computeIfPresent(prefix + "homepage", (name, url) -> toWebAddress(url));
  }

  /** Expands {@code owner/name} and {@code gitlab:owner/name}. */
  private static String toGitAddress(String url) {
    int colon = url.indexOf(':');
    String host = GIT_HOSTS.get(colon < 0 ? "github" : url.substring(0, colon));
    String path = url.substring(colon + 1);
    if (host == null || path.indexOf('/') < 1 || path.indexOf('/') != path.lastIndexOf('/')) {
      return url;
    }
    return "https://" + host + "/" + path + (path.endsWith(".git") ? "" : ".git");
  }

  private static String toWebAddress(String url) {
    int scheme = url.indexOf("://");
    if (scheme < 0) {
      return "http://" + url;
    }
    return url.indexOf('/', scheme + "://".length()) < 0 ? url + "/" : url;
  }
}
