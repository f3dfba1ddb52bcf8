"""Runs the manual's commands and Python examples, each page in a folder of its own."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import textwrap
from contextlib import ExitStack, contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import typer

import railcause
import railreports
from commands import RAILCAUSE, free_port, listening
from commands import railcause as run
from file_formats import as_pdf, as_zip
from form54 import LEAD, table
from form55 import every_month, miles_file
from mock_publishers import accident_row, miles_row, mock_publishers
from railcause.common.resources import SAMPLES
from railcause.frontends.cli.application import app
from servers import OXIGRAPH, oxigraph_server

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)\n((?s:.*?))^```$|(?<=\n\n)((?: {4}.*\n)+)", re.MULTILINE)
EXAMPLE_PORT = "7878"


def examples(page):
    """(language, text) for each Python block, and each shell line that runs railcause or curl."""
    for language, fenced, indented in BLOCK.findall(page.read_text("utf-8")):
        if language == "python":
            yield "python", fenced
        elif language in ("sh", ""):
            lines = (fenced or textwrap.dedent(indented)).replace("\\\n", " ").splitlines()
            yield from (("sh", line) for line in lines if line.startswith(("railcause ", "curl ")))


@pytest.fixture(scope="module")
def users_folder(tmp_path_factory):
    """The files that the manual speaks of, and a store."""
    folder = tmp_path_factory.mktemp("user")
    shutil.copytree(SAMPLES, folder / "my-reports")
    report = (SAMPLES / "1941-grand-trunk.txt").read_text("utf-8")
    (folder / "2499.pdf").write_bytes(as_pdf(report))
    (folder / "more.zip").write_bytes(as_zip({"2499.txt": report}))
    (folder / "addresses.txt").write_text("https://example.org/reports/2499.pdf\n")
    (folder / "form54.csv").write_bytes(table(LEAD))
    (folder / "form55.csv").write_bytes(miles_file(*every_month("UP", [2015], 14_000_000))[1])
    shutil.copytree(ROOT / "tests" / "labelled", folder / "tests" / "labelled")
    shutil.copytree(ROOT / "ontology" / "competency", folder / "ontology" / "competency")
    railcause.open_store(folder / "railcause-store", create=True).ingest(folder / "my-reports")
    return folder


@pytest.mark.parametrize("page", [page for page in PAGES if any(examples(page))], ids=lambda page: page.name)
def test_the_examples_run(page, users_folder, tmp_path):
    folder, port = shutil.copytree(users_folder, tmp_path / "user"), free_port()
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    options = {"cwd": folder, "env": os.environ | {"PATH": path, "STREAMLIT_SERVER_HEADLESS": "true"}}
    printed = ""
    with ExitStack() as servers:
        if page.name == "study.md":
            options["env"]["RAILCAUSE_BASE_URL"] = servers.enter_context(a_whole_year_to_fetch()).url
        elif "fetch" in page.read_text("utf-8"):
            options["env"]["RAILCAUSE_BASE_URL"] = servers.enter_context(mock_publishers()).stock().url
        if page.name == "servers.md":
            if not OXIGRAPH:
                pytest.skip("Oxigraph's server is not installed")
            port = urlsplit(servers.enter_context(oxigraph_server(tmp_path / "server")).query_url).port
        for language, example in examples(page):
            text = example.replace(EXAMPLE_PORT, str(port))
            if text.startswith("curl ") and not shutil.which("curl"):
                pytest.skip("curl is not installed")
            if text.startswith(("railcause serve", "railcause app")):
                own_port = port if text.startswith("railcause serve") else free_port()
                command = [*RAILCAUSE, *shlex.split(text, comments=True)[1:], "--port", own_port]
                servers.enter_context(listening(command, own_port, **options))
                continue
            shell = [sys.executable, "-c"] if language == "python" else ["bash", "-o", "pipefail", "-c"]
            command = [*shell, text.replace("curl ", "curl --fail ")]
            done = subprocess.run(command, capture_output=True, text=True, **options)
            assert done.returncode == 0, f"{text}\n{done.stderr}"
            printed += done.stdout
    if page.name == "study.md":
        assert_the_study_is_as_told(page, printed, folder)


@contextmanager
def a_whole_year_to_fetch():
    """Every twentieth accident is one of track geometry."""
    accidents = (
        accident_row(
            n, f"2015-{(n - 1) // 100 + 1:02}-04", accidentcausecode="H702" if n % 20 else "T110", narrative=""
        )
        for n in range(1, 1201)
    )
    with mock_publishers(accidents, [miles_row(2015, month, miles=10_000_000) for month in range(1, 13)]) as site:
        site.add_raib("tarnwick")
        yield site


def assert_the_study_is_as_told(page, printed, folder):
    shown = [text for language, text, _ in BLOCK.findall(page.read_text("utf-8")) if language == "text"]
    assert [line for line in "".join(shown).splitlines() if line.removesuffix("…") not in printed] == []
    assert "Misread aspect: its share in each source" in (folder / "misread.svg").read_text("utf-8")
    assert "\nicc,misread-aspect,1,24," in (folder / "misread.csv").read_text("utf-8")
    assert railcause.open_store(folder / "study").state() in printed


def test_the_readme_shows_the_real_answer_to_its_question(elsewhere, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    _, question = next(examples(PAGES[0]))
    (shown,) = [text for language, text, _ in BLOCK.findall(PAGES[0].read_text("utf-8")) if language == "text"]
    assert run(*shlex.split(question)[1:]).stdout.rstrip() == shown.rstrip()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_the_readme_lists_the_page(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8")) if anchor else [""]
        assert anchor in [re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-") for words in headings], (file, anchor)
    assert page == PAGES[0] or f"(docs/{page.name})" in PAGES[0].read_text("utf-8")


def test_every_command_and_option_is_documented():
    manual = (ROOT / "docs" / "commands.md").read_text("utf-8")
    for name, command in typer.main.get_command(app).commands.items():
        (row,) = [line for line in manual.splitlines() if re.match(rf"\| (?:`[^|]*`, )?`{name}\b", line)]
        parameters = [p for each in (command, *getattr(command, "commands", {}).values()) for p in each.params]
        options = {option for p in parameters for option in p.opts if option.startswith("--")} - {"--store"}
        assert {option for option in options if f"`{option}`" not in row} == set(), name


def test_the_whole_public_surface_is_documented(samples):
    manual = (ROOT / "docs" / "api.md").read_text("utf-8")
    for package in (railcause, railreports):
        assert all(getattr(package, name) for name in package.__all__)
    members = [name for owner in (samples, samples.corrections) for name in dir(owner) if not name.startswith("_")]
    names = [*railcause.__all__, *railreports.__all__, *members]
    assert [name for name in names if not re.search(rf"`{name}\b", manual)] == []
