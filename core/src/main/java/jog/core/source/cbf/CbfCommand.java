package jog.core.source.cbf;

/** The command of an entry, with what the entry inherited. */
record CbfCommand(String name, List<String> written, Inherited inherited) implements Recipe {
  @Override
  public List<Call> calls(Circumstances circumstances) {
    Host host = circumstances.host();
    Shell shell = circumstances.shell().or(inherited::shell).map(Shell::named).orElseGet(() -> Shell.standard(host));
    Folder folder = inherited.folder();
    List<EnvVar> environment = new ArrayList<>(LocalPrograms.installed(host, host.resolve(folder.base(), folder.written())));
    environment.addAll(inherited.environment());
    return List.of(new Call(name, new Command.Script(shell, written), folder, environment, Call.Role.TEMPLATE));
  }
}
