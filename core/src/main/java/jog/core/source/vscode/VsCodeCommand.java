package jog.core.source.vscode;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jog.core.source.vscode.VsCodeText.Origin;

/**
 * What a task runs on this operating system.
 *
 * @param words the command, then its arguments
 */
record VsCodeCommand(Runner runner, List<VsCodeWord> words, Options options) {
  /** What starts the words. */
  enum Runner {
    SHELL,
    PROCESS,
    /** A process that takes further arguments only after {@code --}. */
    NPM
  }

  /** The {@code options} key, where each part may be absent. */
  record Options(
      Optional<VsCodeText> folder,
      Map<String, VsCodeText> environment,
      Optional<VsCodeText> shell,
      List<VsCodeText> shellArguments) {}

  /** The ids of the inputs that it uses, in order. */
  List<String> inputIds() {
    return Stream.of(
            words.stream().map(VsCodeWord::text),
            options.folder.stream(),
            options.environment.values().stream(),
            options.shell.stream(),
            options.shellArguments.stream())
        .flatMap(texts -> texts)
        .flatMap(text -> text.parts().stream())
        .filter(part -> part.origin() == Origin.INPUT)
        .map(VsCodeText.Part::text)
        .distinct()
        .toList();
  }
}
