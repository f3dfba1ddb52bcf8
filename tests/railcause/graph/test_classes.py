from railcause.graph.classes import class_tree


def test_the_class_tree_nests_kinds_and_defined_classes_under_accident():
    accident = next(entry for entry in class_tree() if entry.label == "accident")
    children = {child.label: child for child in accident.children}
    assert "side collision" in [child.label for child in children["collision"].children]
    assert "signal overrun" in children
