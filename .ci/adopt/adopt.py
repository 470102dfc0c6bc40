"""Copies crates from cargo's cache, and adds the two attributes to each type that derives both of serde's traits."""

import json
import re
import sys
from pathlib import Path

DERIVE = re.compile(r"^([ \t]*)#\[derive\(([^\]]*)\)\]\n", re.MULTILINE)
ITEM = re.compile(r"^[ \t]*(?:pub(?:\([^)]*\))? )?(?:struct|enum) (\w+)(<[^{(;]*>)?", re.MULTILINE)
IF_COMPARED = '#[cfg(feature = "registry")]'

# Their warnings are not ours to mend. What a crate denies in its source stays denied, in derived code too.
ADDED_TO_MANIFEST = """
[dependencies.nullable-core]
path = "{checkout}/nullable-core"

[dependencies.registry]
path = "{checkout}/.ci/adopt/registry"
optional = true

[lints.rust.warnings]
level = "allow"
priority = -1
"""


def write(path: Path, content: bytes) -> None:
    """Leaves a file that has not changed alone, so that cargo does not build it again."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def adopted(source: str) -> tuple[str, int]:
    """The source with the attributes, and a line at its end for each type that the comparison can name."""
    listed: dict[str, str] = {}
    count = 0

    def with_attributes(derive: re.Match[str]) -> str:
        nonlocal count
        indent, traits = derive[1], re.findall(r"\w+", derive[2])
        item = ITEM.search(source, derive.end())
        if not (item and "Serialize" in traits and "Deserialize" in traits) or "'" in (item[2] or ""):
            return derive[0]
        count += 1
        parameters = re.findall(r"[<,]\s*\w+([^,]*)", item[2] or "")
        is_defaulted = all("=" in parameter for parameter in parameters)
        arguments = "" if is_defaulted else f"<{', '.join('serde_json::Value' for _ in parameters)}>"
        if not indent:
            equal = "|left, right| left == right" if "PartialEq" in traits else "registry::equal_as_json"
            listed[item[1]] = f"{IF_COMPARED} registry::add!({item[1]}{arguments}, {equal});\n"
        return f"{derive[0]}{indent}#[derive(nullable_core::Attributes)]\n{indent}#[attr(like_serde)]\n"

    return DERIVE.sub(with_attributes, source) + "".join(listed.values()), count


def copy_adopted(root: Path, copy: Path, checkout: Path) -> int:
    """Gives the number of types that got the attributes."""
    total = 0
    for path in (path for path in root.rglob("*") if path.is_file()):
        relative, content = path.relative_to(root), path.read_bytes()
        if relative.parts[0] == "src" and path.suffix == ".rs":
            source, count = adopted(content.decode())
            content, total = source.encode(), total + count
        elif relative == Path("Cargo.toml"):
            content += ADDED_TO_MANIFEST.format(checkout=checkout).encode()
        write(copy / relative, content)
    return total


if __name__ == "__main__":
    work, checkout, names = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:]
    for package in json.loads((work / "cargo/fetched.json").read_text())["packages"]:
        if package["name"] in names:
            total = copy_adopted(Path(package["manifest_path"]).parent, work / "crates" / package["name"], checkout)
            print(f"{package['name']}: {total} types")
