package jog.core.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import jog.core.shell.PosixQuoting;

/**
 * Keeps out of the history what no task declares as secret, but looks like one: {@code --token X},
 * {@code DB_PASSWORD=X}, an Authorization header, a URL's password.
 */
public final class SecretArguments {
  /** Shown in place of a secret. */
  public static final String MASK = "••••••";

  private static final List<String> NAME_ENDINGS =
      List.of(
          "password",
          "passwd",
          "passphrase",
          "secret",
          "token",
          "credentials",
          "authorization",
          "bearer",
          "apikey",
          "api-key",
          "api_key",
          "access-key",
          "access_key",
          "secret-key",
          "secret_key",
          "private-key",
          "private_key");

  private SecretArguments() {}

  /** A pattern for a shell's {@code case} that matches at least every word that starts a secret. */
  public static String shellPattern() {
    StringJoiner pattern = new StringJoiner(" | ").add("*://*@*");
    for (String ending : NAME_ENDINGS) {
      StringBuilder anyCase = new StringBuilder();
      for (int i = 0; i < ending.length(); i++) {
        char c = ending.charAt(i);
        anyCase.append(Character.isLetter(c) ? "[" + c + Character.toUpperCase(c) + "]" : c);
      }
      pattern.add("*" + anyCase + "*");
    }
    return pattern.toString();
  }

  static boolean isSecretName(String name) {
    String folded = name.toLowerCase(Locale.ROOT);
    for (String ending : NAME_ENDINGS) {
      if (folded.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Replaces all from the first secret on with {@link #MASK}.
   *
   * @param knownSecrets values that are secret wherever they are a whole word
   */
  static List<String> mask(List<String> words, Collection<String> knownSecrets) {
    List<String> kept = new ArrayList<>();
    String previous = "";
    for (String word : words) {
      int start = knownSecretStart(word, knownSecrets);
      int offset = 0;
      // A word may hold several, as the entries of --series do.
      for (String part : word.split(" ", -1)) {
        int inPart = announcesSecret(previous) ? 0 : secretStart(part);
        if (inPart >= 0 && (start < 0 || offset + inPart < start)) {
          start = offset + inPart;
        }
        previous = part;
        offset += part.length() + 1;
      }
      if (start >= 0) {
        kept.add(word.substring(0, start) + MASK);
        return kept;
      }
      kept.add(word);
    }
    return kept;
  }

  /** Where the first of these secrets starts, as a word of its own, quoted or not; else -1. */
  private static int knownSecretStart(String word, Collection<String> secrets) {
    int first = -1;
    for (String secret : secrets) {
      for (String written : List.of(secret, PosixQuoting.quoteIfNeeded(secret))) {
        int index = (" " + word + " ").indexOf(" " + written + " ");
        if (index >= 0 && (first < 0 || index < first)) {
          first = index;
        }
      }
    }
    return first;
  }

  private static boolean announcesSecret(String word) {
    return word.endsWith(":")
        ? isSecretName(word.substring(0, word.length() - 1))
        : (word.startsWith("-") && isSecretName(word)) || word.equalsIgnoreCase("bearer");
  }

  /** The index of the secret in a word without spaces, or -1. */
  private static int secretStart(String word) {
    for (int equals = word.indexOf('='); equals >= 0; equals = word.indexOf('=', equals + 1)) {
      if (isSecretName(word.substring(0, equals))) {
        return equals + 1;
      }
    }
    int scheme = word.indexOf("://");
    int colon = scheme < 0 ? -1 : word.indexOf(':', scheme + 3);
    int at = colon < 0 ? -1 : word.indexOf('@', colon);
    return at >= 0 && word.lastIndexOf('/', at) == scheme + 2 ? colon + 1 : -1;
  }
}
