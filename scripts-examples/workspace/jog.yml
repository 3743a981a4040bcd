workspace:
  options:
    both: {parallel: ["lib#build", "app#build"]}
    tools: {include: tools.json}
