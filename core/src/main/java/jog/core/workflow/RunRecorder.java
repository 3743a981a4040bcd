package jog.core.workflow;

import java.util.LinkedHashMap;
import java.util.Map;
import jog.core.plan.CommandLineWriter;
import jog.core.plan.PlanDraft;
import jog.core.plan.RecursionGuard;
import jog.core.plan.Request;
import jog.core.source.Project;
import jog.core.store.LastRun;
import jog.core.store.PastRun;
import jog.core.store.RunHistory;

/** Keeps a run for {@code --again} and in the history. */
final class RunRecorder {
  private final PlanDraft draft;
  private final Project project;
  private final long startMillis = System.currentTimeMillis();

  RunRecorder(PlanDraft draft) {
    this.draft = draft;
    this.project = draft.project();
  }

  void recordStart() {
    if (!isKept()) {
      return;
    }
    Request request = draft.request();
    LastRun command =
        new LastRun(
            request.label(),
            project.host().directory(),
            CommandLineWriter.words(project, request, draft.plan()));
    command.save(project.host(), project.root());
    Map<String, String> answers = new LinkedHashMap<>();
    CommandLineWriter.allPublicAnswers(request, draft.plan())
        .forEach((key, answer) -> answers.put(PastRun.answerKey(request.label(), key), answer));
    history().add(startMillis, command, answers);
  }

  void recordStatus(int status) {
    if (isKept()) {
      history().addStatus(startMillis, status);
    }
  }

  /** Only what the user ran is kept, and not a jog that it called. */
  private boolean isKept() {
    return !(draft.request().work() instanceof Request.Program)
        && project.loadOptions().behavior().usesStore()
        && !RecursionGuard.isNested(project.host());
  }

  private RunHistory history() {
    return new RunHistory(project.host(), project.root());
  }
}
