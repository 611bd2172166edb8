"""Simulates outbreaks on contact networks in which zones lock down.

>>> import cordon
>>> result = cordon.run(cordon.example("city"))
>>> result.plot()
"""

from importlib import import_module
from typing import TYPE_CHECKING

from cordon._install import example, jar

__version__ = "0.3.0"

__all__ = [
    "Calibration",
    "Comparison",
    "Design",
    "Estimate",
    "Result",
    "Run",
    "Sweep",
    "calibrate",
    "check",
    "command",
    "compare",
    "design",
    "example",
    "generate",
    "jar",
    "open",
    "prepare",
    "run",
    "sweep",
]

if TYPE_CHECKING:
    from cordon._jobs import (
        calibrate,
        check,
        command,
        compare,
        design,
        generate,
        open,
        prepare,
        run,
        sweep,
    )
    from cordon._results import Calibration, Comparison, Design, Estimate, Result, Run, Sweep
else:
    # These load pandas, which the cordon command would otherwise wait for and never use.
    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'cordon' has no attribute {name!r}")
        return getattr(import_module("cordon._jobs" if name.islower() else "cordon._results"), name)

    def __dir__():
        return __all__
