"""Serves /health, and at any other path a ticket with a number from the store."""
import socket
from http.server import BaseHTTPRequestHandler, HTTPServer


def next_number():
    with socket.create_connection(("127.0.0.1", 8741)) as store:
        store.sendall(b"next\n")
        return store.makefile("rb").readline()


class Tickets(BaseHTTPRequestHandler):
    def do_GET(self):
        body = b"ok\n" if self.path == "/health" else b"ticket " + next_number()
        self.send_response(200)
        self.end_headers()
        self.wfile.write(body)


HTTPServer(("127.0.0.1", 8742), Tickets).serve_forever()
