import numpy as np

from railreports.models.classifier import WEIGHTS, Classifier
from railreports.models.linear import load_model
from railreports.models.taxonomy import mode_entries
from training.examples import invented_examples
from training.fitting import Lexicon, fit


def test_training_is_repeatable_and_survives_saving(tmp_path):
    everything = list(invented_examples())
    firsts = {mode: example for example in everything for mode, truth in example.truth.items() if truth == 1}
    examples = [*firsts.values(), *everything[::40], *[one for one in everything if one.truth == {"fatigue": 1}][:20]]
    lexicon = Lexicon.of([example.text for example in examples])
    model = fit(examples, lexicon)
    assert np.array_equal(model.weights, fit(examples, lexicon).weights)
    model.save(tmp_path / "model.npz")
    (label, *_) = Classifier(load_model(tmp_path / "model.npz")).labels("The engineer was asleep from fatigue.", 0.3)
    assert label.mode == "fatigue"


def test_the_shipped_model_knows_todays_modes():
    assert set(mode_entries()) - set(load_model(WEIGHTS["findings"]).modes) == {
        "unclassified",
        "disputed-aspect",
        "impairment",
    }
    assert {mode for example in invented_examples() for mode in example.truth} <= set(mode_entries())
