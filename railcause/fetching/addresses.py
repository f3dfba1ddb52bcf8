"""Which addresses may be asked, and where `--base-url` sends them."""

import ipaddress
import socket
from dataclasses import dataclass
from urllib.parse import urljoin, urlsplit

from requests.utils import requote_uri

from railcause.common.errors import UsageError
from railcause.fetching.errors import Failure

BASE_URL_VARIABLE = "RAILCAUSE_BASE_URL"
_LONGEST = 2000


def resolved(link: str, page: str = "") -> str:
    """The whole address behind a link, quoted as it will be sent. Raises `Failure` unless it is plain http(s)."""
    try:
        parts = urlsplit(requote_uri(urljoin(page, link.strip())))
        is_valid = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        raise Failure("a link is no web address") from None
    if "@" in parts.netloc:  # it is not repeated, and would otherwise end up in citations
        raise Failure("an address may not hold a user or password")
    if not is_valid or "\\" in link or "%" in parts.netloc or len(link) > _LONGEST:
        raise Failure(f"{link[:100]!r} is no http or https address")
    return parts._replace(fragment="").geturl()


def host_of(url: str) -> str:
    return urlsplit(url).hostname or ""


def origin_of(url: str) -> str:
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc.lower()}"


def checked_base(url: str) -> str:
    try:
        base = resolved(url)
        if base.rstrip("/").lower() == origin_of(base):
            return origin_of(base)
    except Failure:
        pass
    raise UsageError("the base URL must be a scheme and a host with no path or password, such as http://127.0.0.1:8000")


def is_own_computer(url: str) -> bool:
    try:
        return ipaddress.ip_address(host_of(url)).is_loopback
    except ValueError:
        return host_of(url) == "localhost"


def _is_private(host: str) -> bool:
    try:
        return not all(ipaddress.ip_address(found[4][0]).is_global for found in socket.getaddrinfo(host, None))
    except (OSError, ValueError):  # the request will say so, unless a proxy knows the name
        return False


@dataclass(frozen=True)
class Reach:
    """Where one publisher's requests may go."""

    domains: tuple[str, ...] = ()  # none for the user's own list, which may name any
    base: str | None = None

    def place(self, url: str) -> str:
        """The address to ask in place of this one."""
        url = resolved(url)
        host = host_of(url)
        if self.base and host == host_of(self.base) and self.domains:
            return url
        if self.domains and not any(f".{host}".endswith(f".{domain}") for domain in self.domains):
            raise Failure(f"{url} is not on the publisher's own hosts, so it was not asked; --urls takes any address")
        return self.base + url[len(origin_of(url)) :] if self.base else url

    def redirected(self, url: str, location: str) -> str:
        target = self.place(resolved(location, url))
        if url.startswith("https:") and not target.startswith("https:"):
            raise Failure(f"{url} redirects to {target}, which is not encrypted")
        if host_of(target) != host_of(url) and _is_private(host_of(target)) and not _is_private(host_of(url)):
            raise Failure(f"{url} redirects to {target}, which is on a private network")
        return target
