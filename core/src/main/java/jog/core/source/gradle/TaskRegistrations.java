package jog.core.source.gradle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jog.core.problem.Limits;

/** Finds the tasks that a script registers under a literal name. */
final class TaskRegistrations {
  private static final int MAX_BODY_LINES = 20;
  private static final int MAX_TYPE_TOKENS = 30;

  private final GradleScript script;
  private final Map<String, Integer> mentions = new HashMap<>();

  private TaskRegistrations(GradleScript script) {
    this.script = script;
    for (int i = 0; i < script.size(); i++) {
      if (isMention(i)) {
        mentions.merge(script.get(i).text(), 1, Integer::sum);
      }
    }
  }

  /** A variable that is named after its task is no use of it. */
  private boolean isMention(int index) {
    return !script.get(index + 1).is("=");
  }

  static List<RegisteredTask> in(GradleScript script, Set<GradleScript.Scope> scopes) {
    TaskRegistrations finder = new TaskRegistrations(script);
    List<RegisteredTask> tasks = new ArrayList<>();
    for (int i = 0; i < script.size(); i++) {
      Optional<Header> header = finder.headerAt(i);
      if (header.isPresent() && scopes.contains(script.scope(i))) {
        int end = finder.endOf(header.get());
        tasks.add(finder.toTask(header.get(), end));
        Limits.checkCount(tasks, "tasks", script.location(i));
        i = Math.max(i, end);
      }
    }
    return tasks;
  }

  /**
   * The start of a registration.
   *
   * @param rest where its parentheses or its block begin
   */
  private record Header(int name, int rest) {}

  private Optional<Header> headerAt(int i) {
    GradleToken token = script.get(i);
    boolean isTaskMethod =
        token.is("task") && (!script.get(i - 1).is(".") || script.get(i - 2).is("project"));
    if (isTaskMethod && isGroovyName(i)) {
      return Optional.of(new Header(i + 1, i + 2));
    } else if (isTaskMethod || ((token.is("register") || token.is("create")) && isOnTasks(i))) {
      return callAt(afterTypeArgument(i + 1));
    } else if ((token.is("registering") || token.is("creating")) && isOnTasks(i)) {
      return delegateAt(i);
    }
    return Optional.empty();
  }

  /** As in {@code task hello}, but not in {@code task in list}. */
  private boolean isGroovyName(int keyword) {
    GradleToken before = script.get(keyword - 1);
    GradleToken name = script.get(keyword + 1);
    int line = script.get(keyword).line();
    return (name.isWord() || name.isString())
        && name.line() == line
        && (before.line() < line
            || before.is("{")
            || before.is("}")
            || before.is(";")
            || before.is("="));
  }

  private boolean isOnTasks(int method) {
    return script.get(method - 1).is(".")
        ? script.get(method - 2).is("tasks") && !isOnOtherProject(method - 2)
        : script.blockName(method).equals("tasks");
  }

  private boolean isOnOtherProject(int tasks) {
    return script.get(tasks - 1).is(".") && !script.get(tasks - 2).is("project");
  }

  private int afterTypeArgument(int index) {
    for (int i = index; script.get(index).is("<") && i < index + MAX_TYPE_TOKENS; i++) {
      if (script.matches(i, ">", "(")) {
        return i + 1;
      }
    }
    return index;
  }

  private Optional<Header> callAt(int open) {
    boolean hasParentheses = script.get(open).is("(");
    int name = hasParentheses ? open + 1 : open;
    name += script.get(name).is("name") ? 2 : 0;
    return script.get(name).isString()
            && !script.get(name + 1).is("+")
            && !script.get(name + 1).is(".")
        ? Optional.of(new Header(name, hasParentheses ? open : name + 1))
        : Optional.empty();
  }

  /** As in {@code val docs: Task by tasks.creating}. */
  private Optional<Header> delegateAt(int method) {
    int by = script.get(method - 1).is(".") ? method - 3 : method - 1;
    for (int i = by - 2; script.get(by).is("by") && i > by - MAX_TYPE_TOKENS; i--) {
      if (script.get(i).is("val")) {
        return Optional.of(new Header(i + 1, method + 1));
      }
    }
    return Optional.empty();
  }

  /** The last token of a registration. */
  private int endOf(Header header) {
    int next = header.rest();
    if (script.get(next).is("(")) {
      next = script.partner(next) + 1;
    }
    next += script.matches(next, "<", "<") || script.matches(next, ".", "configure") ? 2 : 0;
    return script.get(next).is("{") ? script.partner(next) : next - 1;
  }

  private RegisteredTask toTask(Header header, int end) {
    String name = script.get(header.name()).text();
    // The block may be the last argument, inside the parentheses.
    int close = script.matches(end - 1, "}", ")") ? end - 1 : end;
    int block = script.get(close).is("}") ? script.partner(close) : -1;
    String description = "";
    boolean isPublic = false;
    List<String> prerequisites = new ArrayList<>();
    for (int i = header.rest(); i < end; i++) {
      int brace = script.enclosingBrace(i);
      if (brace != block && brace != script.enclosingBrace(header.name())) {
        continue;
      }
      GradleToken token = script.get(i);
      if (token.is("description") || token.is("setDescription")) {
        isPublic = true;
        description = stringAt(valueOf(i));
      } else if (token.is("group") || token.is("setGroup")) {
        isPublic = true;
      } else if (token.is("dependsOn")) {
        prerequisites.addAll(namesAt(valueOf(i)));
      }
    }
    return new RegisteredTask(
        name,
        description,
        !isPublic && isUsedElsewhere(header, end),
        prerequisites,
        block < 0 ? List.of() : bodyOf(block),
        script.location(header.name()));
  }

  /** A task's own block often has its name too, as a folder or an argument. */
  private boolean isUsedElsewhere(Header header, int end) {
    String name = script.get(header.name()).text();
    long ownMentions =
        IntStream.rangeClosed(header.name(), end)
            .filter(i -> isMention(i) && script.get(i).text().equals(name))
            .count();
    return mentions.getOrDefault(name, 0) > ownMentions;
  }

  /** The value in {@code key = v}, {@code key: v}, {@code key v}, {@code key(v)} or a list. */
  private int valueOf(int key) {
    int value = key + 1;
    value += script.get(value).is("=") || script.get(value).is(":") ? 1 : 0;
    return value + (script.get(value).is("(") || script.get(value).is("[") ? 1 : 0);
  }

  /** A string and those added to it. Expressions in them stay as written. */
  private String stringAt(int index) {
    StringBuilder text = new StringBuilder();
    for (int i = index; script.get(i).isStringOrTemplate(); i += 2) {
      text.append(script.get(i).text());
      if (!script.get(i + 1).is("+")) {
        break;
      }
    }
    return text.toString().strip().replaceAll("\\s+", " ");
  }

  private List<String> namesAt(int index) {
    List<String> names = new ArrayList<>();
    for (int i = index; isPlainName(i); i += 2) {
      names.add(script.get(i).text());
      if (!script.get(i + 1).is(",")) {
        break;
      }
    }
    return names;
  }

  private boolean isPlainName(int index) {
    GradleToken token = script.get(index);
    return (token.isString() || (token.isWord() && !token.is("dependsOn")))
        && Stream.of(".", "(", ":", "+", "[").noneMatch(script.get(index + 1)::is);
  }

  private List<String> bodyOf(int block) {
    List<String> lines =
        script
            .textInside(block)
            .lines()
            .filter(line -> !line.isBlank())
            .limit(MAX_BODY_LINES + 1)
            .toList();
    List<String> body = new ArrayList<>(String.join("\n", lines).stripIndent().lines().toList());
    if (body.size() > MAX_BODY_LINES) {
      body.set(MAX_BODY_LINES, "…");
    }
    return body;
  }
}
