package jog.app.repl.toolbox;

import java.util.List;
import jog.core.problem.ProblemDetail;
import jog.core.problem.Suggestions;

/** What can go wrong in the toolbox. No record holds a secret or the value of a header. */
public sealed interface ToolboxProblem extends ProblemDetail {
  record HttpUsage(List<String> flags) implements ToolboxProblem {
    @Override
    public String cause() {
      return "it is `:http [METHOD] URL`, with " + String.join(", ", flags);
    }

    @Override
    public String fix() {
      return "The formats are auto, json, text, raw, xml, base64 and hex.";
    }
  }

  record UnknownTemplate(String typed, List<String> known) implements ToolboxProblem {
    @Override
    public String cause() {
      return "`webget` in ~/.nrun.json has no template `" + typed + "`";
    }

    @Override
    public String fix() {
      return Suggestions.hint(typed, known, "");
    }
  }

  record HeaderWithoutColon() implements ToolboxProblem {
    @Override
    public String cause() {
      return "a header is written as `Name: value`";
    }
  }

  record InvalidHeaderValue(String header) implements ToolboxProblem {
    @Override
    public String cause() {
      return "the header "
          + header
          + " holds a line break, or another character that no header may";
    }
  }

  /** A URL that cannot be parsed, with the JDK's reason. */
  record InvalidUrl(String url, String reason) implements ToolboxProblem {
    @Override
    public String cause() {
      return "`" + url + "` is not a URL: " + reason;
    }
  }

  /** A request that the JDK's client rejects, with its reason. */
  record InvalidRequest(String reason) implements ToolboxProblem {
    @Override
    public String cause() {
      return "this request cannot be sent: " + reason;
    }

    @Override
    public String fix() {
      return "A URL starts with http:// or https://.";
    }
  }

  record TooManyRedirects(int limit) implements ToolboxProblem {
    @Override
    public String cause() {
      return "there are more than " + limit + " redirects";
    }
  }

  record RequestTimedOut(String host) implements ToolboxProblem {
    @Override
    public String cause() {
      return host + " did not answer in time";
    }

    @Override
    public String fix() {
      return "Allow more with --timeout SECONDS.";
    }
  }

  record ConnectionFailed(String host, Throwable failure) implements ToolboxProblem {
    @Override
    public String cause() {
      return "cannot reach " + host + ": " + failure;
    }
  }

  record ErrorStatus(int status) implements ToolboxProblem {
    @Override
    public String cause() {
      return "the status is " + status;
    }
  }

  record JwtUsage() implements ToolboxProblem {
    @Override
    public String cause() {
      return "it is `:jwt " + JwtCommand.USAGE + "`";
    }
  }

  record EmptySecret() implements ToolboxProblem {
    @Override
    public String cause() {
      return "the secret is empty";
    }
  }

  record SecretNotBase64() implements ToolboxProblem {
    @Override
    public String cause() {
      return "the secret is not base64";
    }
  }

  record WrongPartCount(int count) implements ToolboxProblem {
    @Override
    public String cause() {
      return "this is not a token: it has " + count + " parts, not 3";
    }
  }

  record TokenNotBase64() implements ToolboxProblem {
    @Override
    public String cause() {
      return "this is not a token: it is not base64url";
    }
  }

  record PartNotAnObject(Jwt.Part part) implements ToolboxProblem {
    @Override
    public String cause() {
      return "the token's " + part.label() + " is not a JSON object";
    }
  }

  record UnsupportedAlgorithm() implements ToolboxProblem {
    @Override
    public String cause() {
      return "only HS256 is accepted, with no critical extension";
    }
  }

  record SignatureMismatch() implements ToolboxProblem {
    @Override
    public String cause() {
      return "the signature does not match";
    }
  }

  record ClaimNotANumber(String claim) implements ToolboxProblem {
    @Override
    public String cause() {
      return "`" + claim + "` is not a number";
    }
  }

  record TokenExpired() implements ToolboxProblem {
    @Override
    public String cause() {
      return "it has expired";
    }
  }

  record TokenNotYetValid() implements ToolboxProblem {
    @Override
    public String cause() {
      return "it is not valid yet";
    }
  }

  record NoNodeModules() implements ToolboxProblem {
    @Override
    public String cause() {
      return "there is no node_modules here or above";
    }

    @Override
    public String fix() {
      return "Install the packages first.";
    }
  }
}
