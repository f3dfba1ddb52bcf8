from railcause.presentation.labels import label


def test_ids_get_labels_and_other_text_stays():
    assert label("safeguard", "train-control") == "automatic train control"
    assert label("state", "OH") == "Ohio"
    assert label("cause", "A worn rail") == "A worn rail"
