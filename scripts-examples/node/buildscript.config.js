module.exports = {
  buildScripts: {
    bundle: async () => console.log("bundled"),
  },
};
