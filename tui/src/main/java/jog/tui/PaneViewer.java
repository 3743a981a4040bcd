package jog.tui;

import jog.core.exec.output.JobMonitor;

/** Shows running jobs in panes. */
public interface PaneViewer {
  /** Returns false on a dumb terminal. */
  boolean canShowPanes();

  /** Shows the panes until the user leaves or a signal ends the group. */
  void show(JobMonitor monitor);
}
