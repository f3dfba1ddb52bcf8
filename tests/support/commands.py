"""Runs the real command, in this process or in one of its own."""

import csv
import io
import runpy
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from unittest import mock

RAILCAUSE = [sys.executable, "-m", "railcause"]


def railcause(*arguments, expect=0):
    """In this process, whose reader and query worker have already started. Not for `app` or `serve`."""
    command, status = ["railcause", *map(str, arguments)], 0
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2)]
    with mock.patch("sys.argv", command), redirect_stdout(streams[0]), redirect_stderr(streams[1]):
        try:
            runpy.run_module("railcause", run_name="__main__")
        except SystemExit as stop:
            status = stop.code or 0
    for stream in streams:
        stream.seek(0)
    return _checked(subprocess.CompletedProcess(command, status, *(stream.read() for stream in streams)), expect)


def railcause_process(*arguments, expect=0, **options):
    """For what only a fresh process shows: its imports, limits, locks and environment."""
    done = subprocess.run([*RAILCAUSE, *map(str, arguments)], capture_output=True, encoding="utf-8", **options)
    return _checked(done, expect)


def _checked(done, expect):
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == expect, done.stderr
    return done


def query_rows(*arguments, run=railcause):
    return list(csv.DictReader(io.StringIO(run("query", *arguments, "--format", "csv").stdout)))


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def listening(command, port, **options):
    """Run a server until the block ends, and yield its address once it takes connections."""
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL} | options
    server = subprocess.Popen(list(map(str, command)), **options)
    try:
        for _ in range(1200):
            assert server.poll() is None, "the server stopped"
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        server.terminate()
        try:
            server.wait(20)
        except subprocess.TimeoutExpired:
            server.kill()
            server.wait()
