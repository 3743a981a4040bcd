"""Draws a ticket every two seconds."""
import time

from check import draw_ticket

print("worker started")
while True:
    try:
        print(draw_ticket())
    except OSError as error:
        print("no ticket:", error)
    time.sleep(2)
