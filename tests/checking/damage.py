"""Runs whose result is spoilt on its way out, as a faulty algorithm's would be."""

from dataclasses import replace

from mintri_viz import record
from mintri_viz.algorithms.catalogue import CATALOGUE


def damaged_run(name, graph, changes, **options):
    """`changes` are new values for the result's fields, with vertices by position."""

    def steps(*arguments, **settings):
        return replace((yield from CATALOGUE[name].steps(*arguments, **settings)), **changes)

    return record(replace(CATALOGUE[name], steps=steps), graph, **options)
