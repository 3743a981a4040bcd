// INFO: Summarise the changes of every git repository below this folder
var start = cwd();
finddirname(".git").forEach(function (git) {
  var folder = regexp_replace(git, "/?\\.git$", "") || ".";
  cd(start + "/" + folder);
  printpaddedln(folder, 24, " " + (trim(runcmdstr("git diff --shortstat HEAD")[0]) || "clean"));
});
cd(start);
