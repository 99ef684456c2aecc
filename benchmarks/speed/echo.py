"""The stack with no guide in it: FastAPI on uvicorn sends each frame back. Its argument is the port."""

import sys

import uvicorn
from fastapi import FastAPI, WebSocket


async def echo(socket: WebSocket) -> None:
    await socket.accept()
    async for frame in socket.iter_text():
        await socket.send_text(frame)


if __name__ == "__main__":
    app = FastAPI()
    app.router.add_websocket_route("/ws", echo)
    port = int(sys.argv[1])
    uvicorn.run(app, host="127.0.0.1", port=port, ws="websockets-sansio", ws_per_message_deflate=False)
