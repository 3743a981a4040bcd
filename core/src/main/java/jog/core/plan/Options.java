package jog.core.plan;

/**
 * The flags that change a plan.
 *
 * @param answers by variable name
 */
public record Options(Map<String, String> answers, Optional<String> shell, boolean hooks, boolean ignoreErrors) {
  public static final Options DEFAULT = new Options(Map.of(), Optional.empty(), true, false);

  public Options {
    answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
  }

  public Options answering(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(answers);
    all.putAll(more);
    return new Options(all, shell, hooks, ignoreErrors);
  }
}
