"""Recomputing a line from its printed numbers, without `eval`: the record may be a stranger's."""

import ast
import math
import operator
from collections.abc import Callable
from typing import Any

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_OF_MATH = (
    "sqrt cbrt exp log log10 floor ceil gamma sin cos tan asin acos atan atan2 radians degrees fsum"
)
_FUNCTIONS: dict[str, Callable[..., Any]] = {"min": min, "max": max, "abs": abs}
_FUNCTIONS |= {f"math.{name}": getattr(math, name) for name in _OF_MATH.split()}
TOLERANCE = 1e-3


def recomputes(numbers: str, *stated: float) -> bool:
    try:
        found = _value(ast.parse(numbers, mode="eval").body)
    except (
        SyntaxError,
        ArithmeticError,
        LookupError,
        TypeError,
        ValueError,
        RecursionError,
        MemoryError,
    ):
        return False
    return all(math.isclose(found, value, rel_tol=TOLERANCE) for value in stated)


def _value(node: ast.expr) -> Any:
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return float(number)
        case ast.Attribute(attr="pi"):
            return math.pi
        case ast.UnaryOp(op=ast.USub()):
            return -_value(node.operand)
        case ast.BinOp():
            return _OPERATORS[type(node.op)](float(_value(node.left)), float(_value(node.right)))
        case ast.List():
            return [_value(member) for member in node.elts]
        case ast.Call():
            return float(_FUNCTIONS[ast.unparse(node.func)](*map(_value, node.args)))
    raise ValueError("not arithmetic")
