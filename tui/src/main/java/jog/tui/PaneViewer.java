package jog.tui;

import java.util.List;
import jog.core.exec.output.JobMonitor;
import jog.core.exec.output.Pane;
import jog.core.source.Project;

/** Shows running jobs in panes. */
public interface PaneViewer {
  /** Returns false on a dumb terminal. */
  boolean canShowPanes();

  /** The size that panes have beside a list of these labels. Any thread may ask. */
  Pane.Size paneSize(List<String> labels);

  /** Shows the panes until the user leaves or a signal ends the group. */
  void show(JobMonitor monitor, Project project);
}
