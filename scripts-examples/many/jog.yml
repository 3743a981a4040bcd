# Tasks that run other tasks. Try `jog --dry-run ci`, and `jog --output panes dev`.
many:
  options:
    install: echo installed
    lint: {needs: install, command: echo linted}
    test: {needs: install, command: echo tested, watch: ["*.yml"]}
    ci:
      parallel: [lint, test]
      finally: echo cleaned up
    release:
      series: [ci, "publish --tag next"]
    publish: echo published
    dev:
      parallel: ["serve:*"]
    serve:
      options:
        api: for i in 1 2 3; do echo "GET /items $i"; sleep 0.1; done
        web: for i in 1 2 3; do printf '\rbundling %s/3' $i; sleep 0.1; done; echo
