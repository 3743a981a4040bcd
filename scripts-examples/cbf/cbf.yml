# cbf's own format: a variable's bare name is its placeholder.
greetings:
  message: Who is to be greeted?
  options:
    world:
      command: echo 'Hello, world!'
    someone:
      command: echo 'Hello, name!'
      variables:
        name: What is their name?
    twice:
      command:
        1: echo Hello
        2: echo again
