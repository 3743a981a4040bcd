package jog.app.cli;

import jog.core.problem.RefusalException;
import jog.core.workflow.Outcome;

/**
 * What a command line asks for, whether it is jog's own or another tool's. Each kind is a record of
 * its arguments, with a small handler.
 */
public sealed interface Command
    permits AgainCommand,
        CheckCommand,
        CompleteCommand,
        DocsCommand,
        EditCommand,
        ExecCommand,
        GraphCommand,
        HistoryCommand,
        InMembersCommand,
        InitCommand,
        LinkCommand,
        ListCommand,
        ListMembersCommand,
        MenuCommand,
        PrintCommand,
        ReplCommand,
        RequestCommand,
        RunCommand,
        RunInMembersCommand,
        RunManyCommand,
        ScopedCommand,
        SequenceCommand,
        ShellScriptCommand,
        ShowEnvCommand,
        StoreCommand,
        ToolSpecificCommand {
  /** Throws a {@link RefusalException} where jog will not go on. */
  Outcome execute(CommandContext context);
}
