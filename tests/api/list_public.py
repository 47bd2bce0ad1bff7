"""Prints a line of released.inc for everything public. Usage: list_public.py GFX_PROGRAM"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Node = dict[str, Any]

HEADERS = sorted(
    header
    for folder in ("libgfx", "backends", "fonts", "host", "images")
    for header in Path(folder).glob("**/include/gfx/**/*.h")
    if header.name != "display_state.h"
)
PRIVATE_NAME = re.compile(r"GFX_PRIVATE_\w+|gfx_private_\w+|GFX_\w+_H")
PRIVATE_MEMBERS = {"state", "tape", "dialect"}
NOT_ON_HOSTS = "gfx_pico_"
# Structs that callers allocate but do not look into, each with the members that they may use.
OPAQUE = {
    "gfx_bitbang_t": {"bus"},
    "gfx_canvas_t": set(),
    "gfx_dither_t": set(),
    "gfx_font_t": set(),
    "gfx_gbk_t": set(),
    "struct gfx_display": set(),
}


def run(*command: str, stdin: str = "") -> str:
    return subprocess.run(command, input=stdin, text=True, stdout=subprocess.PIPE, check=True).stdout


def children(node: Node, kind: str) -> list[Node]:
    return [child for child in node.get("inner", []) if child["kind"] == kind]


def constants(enum: Node) -> Iterator[str]:
    value = -1
    for constant in children(enum, "EnumConstantDecl"):
        given = children(constant, "ConstantExpr")
        value = int(given[0]["value"]) if given else value + 1
        if not PRIVATE_NAME.fullmatch(constant["name"]):
            yield f"CONSTANT({constant['name']}, {value})"


def fields(record: Node) -> Iterator[tuple[str, str, bool]]:
    """Each member's name and type, and whether it follows the one before rather than overlaps it."""
    for field in children(record, "FieldDecl"):
        if "name" in field:
            yield field["name"], field["type"]["qualType"], True
            continue
        for union in children(record, "RecordDecl"):
            for index, (name, kind, _) in enumerate(fields(union)):
                yield name, kind, index == 0


def members(name: str, record: Node) -> Iterator[str]:
    before = ""
    for member, kind, follows in fields(record):
        if member not in PRIVATE_MEMBERS and member in OPAQUE.get(name, {member}):
            yield f"MEMBER({name}, {member}, {kind})"
            if before and follows:
                yield f"ORDER({name}, {before}, {member})"
            before = member


def declarations() -> Iterator[str]:
    folders = {f"-I{str(header).split('/gfx/')[0]}" for header in HEADERS}
    source = "".join(f'#include "{header}"\n' for header in HEADERS)
    dump = run("clang", "-xc", "-fsyntax-only", "-Xclang", "-ast-dump=json", *folders, "-", stdin=source)
    nodes = json.loads(dump)["inner"]
    for before, node in zip(nodes, nodes[1:]):
        name, kind = node.get("name", ""), node["kind"]
        if kind == "EnumDecl":
            yield from (line for line in constants(node) if "(GFX_" in line)
        elif not name.startswith("gfx_") or PRIVATE_NAME.fullmatch(name):
            continue
        elif kind in ("FunctionDecl", "VarDecl"):
            promise = "DECLARED" if name.startswith(NOT_ON_HOSTS) else "SYMBOL"
            yield f"{promise}({name}, {node['type']['qualType']})"
        elif kind == "RecordDecl":
            yield from members(f"struct {name}" if name + "_t" not in OPAQUE else name + "_t", node)
        elif kind == "TypedefDecl":
            meaning = node["type"]["qualType"]
            is_tagged = meaning.startswith(("struct ", "enum "))
            yield f"TYPE({name}, {name if is_tagged else meaning})"
            if meaning == f"struct {name}":
                yield from members(name, before)


def macros() -> Iterator[str]:
    for header in HEADERS:
        for name, parameters in re.findall(r"#define (\w+)(\([^)]*\))?", header.read_text()):
            if not PRIVATE_NAME.fullmatch(name):
                yield f'MACRO("{name}{parameters.replace(" ", "")}")'


def command_line(program: str) -> Iterator[str]:
    for command in re.findall(r"^  (\w+)", run(program, "--help"), re.M):
        for flag in re.findall(r"^  (--[\w-]+)", run(program, command, "--help"), re.M):
            yield f'FLAG("{command}", "{flag}")'
    for panel in re.findall(r"^\S+", run(program, "panels"), re.M):
        yield f'PANEL("{panel}")'


print(*dict.fromkeys([*declarations(), *macros(), *command_line(sys.argv[1])]), sep="\n")
