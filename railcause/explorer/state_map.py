"""Accidents by state, on a grid of tiles."""

from railcause.explorer import address
from railcause.explorer.markup import Html, note, show, tag
from railcause.presentation.labels import counted, label
from railcause.presentation.palette import ACCENT, tint

_GRID = """
AK .  .  .  .  .  .  .  .  .  ME
.  .  .  .  .  WI .  .  .  VT NH
WA ID MT ND MN IL MI .  NY MA .
OR NV WY SD IA IN OH PA NJ CT RI
CA UT CO NE MO KY WV VA MD DE .
.  AZ NM KS AR TN NC SC DC .  .
.  .  .  OK LA MS AL GA .  .  .
HI .  .  TX .  .  .  .  FL .  .
""".split()  # noqa: SIM905


def state_map(accidents: dict[str, int]) -> None:
    most = max(accidents.values())

    def tile(code: str) -> Html:
        if code not in accidents:
            return tag("span") if code == "." else tag("span.tile", code, title=label("state", code))
        strength = 0.18 + 0.82 * accidents[code] / most
        count = accidents[code]
        return tag(
            "a.tile",
            code,
            tag("b", count if count < 1000 else f"{count / 1000:.0f}k"),
            href=address.url("accidents", state=code),
            title=f"{label('state', code)}: {counted(count, 'accident')}",
            style=f"background:{tint(ACCENT, strength)};color:{'#fff' if strength > 0.65 else 'inherit'}",
        )

    show(tag("div.map", *map(tile, _GRID)))
    if beyond := [f"{label('state', code)} {count:,}" for code, count in accidents.items() if code not in _GRID]:
        note("Not on the map: ", ", ".join(beyond))
