"""The gravity chapter's sections on concrete columns, slabs and planks."""

from collections.abc import Iterator

from thesisx.display.blocks import Label
from thesisx.display.gravity import concrete, concrete_figures
from thesisx.display.tables import checks_table, values_table
from thesisx.studies.gravity import GravityStudy


def concrete_columns(gravity: GravityStudy) -> Iterator[object]:
    if column := concrete.hardest_worked_column(gravity.members("concrete_columns")):
        yield values_table(f"Column {column.name}", column.inputs)
        yield column.loading.steps, column.axial_steps


def column_slenderness(gravity: GravityStudy) -> Iterator[object]:
    column = concrete.hardest_worked_column(gravity.members("concrete_columns"))
    if column and (bending := concrete.worse_plane(column)) and (test := bending.slenderness):
        yield test.test, concrete.slenderness_finding(bending), bending.first_order, test.steps


def column_interaction(gravity: GravityStudy) -> Iterator[object]:
    column = concrete.hardest_worked_column(gravity.members("concrete_columns"))
    if column and (bending := concrete.worse_plane(column)):
        yield None if bending.slenderness else bending.first_order
        yield concrete.column_strength(column, bending)


def column_bars(gravity: GravityStudy) -> Iterator[object]:
    if column := concrete.hardest_worked_column(gravity.members("concrete_columns")):
        yield column.detail_steps


def column_checks(gravity: GravityStudy) -> Iterator[object]:
    columns = gravity.members("concrete_columns")
    if column := concrete.hardest_worked_column(columns):
        if (other := concrete.most_loaded_column(columns)) and other is not column:
            yield Label(f"Column {other.name}"), other.loading.combined, other.axial_steps
        yield concrete.columns_table(columns)
        yield checks_table("Checks of the concrete columns", gravity.checks("concrete_columns"))


def two_way_slabs(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("two_way_slabs"):
        yield values_table(f"Slab {slab.name}", slab.inputs), slab.load_steps
        yield Label("Thickness"), slab.thickness_steps
        yield map(concrete.overhang_working, gravity.members("two_way_slabs"))


def slab_moments(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("two_way_slabs"):
        span = concrete.governing_span(slab)
        yield slab.frame.clear_spans[span], slab.M_o[span], concrete.governing_place(slab).steps
        yield Label(f"The {slab.governing.where}"), slab.shared_steps, slab.governing.steps
    for each in gravity.members("two_way_slabs"):
        yield concrete.frame_moments_table(each), concrete.strip_tables(each)


def slab_shear(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("two_way_slabs"):
        joint = concrete.worst_joint(slab.joints)
        yield Label("Across the frame"), slab.shear_steps
        yield Label(f"Punching at {joint.name}"), concrete.punching_working(joint)
        yield concrete_figures.punching_perimeter(joint)
        joints = [joint for each in gravity.members("two_way_slabs") for joint in each.joints]
        yield concrete.punching_table("Critical sections of the two-way slabs", joints)
        yield checks_table("Checks of the two-way slabs", gravity.checks("two_way_slabs"))


def post_tensioned_slabs(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("post_tensioned_slabs"):
        yield values_table(f"Slab {slab.name}", slab.inputs), slab.load_steps
        yield Label("Tendons"), slab.force_steps, concrete.balancing_table(slab)


def post_tensioned_stresses(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("post_tensioned_slabs"):
        for stage in slab.stages:
            yield Label(stage.name.capitalize()), stage.steps
        yield concrete_figures.tendon_diagram(slab)


def post_tensioned_bars(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("post_tensioned_slabs"):
        yield slab.bonded_steps


def post_tensioned_strength(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("post_tensioned_slabs"):
        yield concrete.tendon_strength(slab)


def post_tensioned_shear(gravity: GravityStudy) -> Iterator[object]:
    if slab := gravity.hardest_worked("post_tensioned_slabs"):
        yield concrete.tendon_shear(slab), Label("Deflection"), slab.deflection_steps
        checks = gravity.checks("post_tensioned_slabs")
        yield checks_table("Checks of the post-tensioned slabs", checks)


def punching(gravity: GravityStudy) -> Iterator[object]:
    joints = gravity.members("punching")
    if joint := gravity.hardest_worked("punching"):
        yield values_table(f"Slab at {joint.name}", joint.inputs), concrete.punching_working(joint)
        yield concrete.prestressed_working(joints, joint)
        for each in concrete.unlike_joints(joints, joint):
            yield concrete_figures.punching_perimeter(each)
        yield concrete.punching_table("Critical sections", joints)
        yield checks_table("Checks of punching shear", gravity.checks("punching"))


def planks(gravity: GravityStudy) -> Iterator[object]:
    if plank := gravity.hardest_worked("planks"):
        yield values_table(f"Plank {plank.name}", plank.inputs), plank.section_steps
        yield Label("Loads"), plank.load_steps


def plank_prestress(gravity: GravityStudy) -> Iterator[object]:
    if plank := gravity.hardest_worked("planks"):
        yield plank.loss_steps


def plank_stresses(gravity: GravityStudy) -> Iterator[object]:
    if plank := gravity.hardest_worked("planks"):
        yield Label("At release"), plank.release_steps, Label("In service"), plank.service_steps


def plank_strength(gravity: GravityStudy) -> Iterator[object]:
    if (plank := gravity.hardest_worked("planks")) and plank.shear:
        yield Label("Flexure"), plank.flexure_steps, Label("Shear"), plank.shear_steps
        yield concrete_figures.plank_shear_diagram(plank.name, plank.shear)


def plank_camber(gravity: GravityStudy) -> Iterator[object]:
    if plank := gravity.hardest_worked("planks"):
        yield plank.camber_steps, map(concrete.overhang_working, gravity.members("planks"))
        yield checks_table("Checks of the planks", gravity.checks("planks"))
