"""Brings the Spanish catalogue up to date with the source, and compiles it: translations.py

New texts appear in the .ts file as unfinished. Translate them, in Qt Linguist or an editor, and run this again.
Compiling needs lrelease (Debian: qttools5-dev-tools).
"""

import ast
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

PACKAGE = Path(__file__).parents[1] / "stmworkbench"
CATALOGUE, CONTEXT = PACKAGE / "translations/StrutAndTie_es-ES.ts", "StrutAndTie"
SILENT_FILES = {"svg.py", "dxf.py", "host.py", "scene.py", "units.py", "translation.py", "view_providers.py"}
SILENT_TABLES = {"FIELD_UNITS", "NAME", "ABOUT", "LISTED", "PILE_HEADINGS"}  # words that are read, not shown
SILENT_CALLS = {
    "compile",
    "node",
    "getattr",
    "hasattr",
    "parsed",
    "Constraint",
    "preference",
    "set_quietly",
    "getElement",
    "ParamGet",
}


def _template(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _strings(node):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in SILENT_TABLES:
        return
    if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in SILENT_CALLS:
        return
    if (text := _template(node)) is not None:
        yield from (re.sub(r"^; |(?<=\{)[a-z]+(?=\})", "", line.strip()) for line in text.split("\n"))
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.JoinedStr) and isinstance(child, ast.Constant)):
            yield from _strings(child)


def _is_prose(text):
    words = text.replace("{}", "")
    return bool(re.search("[A-Za-z]{3}", words) and " " in text and not re.search("[<>{}]|::|#[0-9a-f]{3}|\\\\", words))


def _tips(tree):
    """Properties are tuples of type, name, tip and one more."""
    tuples = (node.elts for node in ast.walk(tree) if isinstance(node, ast.Tuple) and len(node.elts) == 4)
    return [tip for elements in tuples if _is_prose(tip := _template(elements[2]) or "")]


def _commands(tree):
    for table in (node for node in ast.walk(tree) if isinstance(node, ast.Dict)):
        for key, call in zip(table.keys, table.values, strict=True):
            if isinstance(call, ast.Call) and str(_template(key)).startswith("STM_"):
                yield key.value, [argument.value for argument in call.args[:2]]


def known():
    messages = ElementTree.parse(CATALOGUE).getroot().findall(f"context[name='{CONTEXT}']/message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def contexts():
    """All prose is taken. A single word is kept once someone has put it in the catalogue."""
    trees = {path: ast.parse(path.read_text()) for path in sorted(PACKAGE.rglob("*.py")) if path.parent.name != "cli"}
    tips = _tips(trees[PACKAGE / "document/objects.py"]) + _tips(trees[PACKAGE / "gui/view_providers.py"])
    found = [text for path, tree in trees.items() if path.name not in SILENT_FILES for text in _strings(tree)]
    listed = known()
    sources = dict.fromkeys([*(text for text in found if _is_prose(text) or text in listed), *tips])
    return {
        CONTEXT: list(sources),
        **dict(_commands(trees[PACKAGE / "gui/commands.py"])),
        "App::Property": list(dict.fromkeys(["Strut and tie", *tips])),
        "Workbench": ["Strut and Tie"],
        "QObject": ["Strut and Tie"],
    }


def update():
    root, translations = ElementTree.Element("TS", version="2.1", language="es"), known()
    for name, sources in contexts().items():
        ElementTree.SubElement(context := ElementTree.SubElement(root, "context"), "name").text = name
        context[0].tail = "\n"
        for source in sources:
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text, message.tail = source, "\n"
            state = {} if translations.get(source) else {"type": "unfinished"}
            ElementTree.SubElement(message, "translation", state).text = translations.get(source)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    CATALOGUE.write_text(f"{head}{ElementTree.tostring(root, encoding='unicode')}\n")
    for locale in ("es-ES", "es-AR"):
        compiled = CATALOGUE.with_name(f"{CONTEXT}_{locale}.qm")
        subprocess.run(["/usr/lib/qt5/bin/lrelease", CATALOGUE, "-qm", compiled], check=True)


if __name__ == "__main__":
    update()
