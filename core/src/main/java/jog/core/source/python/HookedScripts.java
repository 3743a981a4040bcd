package jog.core.source.python;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import jog.core.data.Node;
import jog.core.task.Delegation;

/**
 * A table in which {@code pre_NAME} and {@code post_NAME} run around {@code NAME}, as those of pdm
 * and taskipy do.
 *
 * @param bodyOf the commands of one definition
 */
public record HookedScripts(String tool, Node table, Function<Node, List<String>> bodyOf) {
  /** The name that a hook belongs to; empty for a name that is no hook's. */
  public static Optional<String> hookedName(String name) {
    return name.startsWith("pre_") || name.startsWith("post_")
        ? Optional.of(name.substring(name.indexOf('_') + 1))
        : Optional.empty();
  }

  public boolean isHook(String name) {
    return hookedName(name).filter(table::has).isPresent();
  }

  /** The body has the hooks' commands too, in the order in which they run. */
  public Delegation definition(String name) {
    List<String> body =
        Stream.of("pre_" + name, name, "post_" + name)
            .flatMap(each -> bodyOf.apply(table.get(each)).stream())
            .map(String::strip)
            .toList();
    return new Delegation(tool, "", List.of(), List.of(), body);
  }
}
