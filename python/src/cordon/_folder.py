"""A result's folder, on this machine or on a file system that only Hadoop can reach."""

import json
import os
import re
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

from cordon import _scratch
from cordon._jvm import jvm_for
from cordon._network import Ids
from cordon._values import located

# Columns of names, in which "007" is no number and "NA" no missing value.
_NAMES = {"id", "person", "zone", "region", "name", "location", "layer", "run", "baseline"}
_PEOPLE = {"id", "person", "infector"}
_ZONES = {"zone", "parent_zone", "infector_zone"}
_GUARD = r"""^'(?:([=+\-@\t\r])|\\((?:[!#-\[\]-~]|\\["\\bfnrt]|\\u[0-9A-F]{4})+)$)"""


class Folder:
    def __init__(self, uri: str, spark: Any = None, ids: Ids | None = None) -> None:
        self._uri = uri
        self.spark = spark
        self.ids = ids or Ids()
        self.is_local = uri.startswith("file:")
        # The JVM, and its view of the folder, which keeps the settings that it was opened with.
        self._opened: tuple[Any, Any] | None = None
        # After unpickling, the files of a folder that was temporary in another process.
        self._packed: dict[str, bytes] | None = None
        self._path: Path | None = None
        if self.is_local:
            path = re.sub(r"^file:(//(?=/))?", "", uri)
            self._path = Path(path.lstrip("/") if os.name == "nt" else path)
            self.names = sorted(os.listdir(self._path)) if self._path.is_dir() else []
        else:
            self.names = self.in_java(lambda folder: folder.names()).splitlines()

    @property
    def path(self) -> Path:
        """The folder itself, or for a remote one a place for copies of its files."""
        if self._path is None:
            self._path = _scratch.new_folder()
            if self._packed is not None:
                self._path /= self._uri.rsplit("/", 1)[-1]
                _unpack(self._packed, self._path)
                self._uri, self._packed = located(self._path), None
        return self._path

    @property
    def uri(self) -> str:
        return self._uri if self._packed is None else located(self.path)

    def __getstate__(self) -> dict[str, Any]:
        """A temporary folder goes when its process ends, so its files travel with the result."""
        state = self.__dict__ | {"spark": None, "_opened": None}
        if not self.is_local:
            state["_path"] = None
        elif self._path is not None and _scratch.holds(self._path):
            files = [file for file in self._path.rglob("*") if file.is_file()]
            state["_packed"] = {str(f.relative_to(self._path)): f.read_bytes() for f in files}
            state["_path"] = None
        return state

    def file(self, name: str) -> Path:
        """Where a file or a table's folder can be read, which for a remote one is a copy."""
        if not self.is_local and name in self.names and not (self.path / name).exists():
            self.in_java(lambda folder: folder.fetch(name, str(self.path)))
        return self.path / name

    def tables(self) -> list[str]:
        """CSV files, and folders of parts. A stored network's folders hold no tables."""
        return [
            name.removesuffix(".csv")
            for name in self.names
            if re.fullmatch(r"(?!(parts|inputs|index|network)$)[a-z][\w-]*(\.csv)?", name)
        ]

    def read(self, name: str, people_only: bool = False) -> pd.DataFrame:
        """`people_only` is for a table whose zones are not those that the caller gave."""
        entry = f"{name}.csv" if f"{name}.csv" in self.names else name
        if self._packed is None:
            table = _read_table(self.file(entry))
        else:
            with TemporaryDirectory() as folder:
                wanted = {k: v for k, v in self._packed.items() if Path(k).parts[0] == entry}
                _unpack(wanted, Path(folder))
                table = _read_table(Path(folder, entry))
        ends = {"src", "dst"}
        roles = dict.fromkeys(
            _PEOPLE | (ends if name in ("edges", "contacts") else set()), "person"
        )
        if not people_only:
            roles |= dict.fromkeys(_ZONES | (ends if name == "zone_edges" else set()), "zone")
        for column in table.columns:
            if column in roles and table[column].dtype.kind == "O":
                table[column] = self.ids.restore(table[column], roles[column])
        return table

    def has_column(self, table: str, column: str) -> bool:
        import pyarrow.parquet

        part = min(self.file(table).glob("part-*"))
        if part.suffix == ".csv":
            return column in pd.read_csv(part, nrows=0)
        return column in pyarrow.parquet.read_schema(part).names

    def running_session(self) -> Any:
        """The caller's session that wrote this folder, unless it has been stopped."""
        return self.spark if self.spark and self.spark.sparkContext._jsc else None

    def in_java(self, action: Any) -> Any:
        from py4j.protocol import Py4JJavaError

        jvm = jvm_for(self.running_session())
        try:
            if self._opened is None or self._opened[0] is not jvm:
                self._opened = jvm, jvm.classes.RemoteFolder(self.uri, jvm.session)
            return action(self._opened[1])
        except Py4JJavaError as failure:
            message = failure.java_exception.getMessage()
        except Exception as failure:  # PySpark turns Java's exceptions into its own.
            message = str(failure).splitlines()[0]
        raise ValueError(message)


def _unpack(files: dict[str, bytes], folder: Path) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _read_table(place: Path) -> pd.DataFrame:
    parts = sorted(place.glob("part-*")) if place.is_dir() else [place]
    if parts and parts[0].suffix == ".csv":
        return pd.concat(map(_read_csv, parts), ignore_index=True)
    return pd.read_parquet(place)


def _unguarded(cell: re.Match[str]) -> str:
    """Without the apostrophe that guards a formula, or with the escapes of an id undone."""
    return cell[1] or str(json.loads(f'"{cell[2]}"'))


def _read_csv(file: Path) -> pd.DataFrame:
    table = pd.read_csv(
        file,
        dtype=dict.fromkeys(_NAMES | {"src", "dst"}, str),
        keep_default_na=False,
        na_values=[""],
    )
    for name in table.columns:
        if re.fullmatch(r"(.*_)?date", name) and name not in _NAMES:
            table[name] = pd.to_datetime(table[name], format="ISO8601")
        elif pd.api.types.infer_dtype(table[name]) == "string":
            table[name] = table[name].str.replace(_GUARD, _unguarded, regex=True)
    return table
