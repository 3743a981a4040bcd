"""Answers each request with the next number."""
import itertools
import socketserver

numbers = itertools.count(1)


class Counter(socketserver.StreamRequestHandler):
    def handle(self):
        if self.rfile.readline():
            number = next(numbers)
            print("handed out", number)
            self.wfile.write(b"%d\n" % number)


socketserver.TCPServer.allow_reuse_address = True
with socketserver.TCPServer(("127.0.0.1", 8741), Counter) as server:
    print("listening on port 8741")
    server.serve_forever()
