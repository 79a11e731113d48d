"""Attributes that released notebooks and programs reach, and that the package has no use for."""

from thesisx.members.concrete.post_tensioned.slab import PostTensioned
from thesisx.studies.analysis import Analysis
from thesisx.working.results import Result


def _steel_steps(slab: PostTensioned) -> list[Result]:
    """The bonded steel and the strength that it gives, as one run of working."""
    flexure = [step for each in slab.flexure for step in each.steps]
    return [*slab.bonded_steps, *flexure, *slab.shear_steps, *slab.deflection_steps]


def keep_former_attributes() -> None:
    for owner, name, attribute in (
        (PostTensioned, "steel_steps", property(_steel_steps)),
        (Analysis, "stories", property(lambda analysis: analysis.model.stories)),
        (Analysis, "carrying", Analysis.with_overrides),
    ):
        setattr(owner, name, attribute)
