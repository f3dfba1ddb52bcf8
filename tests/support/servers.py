"""Real SPARQL servers, on free loopback ports, for as long as a `with` block lasts."""

import shutil
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from commands import free_port, listening

OXIGRAPH = shutil.which("oxigraph", path=Path(sys.executable).parent) or shutil.which("oxigraph")
VIRTUOSO = shutil.which("virtuoso-t")
_VIRTUOSO_ACCOUNT = ("dba", "dba")  # every new database has it

_VIRTUOSO_SETTINGS = """\
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
CaseMode = 2
CheckpointInterval = 0
NumberOfBuffers = {buffers}
MaxDirtyBuffers = {dirty_buffers}
TransactionAfterImageLimit = {transaction_bytes}
DirsAllowed = {allowed_dirs}
[HTTPServer]
ServerPort = 127.0.0.1:{http_port}
ServerRoot = .
ServerThreads = 4
[SPARQL]
ResultSetMaxRows = {result_cap}
"""


@dataclass(frozen=True)
class Server:
    query_url: str
    graph_store_url: str
    update_url: str
    account: tuple[str, str] | None = None  # the user and password that may write
    sql_port: int | None = None

    def sql(self, statements):
        """Run statements in Virtuoso's SQL client, as its bulk loader needs, and return what it prints."""
        command = ["isql-vt", f"127.0.0.1:{self.sql_port}", *self.account]
        done = subprocess.run(command, input=statements, capture_output=True, text=True, check=True)
        assert "*** Error" not in done.stdout + done.stderr, done.stdout + done.stderr
        return done.stdout


@contextmanager
def oxigraph_server(folder, *options):
    port = free_port()
    Path(folder).mkdir(parents=True, exist_ok=True)
    with listening([OXIGRAPH, "serve", "--location", folder, "--bind", f"127.0.0.1:{port}", *options], port) as address:
        yield Server(f"{address}/query", f"{address}/store", f"{address}/update")


@contextmanager
def virtuoso_server(folder, *, buffers=10_000, result_cap=10_000, allowed_dirs=(), transaction_bytes=50_000_000):
    """A buffer holds 8 KB. The bulk loader may read `folder` and the `allowed_dirs`."""
    folder, http_port, sql_port = Path(folder), free_port(), free_port()
    while sql_port == http_port:
        sql_port = free_port()
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "virtuoso.ini").write_text(
        _VIRTUOSO_SETTINGS.format(
            sql_port=sql_port, http_port=http_port, buffers=buffers, dirty_buffers=buffers * 3 // 4,
            result_cap=result_cap, transaction_bytes=transaction_bytes,
            allowed_dirs=", ".join(map(str, (".", folder.absolute(), *allowed_dirs))),
        )
    )  # fmt: skip
    # It opens the HTTP port last.
    with listening([VIRTUOSO, "-f", "-c", "virtuoso.ini"], http_port, cwd=folder):
        address = f"http://127.0.0.1:{http_port}"
        yield Server(
            f"{address}/sparql", f"{address}/sparql-graph-crud-auth", f"{address}/sparql-auth", _VIRTUOSO_ACCOUNT,
            sql_port,
        )  # fmt: skip
