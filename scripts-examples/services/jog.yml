# Three services that wait for each other. They need Python 3, and the ports 8741 and 8742.
# Try `jog --output panes dev`, and `jog test` alone or in a second terminal.
services:
  options:
    db:
      description: A store on a TCP port
      command: python3 db.py
      service: {port: 8741, reuse: true}
    api:
      description: A web server that asks the store
      needs: db
      command: python3 api.py
      watch: api.py
      service: {url: "http://localhost:8742/health", restart: true, reuse: true}
    worker:
      description: Calls the server every two seconds
      needs: api
      command: python3 -B worker.py
      service: {log: worker started}
    dev:
      description: All three, until Ctrl-C
      parallel: [db, api, worker]
    test:
      description: Starts what it needs, and stops it again
      needs: api
      command: python3 check.py
