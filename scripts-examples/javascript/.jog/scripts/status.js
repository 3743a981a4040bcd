// INFO: Show this project's branch and changed files
var branch = trim(runcmdstr("git rev-parse --abbrev-ref HEAD")[0]);
if (get("lastErrorCode") !== 0) exit(1);
setbold();
printf("%s (%s)\n", activeProject.Name, branch);
setnormal();
var changes = runcmdstr("git status --short")[0];
print(changes || "nothing has changed\n");
