// INFO: Lint, add, commit and push: cpush [@PROJECT] MESSAGE
if (/^@/.test(arguments[0])) {
  var key = arguments.shift().slice(1);
  if (!projects[key] || !fileexists(projects[key].Path)) throw new Error("there is no project " + key);
  use(key);
}
if (arguments.length === 0) {
  println("usage: cpush [@PROJECT] MESSAGE");
  return 2;
}
var scripts = (readpackagejson() || {}).scripts || {};
return (
  (scripts.lint ? run("run lint") : 0) ||
  run("git add --all") ||
  run("git commit -m", arguments.join(" ")) ||
  run("git push")
);
