// INFO: Show the status of every registered project that is a git repository
var start = cwd();
Object.keys(projects).forEach(function (key) {
  if (!projects[key].IsGit) return;
  use(key);
  setbold();
  println(key);
  setnormal();
  runcmd("git status --short --branch");
});
cd(start);
