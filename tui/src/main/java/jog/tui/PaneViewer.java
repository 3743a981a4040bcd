package jog.tui;

import jog.core.exec.output.JobMonitor;

/** Shows running jobs in panes. */
public interface PaneViewer {
  /** False on a terminal that can only print lines. */
  boolean canShowPanes();

  /** Returns when the user leaves, or a signal ends the group. */
  void show(JobMonitor monitor);
}
