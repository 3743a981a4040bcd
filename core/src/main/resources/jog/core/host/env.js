// The variables of a .js environment file.
report(async () => {
  const loaded = await load(file);
  const values = await (loaded?.default ?? loaded);
  if (values === null || typeof values !== "object") throw new TypeError("it must export an object, or a promise of one");
  const text = (value) => (value !== null && typeof value === "object" ? JSON.stringify(value) : String(value ?? ""));
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, text(value)]));
});
