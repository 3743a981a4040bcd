package jog.core.source;

import java.util.List;
import jog.core.host.Host;
import jog.core.source.ache.AcheReader;
import jog.core.source.bscript.BuildScriptReader;
import jog.core.source.cbf.CbfReader;
import jog.core.source.composer.ComposerReader;
import jog.core.source.deno.DenoReader;
import jog.core.source.just.JustReader;
import jog.core.source.make.MakeReader;
import jog.core.source.npm.NpmReader;
import jog.core.source.nps.NpsReader;
import jog.core.source.nrg.NrgReader;
import jog.core.source.spi.SourceReader;
import jog.core.source.taskfile.TaskfileReader;
import jog.core.source.xfile.XfReader;
import jog.core.source.xfile.XfileReader;
import jog.core.task.ToolBehavior;

/** The one place where the sources' readers are listed. */
final class ReaderRegistry {
  private ReaderRegistry() {}

  /** Every reader, in order of precedence: within one folder, the earlier wins a name clash. */
  static List<SourceReader> readers(Host host, ToolBehavior behavior) {
    ToolBehavior.CatchAllFiles catchAllFiles = behavior.catchAllFiles();
    return List.of(
        CbfReader.local(),
        CbfReader.shared(),
        new NpmReader(),
        new JustReader(),
        new TaskfileReader(),
        new MakeReader(),
        new DenoReader(),
        new ComposerReader(),
        new NpsReader(),
        new AcheReader(),
        new BuildScriptReader(),
        new NrgReader(),
        new XfileReader(catchAllFiles),
        // Its constructor reads xf's rule files, which are the same for every workspace member.
        host.memo()
            .computeIfAbsent(
                "xf's rules for " + catchAllFiles, () -> new XfReader(host, catchAllFiles)));
  }
}
