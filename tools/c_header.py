"""Reads rotlib.h, which keeps to a small part of C. Anything outside that part is an error."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

ROOT = Path(__file__).resolve().parent.parent
HEADER = ROOT / "csrc/include/rotlib.h"

Kind = Literal["function", "constant", "struct", "enum", "macro"]

PATTERNS: dict[Kind, str] = {
    "function": r"ROT_API [\w *]+?\b(rot_\w+)\([^()]*\)",
    "constant": r"extern ROT_API const \w+ (rot_\w+)(?:\[\d+\])*",
    "struct": r"typedef struct (rot_\w+) \{[^{}]*\} \1",
    "enum": r"typedef enum (rot_\w+) \{[^{}]*\} \1",
    "macro": r"#define (ROT_\w+) \d+",
}


@dataclass(frozen=True)
class Declaration:
    kind: Kind
    name: str
    code: str  # on one line, without ROT_API, comments or the last semicolon
    source: str  # as the header has it
    after_gap: bool  # whether a blank line is above it

    @property
    def members(self) -> list[str]:
        """The fields of a struct or the values of an enum."""
        body = self.code[self.code.index("{") + 1 : self.code.rindex("}")]
        members = body.split(";" if self.kind == "struct" else ",")
        return [member.strip() for member in members if member.strip()]


@dataclass(frozen=True)
class Paragraph:
    """A comment and the declarations under it. One that speaks for a whole section has none."""

    section: str
    comment: str
    declarations: list[Declaration]


def read_header(text: str) -> list[Paragraph]:
    """What stands in `extern "C"` from the first section's title on, in the topics' headers too."""
    body = text[: text.rindex("#ifdef __cplusplus")]
    body = re.sub(r'#include "(.+)"', lambda line: _topic(line[1]), body)
    paragraphs: list[Paragraph] = []
    section, comment = "", ""
    for item in _items(body[body.index("// ---- ") :]):
        if isinstance(item, str) and (title := re.fullmatch(r"// ---- (.+?) -+", item)):
            section = title[1]
        elif isinstance(item, str) and item:
            comment = f"{comment} {item[2:].strip()}".strip()
        elif comment:
            paragraphs.append(Paragraph(section, comment, [] if isinstance(item, str) else [item]))
            comment = ""
        elif isinstance(item, Declaration):
            _join(item, paragraphs)
    return paragraphs


def _topic(name: str) -> str:
    text = (HEADER.parent / name).read_text(encoding="utf-8")
    return text[text.index("// ---- ") :]


def _join(declaration: Declaration, paragraphs: list[Paragraph]) -> None:
    """With no comment above, it must continue a paragraph, or be a macro with one beside it."""
    above = paragraphs[-1].declarations if paragraphs else []
    is_twin = any(declaration.name == each.name + "f" for each in above)
    if is_twin or (above and not declaration.after_gap):
        above.append(declaration)
    elif paragraphs and declaration.kind == "macro" and "//" in declaration.source:
        paragraphs.append(Paragraph(paragraphs[-1].section, "", [declaration]))
    else:
        raise ValueError(f"rotlib.h has no comment on {declaration.name}")


def _items(body: str) -> Iterator[str | Declaration]:
    """Declarations, and the comment lines and blank lines between them."""
    pending: list[str] = []
    after_gap = False
    for line in body.splitlines():
        if line.startswith("// clang-format"):
            continue
        if not pending and (not line or line.startswith("//")):
            after_gap = not line
            yield line
            continue
        pending.append(line)
        source = "\n".join(pending)
        code = " ".join(re.sub(r"//.*", "", source).split()).replace("( ", "(")
        if code.startswith("#") or (code.endswith(";") and code.count("{") == code.count("}")):
            yield _classify(code.removesuffix(";"), source, after_gap)
            pending, after_gap = [], False
    if pending:
        raise ValueError(f"cannot read this in rotlib.h: {pending[0]}")


def _classify(code: str, source: str, after_gap: bool) -> Declaration:
    for kind, pattern in PATTERNS.items():
        if match := re.fullmatch(pattern, code):
            bare = re.sub(r"(extern )?ROT_API ", "", code)
            return Declaration(kind, match[1], bare, source, after_gap)
    raise ValueError(f"cannot read this in rotlib.h: {source}")
