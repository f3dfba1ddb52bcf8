"""python -m training.cross_check CORPUS: checks the ICC reader's causes in TSB analyses against the findings."""

import argparse
import re
from pathlib import Path

from railreports import read_text
from railreports.files.decode import decode
from railreports.scoring import LABELS, load_labels

_ANALYSIS = re.compile(r"(?ms)^(?:[\d.]+\s+)?Analysis\s*$(.{500,}?)^(?:[\d.]+\s+)?(?:Findings|Conclusions)")
_FRONT = """INTERSTATE COMMERCE COMMISSION

On May 4, 1961, there was a derailment on the Erie Railroad at Orrin, Ohio, which resulted in the injury of 1 employee.

Discussion

"""


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.cross_check", description=__doc__)
    parser.add_argument("corpus", type=Path)
    folder = parser.parse_args().corpus / "tsb"
    analyses, borne_out = 0, []
    for labels in load_labels(folder / LABELS):
        if found := _ANALYSIS.findall(decode(labels.file, (folder / labels.file).read_bytes())):
            analyses += 1
            choices = (choice for finding in labels.findings or () for choice in (*finding.modes, *finding.optional))
            allowed = {mode for choice in choices for mode in choice.split("|")}
            causes = (factor for factor in read_text(_FRONT + found[-1]).factors if factor.is_causal)
            borne_out += [not allowed.isdisjoint((factor.mode, *factor.broader)) for factor in causes]
    print(f"{analyses} analyses: the findings bear out {sum(borne_out)} of {len(borne_out)} causes")


if __name__ == "__main__":
    main()
