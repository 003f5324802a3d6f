"""Every sentence in the source that a user may be shown."""

import ast
import io
import re
from functools import cache

from babel.messages.extract import extract

from tests.support import ROOT

SOURCES = sorted(ROOT.glob("generator/**/*.py"))

_FIRST = "N_ phrase note say usage_error _refusal proved not_proved failed"
_ERRORS = "RefusalError RenderError ExpectedError UnreadableError UncheckableError LogError"
# Each function that takes a sentence, and as which argument, from 1.
KEYWORDS = {
    **dict.fromkeys([*_FIRST.split(), *_ERRORS.split()], (1,)),
    **dict.fromkeys(["error", "warning", "waivable_error", "doubt", "refuse", "report"], (2,)),
    **dict.fromkeys(["track", "in_batches", "sensor_fault"], (3,)),
}


@cache
def extracted(source):
    return {found[1] for found in extract("python", io.BytesIO(source.encode()), KEYWORDS)}


def unmarked(source):
    """Find the text that is handed over as a sentence, but that the extractor does not see."""
    tree, seen = ast.parse(source), extracted(source)
    functions = (each for each in ast.walk(tree) if isinstance(each, ast.FunctionDef))
    found, in_module = set(), list(_assignments(tree.body))
    for scope in (*functions, *(e for e in tree.body if isinstance(e, ast.Assign | ast.Expr))):
        assigned = [*in_module, *_assignments(nodes := list(ast.walk(scope)))]
        for call in (each for each in nodes if isinstance(each, ast.Call)):
            name = ast.unparse(call.func).rpartition(".")[2]
            for position in KEYWORDS.get(name, ()):
                for argument in call.args[position - 1 : position]:
                    found.update(_texts(argument, assigned))
    return sorted(ast.unparse(e) for e in found if getattr(e, "value", None) not in seen)


def _assignments(nodes):
    for node in nodes:
        if isinstance(node, ast.Assign):
            for target in node.targets:
                yield from _paired(target, node.value)
        elif isinstance(node, ast.AnnAssign | ast.AugAssign | ast.NamedExpr):
            yield from _paired(node.target, node.value)


def _paired(target, value):
    if isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
        yield from zip(map(ast.unparse, target.elts), value.elts, strict=False)
    else:
        yield ast.unparse(target), value


def _texts(node, assigned):
    """Follow an expression back to the literals and the built-up strings that it may be."""
    match node:
        case ast.Constant(str(text)) if not re.fullmatch(r"\{\w+\}", text):  # else it has no words
            yield node
        case ast.JoinedStr() | ast.BinOp() | ast.Call(ast.Attribute(attr="format" | "join")):
            yield node
        case ast.Name(name):
            others = [each for each in assigned if each[0] != name]
            yield from (t for to, value in assigned if to == name for t in _texts(value, others))
        case ast.IfExp(_, first, second):
            yield from (*_texts(first, assigned), *_texts(second, assigned))
        case ast.Subscript(table):
            yield from _texts(table, assigned)
        case ast.Dict(values=parts) | ast.BoolOp(values=parts) | ast.Tuple(parts):
            yield from (text for each in parts for text in _texts(each, assigned))
