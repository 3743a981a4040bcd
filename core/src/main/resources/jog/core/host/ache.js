// Without arguments, lists the file's commands. With the key of an export and its arguments, runs that function.
const [key, ...args] = helperArgs;

globalThis.Cmd = class Cmd {
  constructor(command) {
    this.command = command;
  }
};

// ache reads its files through Babel, where `export let` and `require` mix. This covers what such files use.
async function loadExports() {
  const source = require("fs").readFileSync(file, "utf8").replace(/^\uFEFF/, "")
    .replace(/^export (let|const|var) (\w+) *=/gm, "$1 $2 = exports.$2 =")
    .replace(/^import (\{[^}:]*\}|\w+) from (['"].*['"])/gm, (line, names, from) => `const ${names.replace(/ as /g, ": ")} = require(${from})`);
  const fileModule = { exports: {} };
  const fileRequire = require("module").createRequire(file);
  let run;
  try {
    run = require("vm").compileFunction(source, ["module", "exports", "require", "__filename", "__dirname"], { filename: file });
  } catch {
    return load(file);
  }
  run(fileModule, fileModule.exports, (name) => (name === "ache" ? { Cmd } : fileRequire(name)), file, require("path").dirname(file));
  return fileModule.exports;
}

function parseArgs() {
  const argv = { _: [] };
  for (let i = 0; i < args.length; i++) {
    const flag = /^--?([^=]+)(?:=(.*))?$/s.exec(args[i]);
    if (flag) argv[flag[1]] = flag[2] ?? (/^[^-]/.test(args[i + 1] ?? "") ? args[++i] : true);
    else argv._.push(args[i]);
  }
  return argv;
}

const commandOf = (value) => (value instanceof Cmd ? value.command : value);

if (key) runTask(async () => commandOf((await loadExports())[key])({ argv: parseArgs() }));
else reportResult(async () => Object.fromEntries(Object.entries(await loadExports())
  .filter(([, value]) => value instanceof Cmd || (typeof value === "string" && value.trim()))
  .map(([name, value]) => [name, { command: typeof commandOf(value) === "string" ? commandOf(value) : "", usage: value.usage }])));
