// Prepended to every helper script. The arguments are the user's file, then the helper's own.
const [file, ...helperArgs] = process.argv.slice(1);

// Loads a file as CommonJS, or else as an ES module, whatever its extension and package.json say.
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

function errorLine(error) {
  const afterFileName = String(error?.stack).split(require("path").basename(file) + ":")[1];
  return parseInt(afterFileName, 10) || 0;
}

// Prints the result, or the line and message of an exception, for NodeJsRunner. Then exits, even if the file left timers or servers running.
function reportResult(work) {
  const printAndExit = (text) => process.stdout.write(`\njog-result-7f3a:${text}\n`, () => process.exit(0));
  work().then(
    (result) => printAndExit("ok " + JSON.stringify(result)),
    (error) => printAndExit(errorLine(error) + " " + String(error).split("\n")[0]),
  );
}

// Runs a task that is a function. It may return a command to run, an exit status, or false for failure.
function runTask(work) {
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
    (error) => console.error(`jog: error: ${file}:${errorLine(error)}: ${process.env.JOG_DEBUG ? error?.stack : error}`),
  );
}
