from railcause.graph.glossary import classes, properties, subclasses


def test_kinds_and_defined_classes_stand_under_what_they_narrow():
    assert {"Collision", "SignalOverrunAccident"} <= {entry.name for entry in subclasses("Accident")}
    assert [entry.name for entry in subclasses("Factor")] == ["CausalFactor"]


def test_axioms_are_put_into_words():
    causal = next(entry for entry in classes() if entry.name == "CausalFactor")
    assert causal.equivalent_to == "Factor and (role some CausalRole) and (basis some CountedBasis)"
    leads = next(entry for entry in properties() if entry.name == "leadsTo")
    assert (leads.range, leads.axioms) == ("Factor or Accident", ("asymmetric", "irreflexive"))
