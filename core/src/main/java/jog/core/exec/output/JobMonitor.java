package jog.core.exec.output;

import java.util.List;
import jog.core.exec.supervisor.JobGroup;

/**
 * What a screen of panes shows and controls. The group runs until the screen closes it.
 *
 * @param panes one for each of the group's jobs
 */
public record JobMonitor(JobGroup group, List<Pane> panes) {}
