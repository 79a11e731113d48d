from nbformat import v4

from thesisx.publish.kernel import exercise_remedy
from thesisx.publish.outline import with_content

EXERCISE = {"tags": ["exercise"]}


def shows(source):
    return v4.new_code_cell(source, outputs=[v4.new_output("stream", text="1")])


def kept(*cells):
    return [cell.source for cell in with_content(list(cells))]


def test_a_section_of_exercises_alone_leaves_no_heading():
    assert kept(
        v4.new_markdown_cell("## Try it"),
        v4.new_markdown_cell("Move the slider.", metadata=EXERCISE),
        v4.new_markdown_cell("### By hand"),
        v4.new_code_cell("slide()", metadata=EXERCISE),
        v4.new_markdown_cell("## Result"),
        shows("result"),
    ) == ["## Result", "result"]


def test_a_section_keeps_what_stands_beside_its_exercises():
    exercise = v4.new_code_cell("slide()", metadata=EXERCISE)
    heading, words = v4.new_markdown_cell("## Gusts"), v4.new_markdown_cell("Wind is uneven.")
    assert kept(heading, shows("G"), exercise) == ["## Gusts", "G"]
    assert kept(heading, words, exercise) == ["## Gusts", "Wind is uneven."]
    assert kept(heading, words, v4.new_code_cell("nothing"), exercise) == []


def test_a_name_that_only_an_exercise_sets_is_explained():
    exercises = ["beam = member('steel beam')"]
    assert "tagged exercise" in exercise_remedy("name 'beam' is not defined", exercises)
    assert exercise_remedy("name 'bea' is not defined", exercises) == ""
