"""What one failure mode is taken to lead to, where the report does not say."""

from collections.abc import Iterator

from railreports.data_files import load_table
from railreports.records import Link


def usual_effects(mode: str) -> list[str]:
    rules = load_table("extract/causes/domain_rules")["rules"]
    return [effect for rule in rules if mode in rule["from"] for effect in rule["to"]]


def links_by_rule(ids: dict[str, str]) -> Iterator[Link]:
    """`ids` has the causal factor of each mode."""
    for rule in load_table("extract/causes/domain_rules")["rules"]:
        effect = next((mode for mode in rule["to"] if mode in ids), None)
        for cause in rule["from"]:
            if effect and cause in ids:
                yield Link(ids[cause], ids[effect], "rule", rule=rule["rule"])
