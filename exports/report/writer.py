"""Writes report.pdf."""

from __future__ import annotations

import json

from ...engineering.figures import Schematic
from ...runtime.errors import message
from ..build import Build, Files
from ..picture import assembly_picture
from .document import document
from .typesetting import typeset


def report_files(build: Build) -> Files:
    picture = assembly_picture(build)
    # Each class's own `draw` is the job, so that the cache follows the code that draws it.
    drawn = [
        (one.title, build.runner.submit(message(one.title), type(one).draw, one))
        for one in build.calculation.all(Schematic)
    ]
    content = document(build, [(title, job.result()) for title, job in drawn])
    return {"report.pdf": build.runner.submit("report.pdf", typeset, json.dumps(content), picture.result(), long=True)}
