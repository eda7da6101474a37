"""Loads the CAD kernel, and says how to mend an installation that cannot."""

from __future__ import annotations

import os
import sys
from functools import cache

from ...runtime.errors import BuildError

KERNEL_WHEEL = "cadquery-ocp==7.9.3.1.1"


@cache
def load_kernel() -> None:
    try:
        import cadquery  # noqa: F401
    except ImportError as error:
        raise diagnose(error) from None
    if os.environ.get("OMP_NUM_THREADS") == "1":  # as in a worker: the other cores have workers of their own
        from OCP.OSD import OSD_ThreadPool

        OSD_ThreadPool.DefaultPool_s().Init(1)


def diagnose(error: ImportError) -> BuildError:
    cause = str(error)
    if "libGL" in cause or "libX" in cause or "libexpat" in cause:
        return BuildError(
            "A system library is missing ({cause}). On Debian or Ubuntu, run:\n  {command}",
            cause=cause,
            command="sudo apt-get install libgl1 libxrender1 libexpat1",
        )
    return BuildError(
        "The CAD kernel does not load ({cause}). Another wheel may have overwritten it. Run:\n  {command}",
        cause=cause,
        command=f'"{sys.executable}" -m pip install --force-reinstall --no-deps {KERNEL_WHEEL}',
    )
