"""Where the exact methods come from."""

SEPARATORS = "Berry, Bordat, Cogis: Generating all the minimal separators of a graph"
PARALLEL_SEPARATORS = "Parra, Scheffler: Characterizations and algorithmic applications of chordal graph embeddings"
BLOCKS = (
    "Bouchitté, Todinca: Treewidth and minimum fill-in: grouping the minimal separators; "
    "Tamaki: Positive-instance driven dynamic programming for treewidth"
)
BLOCK_COMPLEXITY = "Exponential in the size of the largest atom"
BLOCK_DEPARTURES = (
    "The search finds separators, bags and blocks together, and the steps then tell them one kind after the other. "
    "Of each separator's blocks, the one on the root's side is never needed. An atom of more than 12 vertices is "
    "first cut at safe separators, and only what could beat a greedy triangulation is listed. The certificate "
    "checks optimality on graphs of up to 12 vertices."
)
