"""Block-on-ring volume loss: a whole tribosheet plugin."""

from tribosheet.maths import asin, per, sin
from tribosheet.plugin import (
    Case,
    Inputs,
    Method,
    Quantity,
    Refusal,
    Sheet,
    Source,
    Symbol,
    _,
    hookimpl,
)

GEOMETRY = Source(_("Geometry of a circular segment"), evidence="recomputed")

D = Symbol("D", "D", "mm", _("Ring diameter"))
t = Symbol("t", "t", "mm", _("Block width, along the ring's axis"))
b = Symbol("b", "b", "mm", _("Mean width of the block's scar"))
dm = Symbol("dm", "Δm", "mg", _("Mass lost by the ring"))
rho = Symbol("rho", "ρ", "g/cm3", _("Density of the ring"))
theta = Symbol("theta", "θ", "rad", _("Angle that the scar spans"))
V_block = Symbol("V_block", "V_block", "mm3", _("Volume lost by the block"), "lower")
V_ring = Symbol("V_ring", "V_ring", "mm3", _("Volume lost by the ring"), "lower")


class Specimens(Inputs):
    ring_diameter = Quantity(D, above=0)
    block_width = Quantity(t, above=0)
    scar_width = Quantity(b, at_least=0)
    ring_mass_loss = Quantity(dm)
    ring_density = Quantity(rho, above=0)


def volume_loss(s: Sheet, x: Specimens) -> None:
    if (x.scar_width >= x.ring_diameter).holds:
        raise Refusal("the scar is wider than the ring", "Check both.", at=x.scar_width)
    s.assume(_("The scar has the ring's radius and crosses the block's whole width."))
    angle = s.step(theta, 2 * asin(x.scar_width / x.ring_diameter), source=GEOMETRY)
    segment = x.ring_diameter**2 * x.block_width / 8 * (angle - sin(angle))
    s.headline(s.step(V_block, segment, source=GEOMETRY))
    gained = _("The ring gained mass by transfer, so it has no volume loss.")
    if s.check(_("The ring lost mass"), x.ring_mass_loss >= 0, gained):
        volume = x.ring_mass_loss / per("mg", "g") / x.ring_density * per("mm3", "cm3")
        s.headline(s.step(V_ring, volume))


EXAMPLE = """
inputs:
  ring_diameter: 34.99 mm
  block_width: 6.35 mm
  scar_width: 2 mm
  ring_mass_loss: 1.2 mg
  ring_density: 7.8 g/cm3
"""
# The scar's depth, integrated numerically over its width; and 1.2 / 7.8.
CLAIMS = "claims: {V_block: {value: 0.242211 mm3, tolerance: 0.01 %}, V_ring: 0.153846 mm3}"


@hookimpl
def tribosheet_methods() -> list[Method[Specimens]]:
    method = Method(
        id="astm-g77",
        title=_("Block-on-ring volume loss"),
        purpose=_("The wear in a test after ASTM G77, whose text was not seen."),
        inputs=Specimens,
        run=volume_loss,
        results=(V_block, V_ring),
        example=EXAMPLE,
        cases=[Case(_("A scar of 2 mm"), "recomputed", GEOMETRY, EXAMPLE + CLAIMS)],
    )
    return [method]
