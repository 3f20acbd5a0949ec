"""Names that some format would take for markup, a command or a formula."""

import networkx as nx

import mintri_viz as mv

AWKWARD = ["</script>", "<a href=x>", "$x_1$", "50%", "\\input", "=1+1", "**a**", "Zoë", "Жук", "漢字"]


def awkward_run():
    return mv.record("lb-treedecomp", nx.cycle_graph(AWKWARD))
