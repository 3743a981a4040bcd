tools:
  options:
    say: echo saved
