# .env files, conditions and commands for each OS. Try `jog --mode production --show-env greet`.
environment:
  options:
    greet:
      dotenv: true
      command: echo "$PUBLIC_URL"
    prepare: echo prepared
    announce:
      when: {env: {NODE_ENV: [production, staging]}}
      needs: prepare
      command: echo announced
    setup:
      unless: {exists: out}
      command: [mkdir out, echo set up]
    write: [mkdir -p out, touch out/report, echo written]
    report:
      needs: write
      when: {exists: out/report}   # checked after the needs
      command: echo reported
    clean:
      command: {windows: rd /s /q out, default: [rm -rf out, echo cleaned]}
    upload:
      requires: [TOKEN]
      command: echo uploaded
