package jog.core.host;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Memoizes results for one load of a project, since the members of a large workspace repeat the
 * same lookups.
 */
public final class Memo {
  private final Map<String, Object> results = new ConcurrentHashMap<>();

  /**
   * Returns the stored result, or computes and stores it. Unlike with a map's method of this name,
   * the computation may use the memo too.
   *
   * @param key must always be used with the same result type
   */
  @SuppressWarnings("unchecked")
  public <T> T computeIfAbsent(String key, Supplier<T> compute) {
    T result = (T) results.get(key);
    if (result == null) {
      result = compute.get();
      results.put(key, result);
    }
    return result;
  }

  void put(String key, Object result) {
    results.put(key, result);
  }

  @Nullable Object get(String key) {
    return results.get(key);
  }
}
