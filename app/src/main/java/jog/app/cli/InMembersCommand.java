package jog.app.cli;

import java.util.List;
import java.util.Optional;
import jog.core.problem.RefusalException;
import jog.core.source.Member;
import jog.core.workflow.Outcome;

/**
 * Executes a command with each selected member as its project.
 *
 * @param takesOneMember the flag that asks for it, if that makes sense for only one member
 */
record InMembersCommand(MemberSelection selection, Command command, Optional<Flag> takesOneMember)
    implements Command {
  @Override
  public Outcome execute(CommandContext context) {
    List<Member> members = selection.members(context.project());
    if (takesOneMember.isPresent() && members.size() != 1) {
      throw new RefusalException(
          new CliProblem.FlagTakesOneMember(takesOneMember.get(), members.size()));
    }
    for (Member member : members) {
      Outcome outcome = command.execute(context.withProject(member.project()));
      if (!(outcome instanceof Outcome.Exited exited) || exited.status() != 0) {
        return outcome;
      }
    }
    return Outcome.SUCCESS;
  }
}
