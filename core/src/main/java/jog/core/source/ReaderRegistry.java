package jog.core.source;

import java.util.List;
import jog.core.host.Host;
import jog.core.source.ache.AcheReader;
import jog.core.source.bscript.BuildScriptReader;
import jog.core.source.cargo.CargoReader;
import jog.core.source.cbf.CbfReader;
import jog.core.source.cmake.CmakeReader;
import jog.core.source.compose.ComposeReader;
import jog.core.source.composer.ComposerReader;
import jog.core.source.deno.DenoReader;
import jog.core.source.go.GoReader;
import jog.core.source.gradle.GradleReader;
import jog.core.source.hatch.HatchReader;
import jog.core.source.just.JustReader;
import jog.core.source.make.MakeReader;
import jog.core.source.maven.MavenReader;
import jog.core.source.mise.MiseReader;
import jog.core.source.mix.MixReader;
import jog.core.source.nox.NoxReader;
import jog.core.source.npm.NpmReader;
import jog.core.source.nps.NpsReader;
import jog.core.source.nrg.NrgReader;
import jog.core.source.pdm.PdmReader;
import jog.core.source.pip.PipReader;
import jog.core.source.pixi.PixiReader;
import jog.core.source.poe.PoeReader;
import jog.core.source.poetry.PoetryReader;
import jog.core.source.procfile.ProcfileReader;
import jog.core.source.rake.RakeReader;
import jog.core.source.scripts.ScriptFolderReader;
import jog.core.source.spi.SourceReader;
import jog.core.source.taskfile.TaskfileReader;
import jog.core.source.taskipy.TaskipyReader;
import jog.core.source.tox.ToxReader;
import jog.core.source.uv.UvReader;
import jog.core.source.vscode.VsCodeReader;
import jog.core.source.xfile.XfReader;
import jog.core.source.xfile.XfileReader;
import jog.core.task.ToolBehavior;

/** The one place where the sources' readers are listed. */
final class ReaderRegistry {
  private ReaderRegistry() {}

  /** The primary sources' readers. Within one folder, the earlier wins a name clash. */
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

  /**
   * The readers of the {@linkplain SourceKind#isFallback fallback sources}, in the menu's order.
   */
  static List<SourceReader> fallbackReaders() {
    return List.of(
        new MiseReader(),
        new PixiReader(),
        new PdmReader(),
        new PoeReader(),
        new HatchReader(),
        new TaskipyReader(),
        new UvReader(),
        new PoetryReader(),
        new PipReader(),
        new ToxReader(),
        new NoxReader(),
        new MavenReader(),
        new GradleReader(),
        new CargoReader(),
        new GoReader(),
        new MixReader(),
        new CmakeReader(),
        new RakeReader(),
        new ScriptFolderReader(),
        new ProcfileReader(),
        new ComposeReader(),
        new VsCodeReader());
  }
}
