// With only a module to preload it lists the scripts; with a function's keys and name too, it runs that.
const [preload, keys, name, ...args] = words;

async function config() {
  if (preload) require("module").createRequire(file)(preload);
  const loaded = await load(file);
  const exported = loaded.scripts ? loaded : (loaded.default ?? loaded);
  const whole = typeof exported === "function" ? await exported(name) : exported;
  return { options: whole.options, scripts: typeof whole.scripts === "function" ? await whole.scripts(name) : whole.scripts };
}

if (keys) perform(async () => JSON.parse(keys).reduce((inner, key) => inner[key], (await config()).scripts)(name, args));
else report(async () => JSON.parse(JSON.stringify(await config(), (key, value) => (typeof value === "function" ? { $function: true } : value))));
