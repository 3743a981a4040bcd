"""Draws one ticket."""
from http.client import HTTPConnection


def draw_ticket():
    server = HTTPConnection("127.0.0.1", 8742)
    server.request("GET", "/ticket")
    return server.getresponse().read().decode().strip()


if __name__ == "__main__":
    print("got", draw_ticket())
