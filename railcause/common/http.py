"""What every use of HTTP shares."""

import requests

from railcause.common.resources import VERSION

USER_AGENT = f"railcause/{VERSION}"


class Session(requests.Session):
    """It says who it is, follows no redirect by itself, and sends no credentials that it was not given."""

    def __init__(self) -> None:
        super().__init__()
        self.headers["User-Agent"] = USER_AGENT
        self.auth = lambda request: request  # with no `auth` at all, requests would take one from ~/.netrc

    def get_redirect_target(self, resp: requests.Response) -> None:
        return None


def media_type(content_type: str) -> str:
    return content_type.partition(";")[0].strip().lower()


def root_cause(error: BaseException) -> str:
    while cause := error.__cause__ or error.__context__:
        error = cause
    return error.strerror.lower() if isinstance(error, OSError) and error.strerror else "no whole HTTP answer came"
