module.exports = {
  scripts: {
    lint: "echo linted",
    test: {
      default: { script: "echo tested", description: "Run the tests" },
      pick: (name, args) => `echo picked ${args.length} files`,
    },
    validate: "nps lint test",
  },
};
