// Given only a module to preload, lists the scripts. Given also the key path and name of a function script, runs it.
const [preload, keys, name, ...args] = helperArgs;

async function loadConfig() {
  if (preload) require("module").createRequire(file)(preload);
  const loaded = await load(file);
  const exported = loaded.scripts ? loaded : (loaded.default ?? loaded);
  const config = typeof exported === "function" ? await exported(name) : exported;
  return { options: config.options, scripts: typeof config.scripts === "function" ? await config.scripts(name) : config.scripts };
}

if (keys) runTask(async () => JSON.parse(keys).reduce((inner, key) => inner[key], (await loadConfig()).scripts)(name, args));
else reportResult(async () => JSON.parse(JSON.stringify(await loadConfig(), (key, value) => (typeof value === "function" ? { $function: true } : value))));
