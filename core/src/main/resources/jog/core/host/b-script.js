// With no words it lists the build scripts; with a name, it runs that one.
process.argv = [process.argv[0], "b-script", ...words];

async function scripts() {
  const loaded = await load(file);
  const all = loaded.buildScripts ?? loaded.default?.buildScripts;
  if (!all) throw new TypeError("it exports no buildScripts");
  return all;
}

if (words.length) perform(async () => void (await (await scripts())[words[0]]()));
else report(async () => Object.entries(await scripts()).filter(([, value]) => typeof value === "function").map(([name]) => name));
