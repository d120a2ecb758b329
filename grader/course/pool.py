"""Runs jobs on all cores, gives the results back in order, and outlives a worker that dies."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

from grader.course.graded import Graded
from grader.course.worker import Job, Worker
from grader.grading.assignment.load import read_assignment

_CHUNK_JOBS = 32
_CHUNK_BYTES = 1_000_000
_worker: Worker | None = None


def _start(path: Path, with_pages: bool) -> None:
    """Each process reads the assignment itself, so that this works under `spawn` too."""
    global _worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    _worker = Worker(read_assignment(path, validate=False), with_pages)
    # Nearly all garbage here is freed by counting; the cycle collector would only walk the caches.
    gc.freeze()
    gc.set_threshold(200_000)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(jobs: list[Job]) -> list[Graded]:
    assert _worker
    return [_worker.grade(job) for job in jobs]


def _chunks(jobs: Iterable[Job], most: int) -> Iterator[list[Job]]:
    chunk, size = [], 0
    for job in jobs:
        chunk.append(job)
        size += sum(file.size for file in job.files)
        if len(chunk) >= most or size >= _CHUNK_BYTES:
            yield chunk
            chunk, size = [], 0
    if chunk:
        yield chunk


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    def __init__(self, path: Path, local: Worker, processes: int) -> None:
        self.path, self.local = path, local
        self.processes = min(processes, 61)  # Windows can wait on no more

    def _executor(self, processes: int) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(
            processes, initializer=_start, initargs=(self.path, self.local.with_pages)
        )

    def map(self, jobs: Iterable[Job], count: int) -> Iterator[Graded]:
        """Only a few chunks are under way at a time, so memory does not grow with the class."""
        chunks = _chunks(jobs, min(_CHUNK_JOBS, count // (4 * self.processes) + 1))
        waiting: deque[list[Job]] = deque()
        while True:
            try:
                yield from self._in_parallel(chunks, waiting, min(self.processes, max(count, 1)))
                return
            except BrokenProcessPool:
                yield from self._one_by_one([job for chunk in waiting for job in chunk])
                waiting.clear()

    def _in_parallel(
        self, chunks: Iterator[list[Job]], waiting: deque[list[Job]], processes: int
    ) -> Iterator[Graded]:
        executor = self._executor(processes)
        futures: deque[Future[list[Graded]]] = deque()
        try:
            while True:
                while len(futures) < 4 * processes and (chunk := next(chunks, None)):
                    waiting.append(chunk)
                    futures.append(executor.submit(_run, chunk))
                if not futures:
                    return
                done = futures.popleft().result()
                waiting.popleft()
                yield from done
        finally:
            executor.shutdown(cancel_futures=True)

    def _one_by_one(self, jobs: list[Job]) -> Iterator[Graded]:
        """A death takes the whole pool down, so its work is done again alone, to find the cause."""
        executor = self._executor(1)
        try:
            for job in jobs:
                try:
                    (graded,) = executor.submit(_run, [job]).result()
                except BrokenProcessPool:
                    graded = self.local.lost(job)
                    executor.shutdown()
                    executor = self._executor(1)
                yield graded
        finally:
            executor.shutdown()
