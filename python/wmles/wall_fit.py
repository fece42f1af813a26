"""The file that `wmles calibrate --save` writes. docs/apriori.md has its format."""

import json
import os
from pathlib import Path
from typing import Any

from .errors import InputError

Term = tuple[str, float, float, float]
NUMBER = (int, float)
OPTIONS: dict[str, tuple[type, ...]] = {
    "extrapolate": (bool,),
    "kappa": NUMBER,
    "wall_exponent": NUMBER,
    "blend_exponent": NUMBER,
    "damping_length": NUMBER,
}
TERM: dict[str, tuple[type, ...]] = {
    "predictor": (str,),
    "coefficient": NUMBER,
    "lowest": NUMBER,
    "highest": NUMBER,
}
LARGEST_FILE = 1 << 16


def read_wall_fit(file: str | os.PathLike[str]) -> tuple[dict[str, float], list[Term]]:
    """The options of the model `custom`, and the terms of its A⁺."""
    try:
        if Path(file).stat().st_size > LARGEST_FILE:
            raise ValueError(f"it has over {LARGEST_FILE} bytes")
        fit = json.loads(Path(file).read_text(encoding="utf-8-sig"))
        if not isinstance(fit, dict) or fit.pop("wall_fit_version", None) != 1:
            raise ValueError('this wmles reads only "wall_fit_version" 1')
        *values, terms = _members(fit, OPTIONS | {"damping_terms": (list,)})
        options = dict(zip(OPTIONS, map(float, values), strict=True))
        return options, [tuple(_members(term, TERM)) for term in terms]
    except (OSError, ValueError, OverflowError, RecursionError) as error:
        raise InputError(
            f"{file}: {error}; correct it, or write it again with wmles calibrate --save"
        ) from None


def _members(found: object, kinds: dict[str, tuple[type, ...]]) -> list[Any]:
    if not isinstance(found, dict) or found.keys() != kinds.keys():
        raise ValueError(f"an object must have just the keys {', '.join(kinds)}")
    for key, kind in kinds.items():
        if type(found[key]) not in kind:
            raise ValueError(f'"{key}" must be a {kind[-1].__name__}')
    return [found[key] for key in kinds]
