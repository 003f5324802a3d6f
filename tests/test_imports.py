from graphlib import TopologicalSorter

import grimp


def test_no_modules_import_each_other_in_a_circle():
    """Late imports and those behind TYPE_CHECKING count too."""
    graph = grimp.build_graph("carbonpress", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # a circle raises, and is named
    assert order.index("carbonpress.core.problems") < order.index("carbonpress.workflows.build")
