package jog.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.text.Line;
import org.jline.reader.Candidate;
import org.junit.jupiter.api.Test;

class CompletionColumnTest {
  @Test
  void groupsKeepTheirRankAndDescriptionsAreAlignedAndCut() {
    Candidate alias =
        new Candidate("gs", "gs", "aliases", "git status --short", null, null, true, 1);
    Candidate task = new Candidate("test", "test", "tasks", "Check", null, null, true, 0);
    CompletionColumn column = CompletionColumn.of(List.of(alias, task), alias, 21);
    assertThat(column.rows())
        .map(Line::plain)
        .containsExactly("tasks", "   test  Check", "aliases", " ▸ gs    git status…");
    assertThat(column.order()).containsExactly(task, alias);
    assertThat(column.selectedRow()).isEqualTo(3);
  }

  @Test
  void plainWordsNeedNoColumn() {
    assertThat(CompletionColumn.suits(List.of(new Candidate("a.txt")))).isFalse();
  }
}
