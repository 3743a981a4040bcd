package jog.tui.prompt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jog.core.plan.PlanDraft;
import jog.core.problem.RefusalException;
import jog.core.report.PlanText;
import jog.core.task.EnvVar;
import jog.core.text.Line;
import jog.core.text.Style;
import jog.tui.terminal.Frame;
import jog.tui.terminal.Key;
import jog.tui.terminal.KeyEvent;
import jog.tui.terminal.Size;
import jog.tui.terminal.Transition;
import jog.tui.widget.Layout;
import jog.tui.widget.ListPosition;
import jog.tui.widget.TextField;

/**
 * Asks for text. Nothing of a secret is shown, not even its length.
 *
 * @param earlier the answers to offer, the latest first
 * @param typed what the field holds while no suggestion is selected
 * @param error shown below the field until the next key, or empty
 */
record TextInputPage(
    QuestionFlow flow,
    List<String> earlier,
    TextField typed,
    SuggestionList suggestions,
    String error)
    implements QuestionPage {
  static TextInputPage of(QuestionFlow flow, String error) {
    List<String> earlier = EarlierAnswers.read(flow.draft()).validFor(flow.variable());
    return new TextInputPage(
        flow, earlier, TextField.EMPTY, SuggestionList.ofAnswers(earlier, ""), error);
  }

  @Override
  public Kind kind() {
    if (flow.variable().secret()) {
      return Kind.SECRET;
    }
    return flow.question().pathBase().isPresent() ? Kind.PATH : Kind.TEXT;
  }

  @Override
  public boolean canClear() {
    return suggestions.selected().isPresent();
  }

  @Override
  public Transition<Optional<PlanDraft>> perform(QuestionAction action, KeyEvent event, Size size) {
    return switch (action) {
      case ANSWER -> submit();
      case ESCAPE -> withSuggestions(suggestions.unselected());
      case SUGGEST -> withSuggestions(suggestions.move(event, size.rows() / 2));
      case CLICK -> body(size).rowAt(event).map(row -> click(row, event)).orElse(this);
      case INSERT -> withField(fieldOrDefault());
      case COMPLETE -> offersDefault() ? withField(fieldOrDefault()) : complete();
      default ->
          withField(
              event.key() == Key.RIGHT && offersDefault()
                  ? fieldOrDefault()
                  : field().update(event));
    };
  }

  private Transition<Optional<PlanDraft>> click(ListPosition row, KeyEvent event) {
    // The error stays, since the list could move without it.
    TextInputPage clicked = new TextInputPage(flow, earlier, typed, suggestions.at(row), error);
    return event.key() == Key.DOUBLE_CLICK ? clicked.submit() : clicked;
  }

  /**
   * Inserts what all matching paths start with, and lists them. Further Tabs go through the list.
   */
  private TextInputPage complete() {
    if (suggestions.holdsPaths()
        && suggestions.items().size() > 1
        && suggestions.selected().isPresent()) {
      return selectNextPath();
    }
    TextField field = field();
    String rest = field.text().substring(field.cursor());
    Path base = flow.question().pathBase().orElseThrow();
    PathCompletion paths =
        PathCompletion.of(
            flow.draft().project().host(), base, field.text().substring(0, field.cursor()));
    if (paths.names().isEmpty()) {
      return withField(field).withError("No path starts like that.");
    }
    String prefix = paths.commonPrefix();
    TextField completed = new TextField(prefix + rest, prefix.length());
    SuggestionList found = SuggestionList.ofPaths(paths, rest);
    if (paths.names().size() == 1) {
      return withField(completed);
    }
    return completed.equals(typed) && found.equals(suggestions)
        ? selectNextPath()
        : new TextInputPage(flow, earlier, completed, found, "");
  }

  private TextInputPage selectNextPath() {
    return withSuggestions(suggestions.move(KeyEvent.of(Key.DOWN), 1));
  }

  private Transition<Optional<PlanDraft>> submit() {
    String text = field().text();
    TextInputPage answered = withField(field());
    try {
      return flow.answer(text.isEmpty() ? defaultValue() : text, answered);
    } catch (RefusalException refusal) {
      return answered.withError(QuestionFlow.errorMessage(refusal));
    }
  }

  private TextField field() {
    return suggestions.selected().orElse(typed);
  }

  private TextField fieldOrDefault() {
    return offersDefault() ? TextField.of(defaultValue()) : field();
  }

  /** Also clears the error, and narrows the list. Paths stay only while the text grows. */
  private TextInputPage withField(TextField edited) {
    SuggestionList narrowed = suggestions.continuing(edited.text());
    boolean keepsPaths =
        suggestions.holdsPaths()
            && edited.text().startsWith(typed.text())
            && !narrowed.items().isEmpty();
    return new TextInputPage(
        flow,
        earlier,
        edited,
        keepsPaths ? narrowed : SuggestionList.ofAnswers(earlier, edited.text()),
        "");
  }

  private TextInputPage withSuggestions(SuggestionList changed) {
    return new TextInputPage(flow, earlier, typed, changed, "");
  }

  private TextInputPage withError(String message) {
    return new TextInputPage(flow, earlier, typed, suggestions, message);
  }

  private String defaultValue() {
    return flow.variable().defaultValue().orElse("");
  }

  private boolean offersDefault() {
    return field().text().isEmpty() && !defaultValue().isEmpty() && kind() != Kind.SECRET;
  }

  @Override
  public String hint(QuestionAction action) {
    return switch (action) {
      case ANSWER -> "answer";
      case INSERT -> offersDefault() ? "edit default" : canClear() ? "edit" : "";
      case COMPLETE -> offersDefault() ? "edit default" : "complete";
      case SUGGEST ->
          suggestions.items().isEmpty() ? "" : suggestions.holdsPaths() ? "paths" : "earlier";
      default -> "";
    };
  }

  @Override
  public Frame view(Size size) {
    return body(size).finish();
  }

  private QuestionView body(Size size) {
    QuestionView view = new QuestionView(this, size);
    int count = suggestions.items().size();
    if (kind() == Kind.SECRET) {
      view.addField(TextField.of(typed.text().isEmpty() ? "" : EnvVar.MASK), "", "");
    } else {
      String noun = suggestions.holdsPaths() ? " found" : " earlier";
      view.addField(field(), defaultValue(), count == 0 ? "" : count + noun);
    }
    if (error.isEmpty()) {
      view.addText(notes(), Style.DIM);
    } else {
      view.addText(error, Style.ERROR);
    }
    return view.addList(count, suggestions.position(), index -> row(index, size.columns()));
  }

  private String notes() {
    List<String> notes = new ArrayList<>(PlanText.variableNotes(flow.variable()));
    if (flow.variable().multiple()) {
      notes.add(0, "separate with commas");
    }
    return String.join("; ", notes);
  }

  private Line row(int index, int width) {
    return Layout.button(
            suggestions.items().get(index).label(), index == suggestions.position().selected())
        .truncated(width - 1);
  }
}
