exports.hello = "echo hello";
