"""A building's output folder: what it was built from, and replacing its files safely."""

import json
import os
import shutil
import tempfile
from dataclasses import asdict
from itertools import count
from pathlib import Path
from typing import Any

from thesisx.errors import BuildError, UsageError
from thesisx.publish.job import (
    Options,
    Product,
    Summary,
    digest,
    file_digest,
    located,
    program_digest,
)
from thesisx.publish.swap import Swap

MANIFEST = ".thesisx.json"
_STAGING = ".building-"


class OutputFolder:
    """Its manifest lists each file that a build made, with the digests that it may have."""

    def __init__(self, building_file: Path, options: Options) -> None:
        self.file, self.options = building_file, options
        self.path = options.out / building_file.stem

    def _manifest(self) -> dict[str, Any]:
        try:
            manifest = json.loads((self.path / MANIFEST).read_text(encoding="utf-8"))
            root = self.path.resolve()
            files = manifest["files"]
            manifest["files"] = {
                name: files[name] for name in files if root in (root / name).resolve().parents
            }
            return manifest
        except (OSError, ValueError, TypeError, KeyError):
            return {"files": {}}

    def _intact(self, manifest: dict[str, Any], name: str) -> bool:
        return file_digest(self.path / name) in manifest["files"].get(name, ())

    def _from_here(self, path: str | Path) -> str:
        """Relative, so that a project can be moved whole. Links within the project are kept."""
        path, project = Path(path).absolute(), self.file.parent.absolute()
        folder = project if path.is_relative_to(project) else path.parent
        try:
            way = os.path.relpath(folder.resolve(), self.path.resolve())
        except ValueError:
            way = str(folder.resolve())
        return Path(way, path.relative_to(folder)).as_posix()

    def _stamp(self) -> str:
        return digest(program_digest(), self.options.content, self._from_here(self.file))

    def current_summary(self) -> Summary | None:
        """The last build's summary, if another would change nothing."""
        manifest = self._manifest()
        is_current = (
            manifest.get("stamp") == self._stamp()
            and all(
                file_digest(self.path.resolve() / name) == known
                for name, known in manifest["sources"].items()
            )
            and all(
                self._intact(manifest, name) for name in {*self.options.reports, *manifest["files"]}
            )
        )
        return Summary(**manifest["summary"]) if is_current else None

    def reusable(self) -> dict[str, bytes]:
        """By key, the notebooks and review of an earlier build that nobody has changed."""
        manifest = self._manifest()
        keys = manifest.get("reuse_keys", {})
        return {
            key: (self.path / name).read_bytes()
            for name, key in keys.items()
            if self._intact(manifest, name)
        }

    def check_owner(self) -> None:
        """Refuse a folder that holds the report of another file of the same name."""
        owner = self._manifest().get("building_file")
        if owner and owner != self._from_here(self.file) and not self.options.force:
            other = located(self.path.resolve() / owner)
            if other.exists() and other.resolve() != self.file.resolve():
                raise UsageError(
                    f"{self.path} holds the report of {other}; rename {self.file}, choose "
                    "another --out, or pass --force"
                )

    def replace(self, product: Product) -> list[str]:
        """Write every file in full before moving any into place. Returns what was set aside."""
        from filelock import FileLock

        try:
            self.path.mkdir(parents=True, exist_ok=True)
            with FileLock(self.path / ".lock"):
                self.check_owner()
                for leftover in self.path.glob(f"{_STAGING}*"):
                    shutil.rmtree(leftover, ignore_errors=True)
                with tempfile.TemporaryDirectory(
                    prefix=_STAGING, dir=self.path, ignore_cleanup_errors=True
                ) as staging:
                    return self._swap_in(product, Path(staging))
        except OSError as error:
            raise BuildError(
                f"{self.path}: cannot be written ({error.strerror}); close any open report, "
                "free some space or choose another --out"
            ) from None

    def _swap_in(self, product: Product, staging: Path) -> list[str]:
        earlier = self._manifest()
        for name in product.files.keys() - earlier["files"].keys():
            if os.path.lexists(self.path / name):
                raise UsageError(
                    f"{self.path / name} was not made by thesisx; move it, or choose another --out"
                )
        manifest = self._new_manifest(product, earlier)
        names = earlier["files"].keys() | manifest["files"].keys()
        # If the swap is cut short, this one owns the old and the new files, and calls none current.
        interim = {
            "files": {
                name: earlier["files"].get(name, []) + manifest["files"].get(name, [])
                for name in names
            }
        }
        swap = Swap(self.path, staging)
        swap.write(MANIFEST, json.dumps(interim).encode())
        outdated = earlier["files"].keys() - manifest["files"].keys()
        touched = (earlier["files"].keys() & product.files.keys()) | outdated
        edited = [
            name
            for name in sorted(touched)
            if (self.path / name).exists() and not self._intact(earlier, name)
        ]
        set_aside = [self._set_aside(name, swap) for name in edited]
        for name, content in product.files.items():
            swap.write(name, content)
        for name in sorted(outdated):
            swap.remove(name)
        swap.write(MANIFEST, json.dumps(manifest).encode())
        swap.carry_out()
        return set_aside

    def _new_manifest(self, product: Product, earlier: dict[str, Any]) -> dict[str, Any]:
        sources = {self._from_here(path): known for path, known in product.sources.items()}
        stamp = "" if product.ran_own_code else self._stamp()
        # A report in a format not asked for this time stays for as long as it is true.
        is_same = stamp and (earlier.get("stamp"), earlier.get("sources")) == (stamp, sources)
        kept = {
            name: known
            for name, known in earlier["files"].items()
            if is_same and self._intact(earlier, name)
        }
        return {
            "building_file": self._from_here(self.file),
            "stamp": stamp,
            "sources": sources,
            "files": kept | {name: [digest(content)] for name, content in product.files.items()},
            "reuse_keys": product.reuse_keys,
            "summary": asdict(product.summary),
        }

    def _set_aside(self, name: str, swap: Swap) -> str:
        path = self.path / name
        free = (path.with_stem(f"{path.stem}.edited-{number}") for number in count(1))
        kept = next(candidate for candidate in free if not candidate.exists())
        swap.rename(name, kept)
        return f"{path} was changed since it was built, and is kept as {kept.name}"
