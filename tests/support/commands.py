"""Runs the real command in a process of its own."""

import csv
import io
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

RAILCAUSE = [sys.executable, "-m", "railcause"]


def railcause(*arguments, expect=0, **options):
    done = subprocess.run([*RAILCAUSE, *map(str, arguments)], capture_output=True, encoding="utf-8", **options)
    assert "Traceback" not in done.stderr, done.stderr
    assert done.returncode == expect, done.stderr
    return done


def query_rows(*arguments):
    return list(csv.DictReader(io.StringIO(railcause("query", *arguments, "--format", "csv").stdout)))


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
