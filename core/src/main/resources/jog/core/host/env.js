// Reports the variables of a .js environment file.
reportResult(async () => {
  const loaded = await load(file);
  const values = await (loaded?.default ?? loaded);
  if (values === null || typeof values !== "object") throw new TypeError("it must export an object, or a promise of one");
  const toText = (value) => (value !== null && typeof value === "object" ? JSON.stringify(value) : String(value ?? ""));
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, toText(value)]));
});
