"""Python's values as the `--set` of the program."""

import json
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .errors import InputError


def assignments(settings: Mapping[str, Any]) -> list[str]:
    """Takes `{"time.end": 100}`, and `{"time": {"end": 100}}` as in a case file."""
    if not isinstance(settings, Mapping):
        raise InputError(f'settings is {settings!r}. Give a dictionary, as in {{"time.end": 100}}.')
    flat: dict[str, Any] = {}
    for name, value in settings.items():
        if isinstance(value, Mapping) and "." not in name:
            flat |= {f"{name}.{key}": inner for key, inner in value.items()}
        else:
            flat[name] = value
    return [f"{name}={_toml(name, value)}" for name, value in flat.items()]


def _toml(name: str, value: object) -> str:
    match value:
        case bool() | np.bool_():
            return "true" if value else "false"
        case numbers.Integral():
            return str(value)
        case numbers.Real():
            return repr(float(value))
        case str() | os.PathLike():
            return json.dumps(os.fspath(value), ensure_ascii=False)  # TOML has JSON's escapes
        case np.ndarray():
            return _toml(name, value.tolist())
        case Mapping():
            pairs = (f"{_toml(name, key)} = {_toml(name, item)}" for key, item in value.items())
            return f"{{{', '.join(pairs)}}}"
        case Iterable():
            return f"[{', '.join(_toml(name, item) for item in value)}]"
    raise InputError(f"{name} is {value!r}. Give a number, a text, a list, or True or False.")
