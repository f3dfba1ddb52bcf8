"""robots.txt, by RFC 9309. The standard library's parser knows no wildcards, and takes the first rule that fits."""

import re
from fnmatch import fnmatchcase
from urllib.parse import unquote, urlsplit

_AGENT = "railcause"


class Robots:
    def __init__(self, text: str = "") -> None:
        groups = _groups(text)
        lines = groups.get(_AGENT, groups.get("*", []))
        self._rules = [(path, name == "allow") for name, path in lines if name != "crawl-delay" and path]
        delays = (value for name, value in lines if name == "crawl-delay" and re.fullmatch(r"\d+(\.\d+)?", value))
        self.delay = max(map(float, delays), default=0.0)

    def allows(self, url: str) -> bool:
        """The longest rule that fits decides, and of two as long, the one that allows."""
        parts = urlsplit(url)
        target = unquote((parts.path or "/") + (f"?{parts.query}" if parts.query else ""))
        fitting = ((len(path), allows) for path, allows in self._rules if fnmatchcase(target, _as_glob(path)))
        return max(fitting, default=(0, True))[1]


def _groups(text: str) -> dict[str, list[tuple[str, str]]]:
    groups: dict[str, list[tuple[str, str]]] = {}
    agents: set[str] = set()
    has_rules = False
    for line in text.splitlines():
        name, _, value = line.partition("#")[0].partition(":")
        name, value = name.strip().lower(), value.strip()
        if name == "user-agent":
            agent = value.partition("/")[0].lower()
            agents, has_rules = {agent} if has_rules else agents | {agent}, False
            groups.setdefault(agent, [])
        elif name in ("allow", "disallow", "crawl-delay"):
            has_rules = True
            for agent in agents & {_AGENT, "*"}:
                groups[agent].append((name, value))
    return groups


def _as_glob(path: str) -> str:
    return re.sub(r"[?\[]", r"[\g<0>]", unquote(path.removesuffix("$"))) + ("" if path.endswith("$") else "*")
