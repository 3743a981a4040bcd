package jog.core.shell;

/** The syntax around a placeholder, which decides how its value can be quoted. */
public sealed interface PlaceholderContext {
  /** A context in which any value can be kept from being read as code. */
  enum Safe implements PlaceholderContext {
    UNQUOTED,
    SINGLE_QUOTES,
    DOUBLE_QUOTES,
    COMMENT
  }

  /** A context that takes only values that need no quoting. */
  sealed interface Unsafe extends PlaceholderContext {}

  /** Syntax of a known shell in which quoting does not work, or cannot be shown to. */
  enum UnsafeSyntax implements Unsafe {
    ARITHMETIC,
    CONDITIONAL_EXPRESSION,
    HERE_DOCUMENT,
    BACKTICKS,
    ANSI_C_QUOTES,
    BRACED_PARAMETER,
    AFTER_DOLLAR_OR_BACKSLASH,
    AMBIGUOUS,
    CMD_QUOTES_OR_OPERATOR
  }

  /** Anywhere in a command for a shell whose language jog does not know. */
  record UnknownShell(String name) implements Unsafe {}
}
