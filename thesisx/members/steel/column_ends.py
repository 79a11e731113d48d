"""What passes between a listed column and a connection on it."""

from thesisx.mechanics.statics import STATICS
from thesisx.members.combinations import least_dead_factor
from thesisx.members.steel.bounds import check_bound
from thesisx.members.steel.column import Column
from thesisx.members.steel.joint import ROUNDED, Joint
from thesisx.standards.aisc360 import interaction, splice
from thesisx.working.results import Result, value_of
from thesisx.working.text import prose


def check_column_load(joint: Joint, column: Column | None, P_r: Result) -> None:
    """The column must have been checked for at least the force that the connection puts in it."""
    if not column or column.method != joint.method:
        return
    name, title = "column_load", f"Column {column.name} under this load"
    if ROUNDED * P_r.value <= column.P_foot.value:
        joint.verdict(name, title, True, "It is checked for at least as much", STATICS)
    elif P_r.value > column.story.P_c.value:
        joint.check(name, title, P_r, column.story.P_c, STATICS)
    else:
        template = "It gets {P} here, but is checked for {Q}. Give it that load."
        joint.incomplete(name, title, prose(template, P=P_r, Q=column.P_foot), STATICS)


def least_axial_load(joint: Joint, column: Column | None, P_r: Result) -> Result:
    """What is sure to act with the column's moment: its dead load, if the file gives that."""
    if not (column and column.foot.service) or joint.connection.gives("axial"):
        return P_r
    gamma_D, P_D = joint.keep(least_dead_factor(joint.sheet, joint.method)), column.foot.service.D
    return joint.step("P_min", splice.dead_compression, gamma_D=gamma_D, P_D=P_D)


def check_end_shear(joint: Joint, column: Column, P_min: Result, is_pinned: bool = False) -> None:
    """The shear that goes with the column's greater moment, across a joint that bears."""
    M = max(column.moments.values(), key=value_of)
    provision = interaction.pinned_shear if is_pinned else interaction.column_shear
    V_r = joint.step("Vr", provision, M=M, L=column.story.L)
    title = "Shear across the joint"
    if joint.connection.gives("shear_strength"):
        joint.check("shear", title, V_r, joint["shear_strength"], STATICS)
        return
    V_f = joint.step("Vf", splice.friction, own_symbols=["P_min"], P_min=P_min)
    remedy = "Give shear_strength, that of the parts that carry it."
    check_bound(joint, "shear", title, V_r, V_f, STATICS, "By friction alone", remedy)


def leave_shear_out(joint: Joint) -> None:
    joint.omitted.append("shear, since no listed column bends here")
    joint.sheet.unused(joint.connection, "shear_strength", "no listed column bends here")
