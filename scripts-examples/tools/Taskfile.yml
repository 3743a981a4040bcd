version: '3'
tasks:
  assets:
    desc: Copy the assets
    cmds: [echo copied]
