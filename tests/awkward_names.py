"""Names that some format would take for markup, a command or a formula."""

import networkx as nx

import mintri_viz as mv

AWKWARD = ["</script>", "<a href=x>", "$x_1$", "50%", "\\input", "=1+1", "**a**", "Zoë", "Жук", "漢字"]


def awkward_run():
    return mv.record("lb-treedecomp", nx.cycle_graph(AWKWARD))


COURSES = [
    "Algèbre linéaire II",
    "Analyse numérique",
    "Probabilités et statistiques",
    "Théorie des graphes",
    "Bases de données",
    "Systèmes d'exploitation",
    "Compilation avancée",
    "Réseaux et télécoms",
    "Intelligence artificielle",
]


def with_long_names(graph):
    """The courses, and after nine of them the same again with a number."""
    names = [COURSES[i % 9] + (f" {i // 9 + 1}" if i >= 9 else "") for i in range(len(graph))]
    return nx.relabel_nodes(graph, dict(zip(graph, names, strict=True)))
