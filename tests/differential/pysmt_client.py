"""pySMT drives `farkas -` as it would any SMT-LIB solver."""

import sys
from fractions import Fraction

from pysmt.logics import QF_UFLIRA
from pysmt.shortcuts import GT, LT, Equals, Function, Int, Not, Plus, Real, Solver, Symbol, Times, get_env
from pysmt.typing import BOOL, INT, REAL, FunctionType

get_env().factory.add_generic_solver("farkas", [sys.argv[1], "-"], [QF_UFLIRA])
n, m, x, p = Symbol("n", INT), Symbol("m", INT), Symbol("x", REAL), Symbol("p", BOOL)
f = Symbol("f", FunctionType(INT, [INT]))


def finish_values(solver):
    """pySMT 0.9.6 leaves unread the line break that ends a list of values, whichever solver wrote it."""
    assert solver.solver_stdout.readline().strip() == ""


with Solver(name="farkas", logic=QF_UFLIRA) as solver:
    solver.add_assertion(Equals(Plus(n, m), Int(-10)))
    solver.add_assertion(Equals(Times(Real(3), x), Real(-1)))
    solver.add_assertion(p)
    assert solver.solve()
    assert solver.get_py_value(n) + solver.get_py_value(m) == -10
    assert solver.get_py_value(x) == Fraction(-1, 3)
    assert solver.get_py_value(p) is True
    finish_values(solver)

    solver.push()
    solver.add_assertion(GT(n, Int(-6)) & LT(n, Int(-4)))
    assert solver.solve()
    assert solver.get_value(m) == Int(-5)
    finish_values(solver)
    solver.add_assertion(Not(Equals(Function(f, [n]), Function(f, [m]))))
    assert not solver.solve()
    solver.pop()

    solver.add_assertion(Equals(n, Int(1)))
    assert solver.solve()
    assert solver.get_py_value(m) == -11
print("pySMT: solve, values, push and pop work")
