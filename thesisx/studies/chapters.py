"""The stage that completes each chapter."""

from typing import Any

from thesisx.chapters import TITLES
from thesisx.studies.cost import COST
from thesisx.studies.cost.takeoff import SOURCES
from thesisx.studies.stage import Run, Stage, StudySheet

STAGES: dict[str, Stage[Any]] = {**SOURCES, COST.chapter: COST}


def chapter_sheets(run: Run) -> dict[str, StudySheet]:
    """Of the chapters that the file has the data for."""
    stages = (STAGES[chapter] for chapter in TITLES)
    return {each.chapter: run.sheet_of(each) for each in stages if not each.missing(run.building)}
