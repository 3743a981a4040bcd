export let helloWorld = `echo 'hello world'`;

export let shout = new Cmd(({ argv }) => `echo ${argv._.length - 1} words`);
shout.usage = "Count the words that follow";
