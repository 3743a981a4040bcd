// Stands before every helper. The arguments are the user's file, then the helper's own.
const [file, ...words] = process.argv.slice(1);

// CommonJS, or else a module, whatever the file's name and package say.
async function load(path) {
  try {
    return require(path);
  } catch (error) {
    if (!/^ERR_REQUIRE_(ESM|ASYNC)/.test(error.code) && !(error instanceof SyntaxError && /export|import|await/.test(error.message))) throw error;
    const url = require("url").pathToFileURL(path).href;
    const hook = `export const load = (url, context, next) => next(url, url === ${JSON.stringify(url)} ? { ...context, format: "module" } : context)`;
    require("module").register?.("data:text/javascript," + encodeURIComponent(hook));
    return import(url);
  }
}

function lineOf(error) {
  const after = String(error?.stack).split(require("path").basename(file) + ":")[1];
  return parseInt(after, 10) || 0;
}

// Tells jog the result, or the line and text of a failure, and ends whatever the file has started.
function report(work) {
  const tell = (text) => process.stdout.write(`\njog-result-7f3a:${text}\n`, () => process.exit(0));
  work().then(
    (result) => tell("ok " + JSON.stringify(result)),
    (error) => tell(lineOf(error) + " " + String(error).split("\n")[0]),
  );
}

// Runs a task that is a function. A string from it is a command, a number a status, and false a failure.
function perform(work) {
  process.execArgv = [];
  process.exitCode = 1;
  work().then(
    (result) => {
      if (typeof result !== "string") return (process.exitCode = typeof result === "number" ? result : result === false ? 1 : 0);
      process.on("SIGINT", () => {});
      const child = require("child_process").spawn(result, { shell: true, stdio: "inherit" });
      process.on("SIGTERM", () => child.kill());
      child.on("exit", (status, signal) => process.exit(status ?? 128 + require("os").constants.signals[signal]));
    },
    (error) => console.error(`jog: error: ${file}:${lineOf(error)}: ${process.env.JOG_DEBUG ? error?.stack : error}`),
  );
}
