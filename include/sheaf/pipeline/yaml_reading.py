"""Settings in YAML, read as their writer meant them."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any

import yaml

from sheaf.model.errors import SettingsError


class _Loader(yaml.SafeLoader):
    """YAML lets a repeated key quietly override the first."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"{key.value!r} is set twice", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def _number(loader: _Loader, node: yaml.ScalarNode) -> float | str:
    """To YAML, MARC's tag 020 is 16, the set 1:30 is 90 and the set 1.10 is 1.1. A numeric setting takes text too."""
    number = loader.construct_yaml_int(node) if node.tag.endswith("int") else loader.construct_yaml_float(node)
    return number if str(number) == node.value else str(node.value)


_Loader.add_constructor("tag:yaml.org,2002:int", _number)
_Loader.add_constructor("tag:yaml.org,2002:float", _number)


def read_value(text: str) -> object:
    """Of one setting on the command line, where the shell has taken the quotes that `#main a` would need."""
    try:
        value = yaml.load(text, _Loader)
    except (yaml.YAMLError, ValueError):
        return text
    if isinstance(value, list | dict):
        return value if text.startswith(("[", "{")) else text
    return text if isinstance(value, str) or "#" in text else value


def read_yaml(path: Path) -> object:
    try:
        return yaml.load(path.read_bytes(), _Loader)
    except OSError as error:
        raise SettingsError(f"it cannot be read ({error.strerror})", "Check the file's permissions.") from error
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}" if error.problem_mark else "it"
        raise SettingsError(
            f"{line} is not valid YAML ({error.problem})",
            "Write one `key: value` a line, with no tabs, and put quotes round a value that has @, * or a colon.",
        ) from error
    except yaml.YAMLError as error:
        raise SettingsError("it is not Unicode text", "Save it as UTF-8.") from error
    except Exception as error:  # PyYAML lets through whatever its converters raise
        raise SettingsError(f"a value in it cannot be read ({error})", "Put quotes round that value.") from error
