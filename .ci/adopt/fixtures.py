"""Lists the fixtures of aws_lambda_events, each with the type that the crate's own tests read it as.

The benchmark of real types includes the list, which is Rust.
"""

import re
import sys
from pathlib import Path

from adopt import write

work = Path(sys.argv[1])
source = work / "crates/aws_lambda_events/src"

FIXTURE = re.compile(r'fixtures/([\w.-]+\.json)"')
ALIAS = re.compile(r"type (\w+) = (\w+);")
READ_AS = re.compile(r"let (?:mut )?\w+: (\w+) =\s+(?:serde_json::from_|verify_serde)|verify_serde_roundtrip::<(\w+)>")


def public_path(file: Path) -> str:
    """The path by which other crates reach a file's types. A private module's are exported by its parent."""
    path, parent = "aws_lambda_events", source / "lib.rs"
    for name in file.relative_to(source).with_suffix("").parts:
        if f"pub mod {name};" in parent.read_text():
            path += f"::{name}"
        parent = parent.parent / name / "mod.rs"
        if not parent.exists():
            break
    return path


types: dict[str, str] = {}
for file in sorted(source.rglob("*.rs")):
    code, _, test_module = file.read_text().partition("\nmod test")
    helpers, *tests = test_module.split("#[test]")
    aliases = dict(ALIAS.findall(helpers))
    for test in tests:
        fixtures, read_as = FIXTURE.findall(test), READ_AS.search(test) or READ_AS.search(helpers)
        name = read_as and aliases.get(read_as[1], read_as[1] or read_as[2])
        # A type that a test declares for itself is no part of the crate.
        if name and re.search(rf"^pub (struct|enum|type) {name}\b", code, re.MULTILINE):
            types |= {fixture: f"{public_path(file)}::{name}" for fixture in fixtures if fixture not in types}

rows = "".join(f'    ("{fixture}", races::<{types[fixture]}>),\n' for fixture in sorted(types))
write(work / "fixtures.rs", f"&[\n{rows}]\n".encode())
