package jog.core.workflow;

import java.util.stream.Collectors;
import jog.core.host.Host;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.Plan;
import jog.core.plan.PlanDraft;
import jog.core.plan.Request;
import jog.core.report.ProblemText;
import jog.core.report.RunMessages;
import jog.core.text.Line;
import jog.core.text.Printer;
import jog.core.text.Style;

/** What jog prints before a run starts: how to type it, warnings, and the files that it loaded. */
final class RunAnnouncement {
  private RunAnnouncement() {}

  /** Prints it, and returns the messages for the run itself. */
  static RunMessages print(PlanDraft draft, RequestOrigin origin, boolean quiet, Printer err) {
    if (quiet) {
      return new RunMessages(true, "");
    }
    Host host = draft.project().host();
    Request request = draft.request();
    Plan plan = draft.plan();

    String commandLine =
        origin == RequestOrigin.TYPED ? "" : CommandLineWriter.line(draft.project(), request, plan);
    // With a single command, the line takes the place of that command's label instead.
    if (!commandLine.isEmpty() && plan.step().runs().size() != 1) {
      err.print(Line.of(commandLine, Style.HIGHLIGHT));
      commandLine = "";
    }
    err.print(ProblemText.of(plan.warnings(), host));
    if (request.work() instanceof Request.Program) {
      return new RunMessages(true, "");
    }
    if (!plan.loadedFiles().isEmpty()) {
      err.print(
          Line.of(
              "loaded "
                  + plan.loadedFiles().stream()
                      .map(host::displayPath)
                      .collect(Collectors.joining(", ")),
              Style.DIM));
    }
    boolean silent =
        request.work() instanceof Request.SingleTask single
            && single.target().task().recipe().isSilent();
    return new RunMessages(silent, commandLine);
  }
}
