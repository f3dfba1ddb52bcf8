from railreports.models.encoder import STANCES
from railreports.models.taxonomy import mode_entries
from training.examples import labelled_reports
from training.passages import SEGMENT_LABELS, real_passages


def test_the_labels_of_segments_still_find_their_passages(corpus):
    reports = list(labelled_reports(corpus))[::12]
    files = {report.labels.file for report in reports}
    lines = [line for path in SEGMENT_LABELS.glob("*.tsv") for line in path.read_text().splitlines()]
    passages = [passage for report in reports for passage in real_passages(report)]
    assert len(passages) >= 0.95 * sum(line.partition("\t")[0] in files for line in lines) > 0
    for passage in passages:
        assert passage.stance in STANCES and set(passage.truth) <= set(mode_entries())
        assert all(max(link) < len(passage.segments) for link in passage.links)
