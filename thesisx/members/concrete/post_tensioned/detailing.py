"""The tendons and bonded bars of a post-tensioned slab: their stress, their cover and their fit."""

from thesisx.inputs.gravity.concrete_prestressed import PostTensionedSlab
from thesisx.mechanics.statics import GEOMETRY
from thesisx.members.concrete import code_limits
from thesisx.members.concrete.post_tensioned.flexure import Bonded
from thesisx.members.concrete.post_tensioned.frame import TendonFrame
from thesisx.recording.work import Work
from thesisx.standards.aci318 import ACI318, limits, load_balancing, prestress, slabs, unbonded
from thesisx.standards.rebar import BARS
from thesisx.units import inch
from thesisx.working.results import Result
from thesisx.working.text import prose

_USUAL_BAR = BARS[4]


def check_tendons(work: Work, slab: PostTensionedSlab, frame: TendonFrame, f_pi: Result) -> None:
    f_pu = prestress.STRAND_STRENGTH
    most = unbonded.greatest_initial_share(work.sheet.edition(ACI318)) * f_pu
    holds = bool(f_pi.value <= most * (1 + 1e-9))
    reason = prose("It is {f_pi}, and may be {most} at most", f_pi=f_pi, most=most)
    what = "stress in the tendons at transfer"
    if holds:
        work.verdict("strand_stress", what, True, reason, unbonded.STRESSING)
    else:
        work.check("strand_stress", what, f_pi, most, unbonded.STRESSING)
    if holds and f_pi.value > unbonded.AFTER_SEATING * f_pu:
        work.sheet.warn(
            prose(
                "{it}: a mean stress of {f_pi} at transfer is more than friction and the seating "
                "of the anchors usually leave. Check effective_stress and losses.",
                it=work.label,
                f_pi=f_pi,
            )
        )
    heights = [*frame.midspan_heights, *(slab.thickness - frame.heights.value)]
    least = limits.least_prestressed_cover(work.sheet.given(slab, "exposure").value)
    cover = round((min(heights) - work.sheet.given(slab, "strand").value / 2).to(inch), 9)
    code_limits.check_cover(work, cover, least, "tendon_cover", "the tendons")
    code_limits.check_cover(work, slab.cover, least)
    code_limits.check_strength(work, slab.strength)
    code_limits.check_strength(
        code_limits.about(work, "at transfer"), slab.transfer_strength, name="transfer_strength"
    )
    code_limits.check_yield(work, slab.fy)
    if len(frame.spans) == 1:
        work.sheet.unused(slab, "tendon_top", "a single span has no column between its ends")


def top_bars(work: Work, slab: PostTensionedSlab, least: Result) -> Bonded:
    c_c, f_y = work.given(slab, "cover", "fy")
    if (bars := slab.top_bars) is None:
        return Bonded("top_bars", least, _USUAL_BAR, False, c_c, f_y)
    A_s = work.step("As_top", slabs.provided_steel, about="top", n=bars.count, A_b=bars.bar.area)
    work.check("top_steel", "bonded steel over a column", least, A_s, load_balancing.BONDED_STEEL)
    fewest = unbonded.FEWEST_TOP_BARS
    reason = f"It has {bars.count}, and needs {fewest} or more"
    work.verdict("top_bars", "number of top bars", bars.count >= fewest, reason, unbonded.TOP_BARS)
    # They lie within 1.5 h of the column's faces.
    band = 3 * slab.thickness + next((c for c in (slab.c2, slab.c1) if c is not None), 0 * inch)
    spacing = band / max(bars.count - 1, 1)
    code_limits.check_spacing(
        code_limits.about(work, "over a column"), bars.bar, spacing, "top_spacing"
    )
    return Bonded("top_bars", A_s, bars.bar, True, c_c, f_y)


def bottom_bars(work: Work, slab: PostTensionedSlab, least: Result) -> Bonded:
    c_c, f_y, b = work.given(slab, "cover", "fy", "width")
    if (bars := slab.bottom_bars) is None:
        # The least grows with the load, so counting on it would let more load cure a failure.
        title = "Bonded bottom steel that the file gives"
        none = work.value("As_bottom", 0 * inch**2, title, "A_s", GEOMETRY)
        return Bonded("bottom_bars", none, _USUAL_BAR, False, c_c, f_y, least)
    n = work.step("n_bottom", slabs.bars_in_strip, about="bottom", b=b, s=bars.spacing)
    A_s = work.step("As_bottom", slabs.provided_steel, about="bottom", n=n, A_b=bars.bar.area)
    work.check("bottom_steel", "bonded steel in a span", least, A_s, load_balancing.BONDED_STEEL)
    code_limits.check_spacing(
        code_limits.about(work, "in a span"), bars.bar, bars.spacing, "bottom_spacing"
    )
    return Bonded("bottom_bars", A_s, bars.bar, True, c_c, f_y)
