from collections import defaultdict

import pytest
from matplotlib.colors import to_rgb

from mintri_viz.core.roles import ROLES
from mintri_viz.render.style.palette import LOOKS, THEMES, look_of


def contrast(one, other):
    """As WCAG 2 defines it."""

    def luminance(colour):
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in to_rgb(colour))
        return 0.2126 * r + 0.7152 * g + 0.0722 * b

    low, high = sorted(map(luminance, (one, other)))
    return (high + 0.05) / (low + 0.05)


def test_every_role_has_a_look():
    assert set(LOOKS) == set(ROLES)


@pytest.mark.parametrize("theme", THEMES)
def test_text_and_lines_meet_wcag_aa(theme):
    colours, faults = THEMES[theme], []
    for name, role in ROLES.items():
        look = look_of(role.target, [name])
        if look.text and contrast(colours[look.text], colours[look.fill or look.halo or "paper"]) < 4.5:
            faults.append(f"the text of {name}")
        # These two are meant to fade: what they say is said by other marks too.
        if name != "removed-edge":
            lines = filter(None, (look.line, look.ring, look.outer_ring))
            faults += [f"a line of {name}" for line in lines if contrast(colours[line], colours["paper"]) < 3]
    assert faults == []


def test_the_roles_of_a_step_differ_by_more_than_hue():
    forms = defaultdict(list)
    vertex_roles = [
        "numbered",
        "neighbour",
        "candidate",
        "reached",
        "blocked",
        "current",
        "separator",
        "missed",
        "extra",
    ]
    for name in [*vertex_roles, "fill", "new-fill", "missing", "present", "path", "current-edge", "redundant"]:
        look = look_of(ROLES[name].target, [name])
        form = look.shape, look.dash, look.sign, look.size, bool(look.ring), bool(look.halo), round(look.width / 1.5)
        forms[form].append(name)
    assert [names for names in forms.values() if len(names) > 1] == []
