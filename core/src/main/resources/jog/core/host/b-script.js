// Without arguments, lists the build scripts. With a name, runs that script.
process.argv = [process.argv[0], "b-script", ...helperArgs];

async function loadScripts() {
  const loaded = await load(file);
  const all = loaded.buildScripts ?? loaded.default?.buildScripts;
  if (!all) throw new TypeError("it exports no buildScripts");
  return all;
}

if (helperArgs.length) runTask(async () => void (await (await loadScripts())[helperArgs[0]]()));
else reportResult(async () => Object.entries(await loadScripts()).filter(([, value]) => typeof value === "function").map(([name]) => name));
