package jog.core.source.npm;

import java.util.List;

/**
 * One script or hook that is about to run.
 *
 * @param script the script that was asked for; the same as the name, except in a hook
 * @param scriptArguments the arguments of that script
 */
record ScriptCall(String name, String body, String script, List<String> scriptArguments) {
  boolean isHook() {
    return !name.equals(script);
  }

  /** What is appended to the body. */
  List<String> arguments() {
    return isHook() ? List.of() : scriptArguments;
  }
}
