"""Two guards that only the level below ASGI can keep."""

import asyncio

from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.exceptions import PayloadTooBig
from websockets.frames import Frame, Opcode

from daogou.channels.websocket import error_frame, too_large
from daogou.settings import Limits

# A frame up to this many times the limit is read and refused. A larger one ends the connection unread.
OVERSIZE_FACTOR = 16


class GuardedProtocol(WebSocketsSansIOProtocol):
    """uvicorn answers pings however full its buffer is, and never gives up on a peer that does not read."""

    _stalled: asyncio.TimerHandle | None = None

    @property
    def _limits(self) -> Limits:
        limits: Limits = self.app_state["limits"]
        return limits

    def data_received(self, data: bytes) -> None:
        if self.conn.parser_exc:
            return
        super().data_received(data)
        if self._stalled and not self.transport.is_closing():
            self.transport.pause_reading()

    def pause_writing(self) -> None:
        super().pause_writing()
        self._stalled = self.loop.call_later(self._limits.idle_seconds, self.transport.abort)

    def resume_writing(self) -> None:
        super().resume_writing()
        self._unstall()
        if not self.read_paused and not self.transport.is_closing():
            self.transport.resume_reading()

    def connection_lost(self, exc: Exception | None) -> None:
        self._unstall()
        super().connection_lost(exc)

    def _unstall(self) -> None:
        if self._stalled:
            self._stalled.cancel()
            self._stalled = None

    def handle_parser_exception(self) -> None:
        """Say why before closing. The frame's rest is still drained, or a reset would lose the words."""
        if not isinstance(self.conn.parser_exc, PayloadTooBig) or self.close_sent:
            super().handle_parser_exception()
            return
        why = Frame(Opcode.TEXT, error_frame(too_large(self._limits.frame_bytes)).encode())
        self.transport.write(why.serialize(mask=False) + b"".join(self.conn.data_to_send()))
        self.transport.write_eof()
        self.loop.call_later(self._limits.idle_seconds, self.transport.abort)
        self.stop_keepalive()
        self.disconnected = self.close_sent = True
