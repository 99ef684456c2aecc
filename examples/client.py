"""Chat with a running `daogou serve`: python examples/client.py [ws://127.0.0.1:8000/ws]"""

import json
import sys
import uuid

from websockets.sync.client import connect

with connect(sys.argv[1] if len(sys.argv) > 1 else "ws://127.0.0.1:8000/ws") as socket:
    socket.send(json.dumps({"type": "hello"}))
    ready = json.loads(socket.recv())  # Keep ready["token"] to resume after a disconnection.
    if ready["type"] == "error":
        sys.exit(ready["message"])
    for line in sys.stdin:
        socket.send(json.dumps({"type": "message", "id": uuid.uuid4().hex, "text": line.strip()}))
        frame = json.loads(socket.recv())
        print(frame["text"] if frame["type"] == "reply" else frame["message"], flush=True)
