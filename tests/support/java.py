import pytest

from railcause.graph.checking.reasoner import has_java

needs_java = pytest.mark.skipif(not has_java(), reason="HermiT needs java on the PATH")
