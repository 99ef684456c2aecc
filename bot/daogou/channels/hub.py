"""Where a worker's connections meet its blocking service.

Messages and new conversations queue here, and all that are waiting are taken in a single transaction.
So a busy worker pays for one commit among many turns, and an idle one answers at once.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from logging import DEBUG, ERROR, INFO
from typing import Any, TypeAlias, TypeVar

from daogou.channels import metrics
from daogou.channels.json_log import log
from daogou.channels.limits import Rate, Seats
from daogou.dialogue.engine import MAX_MESSAGE_LENGTH, Turn
from daogou.store.conversations import Opening
from daogou.store.database import WouldWait
from daogou.store.refusal import Refusal
from daogou.store.service import SYNC_SECONDS, Service
from daogou.store.turns import Answer, Message

T = TypeVar("T")
_Job: TypeAlias = Message | Opening
_Outcome: TypeAlias = Answer | Exception | None

_BATCH = 32
# It takes this many passes of the event loop to bring a message from its socket to the queue.
_QUIET_PASSES = 3
_PATIENCE_SECONDS = 15
_PURGE_SECONDS = 3600


class Hub:
    def __init__(self, service: Service) -> None:
        self.service = service
        limits = service.settings.limits

        def unless_lifted(limit: int) -> int | None:
            return limit if limits.rate_limit else None

        self.seats = Seats(limits.connections, unless_lifted(limits.connections_per_address))
        self.starts = Rate(unless_lifted(limits.conversations_per_minute), "新开对话")
        self.messages = Rate(unless_lifted(limits.messages_per_minute), "发送")
        self.resumptions = Rate(unless_lifted(limits.messages_per_minute), "重新连接")
        self.max_turns = unless_lifted(limits.turns_per_conversation)
        self._waiting: asyncio.Queue[tuple[_Job, asyncio.Future[Any]]] = asyncio.Queue()

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        with self.service, ThreadPoolExecutor(1, "turns") as thread:
            jobs = [asyncio.create_task(job) for job in (self._pump(thread), self._follow(), self._expire())]
            try:
                yield
            finally:
                for job in jobs:
                    job.cancel()

    async def say(self, message: Message) -> Answer:
        """The answer, once its turn is committed."""
        if len(message.text) > MAX_MESSAGE_LENGTH:
            raise Refusal("message_too_long", f"消息太长了，请控制在 {MAX_MESSAGE_LENGTH} 字以内。")
        self.messages.spend(message.conversation)
        arrived = time.perf_counter()
        answer: Answer = await self._in_next_batch(message)
        if answer.turn:
            _count(message, answer.turn, time.perf_counter() - arrived)
        return answer

    async def open(self, channel: str) -> Opening:
        """A new conversation, once it is committed."""
        opening = Opening(channel)
        await self._in_next_batch(opening)
        return opening

    async def run(self, blocking: Callable[[], T]) -> T:
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                return await asyncio.to_thread(blocking)
        except TimeoutError as error:
            raise _too_slow() from error

    async def _in_next_batch(self, job: _Job) -> Any:
        loop = asyncio.get_running_loop()
        pending: asyncio.Future[Any] = loop.create_future()
        self._waiting.put_nowait((job, pending))
        deadline = loop.call_later(_PATIENCE_SECONDS, lambda: _settle(pending, _too_slow()))
        try:
            return await pending
        finally:
            deadline.cancel()

    async def _pump(self, thread: ThreadPoolExecutor) -> None:
        while True:
            if not (batch := [(job, pending) for job, pending in await self._gather() if not pending.done()]):
                continue
            try:
                outcomes = await self._take_somewhere([job for job, _ in batch], thread)
            except Exception as error:
                # Those behind would each wait for the same failure in turn.
                batch += self._drain(self._waiting.qsize())
                outcomes = [error] * len(batch)
            for (_, pending), outcome in zip(batch, outcomes, strict=True):
                _settle(pending, outcome)

    async def _gather(self) -> list[tuple[_Job, asyncio.Future[Any]]]:
        """A batch, once the event loop has sent its replies and read what has arrived. It never sleeps."""
        batch, quiet = [await self._waiting.get()], 0
        while quiet < _QUIET_PASSES and len(batch) < _BATCH:
            await asyncio.sleep(0)
            more = self._drain(_BATCH - len(batch))
            batch, quiet = batch + more, 0 if more else quiet + 1
        return batch

    async def _take_somewhere(self, jobs: list[_Job], thread: ThreadPoolExecutor) -> list[_Outcome]:
        """A trip to the thread costs a tenth of the throughput, so only a batch that must wait goes."""
        try:
            return self._take(jobs, wait=False)
        except WouldWait:
            return await asyncio.wrap_future(thread.submit(self._take, jobs, wait=True))

    def _take(self, jobs: list[_Job], *, wait: bool) -> list[_Outcome]:
        messages = [job for job in jobs if isinstance(job, Message)]
        openings = [job for job in jobs if isinstance(job, Opening)]
        answers = iter(self.service.take(messages, openings, wait=wait))
        return [next(answers) if isinstance(job, Message) else None for job in jobs]

    def _drain(self, most: int) -> list[tuple[_Job, asyncio.Future[Any]]]:
        return [self._waiting.get_nowait() for _ in range(min(most, self._waiting.qsize()))]

    async def _follow(self) -> None:
        """Keep up with other workers' changes. An outage is logged when it starts and when it ends."""
        failing, edition = False, self.service.edition
        while True:
            await asyncio.sleep(SYNC_SECONDS)
            try:
                latest = await asyncio.to_thread(self.service.sync)
            except Exception as error:
                if not failing:
                    log(ERROR, "sync_failed", None if isinstance(error, Refusal) else error, cause=str(error))
                failing = True
                continue
            if failing:
                log(INFO, "sync_recovered")
            if latest is not edition:
                log(INFO, "catalogue_loaded", version=latest.version, products=len(latest.products))
            failing, edition = False, latest

    async def _expire(self) -> None:
        while True:
            try:
                while erased := await asyncio.to_thread(self.service.purge):
                    log(INFO, "conversations_expired", count=erased)
                    await asyncio.sleep(0.1)
            except Exception as error:
                log(ERROR, "expiry_failed", None if isinstance(error, Refusal) else error, cause=str(error))
            await asyncio.sleep(_PURGE_SECONDS)


def _too_slow() -> Refusal:
    return Refusal("unavailable", f"等了 {_PATIENCE_SECONDS} 秒还没有处理完，数据库可能没有响应")


def _settle(pending: asyncio.Future[Any], outcome: _Outcome) -> None:
    if pending.done():
        return
    if isinstance(outcome, Exception):
        pending.set_exception(outcome)
    else:
        pending.set_result(outcome)


def _count(message: Message, turn: Turn, seconds: float) -> None:
    metrics.turns(message.channel, turn.reply.act).inc()
    metrics.TURN_SECONDS.observe(seconds)
    if turn.verdict and turn.verdict.problematic:
        metrics.FLAGGED.inc()
    reply, ms = turn.reply, round(seconds * 1000, 1)
    log(DEBUG, "turn", conversation=message.conversation, turn=reply.turn, act=reply.act, ms=ms)
