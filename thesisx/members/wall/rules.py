"""The rules for each material, but for bending and the ends of concrete walls. Shear is first."""

from thesisx.members.wall import concrete, fit, joints, masonry, slenderness
from thesisx.members.wall.limit_states import Rule

RULES: dict[str, tuple[Rule, ...]] = {
    material: (*own, joints.RULES[material], *slenderness.RULES[material], fit.RULE)
    for material, own in (("concrete", concrete.RULES), ("masonry", masonry.RULES))
}
