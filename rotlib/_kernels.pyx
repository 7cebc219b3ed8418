"""The C library's element-wise operations, as functions of typed memoryviews."""

cimport cython
cimport numpy as cnp
from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t

from ._c cimport *

import numpy as np

from . import _driver

cnp.import_array()

include "_numbers.pxi"
include "_shortcut.pxi"

ctypedef fused item:
    double
    float
    uint8_t
    uint16_t
    uint32_t
    uint64_t


def simd():
    """Return the instruction set in use: "scalar", "sse2", "avx2", "avx512" or "neon".

    It is the widest that the CPU has, capped by the environment variable ROTLIB_SIMD.

    >>> rl.simd() in ("scalar", "sse2", "avx2", "avx512", "neon")
    True
    """
    return rot_simd().decode()


def version():
    return rot_version().decode()


def generators():
    return np.array(<double[:3, :3, :3]><double *>rot_generators)


def message(int code):
    return rot_code_message(<rot_code>code).decode()


def is_basis(str name):
    cdef rot_settings unused
    return name.isascii() and "\0" not in name and rot_set_bases(&unused, name.encode(), "RUF")


@cython.final
@cython.auto_pickle(False)
cdef class Form:
    """A rot_form, from a name or from the rows of a 3×3 array of axes."""

    def __cinit__(self, name_or_axes, bint degrees=False, bint extrinsic=False):
        cdef rot_vec3 axes[3]
        self.recipe = (name_or_axes, degrees, extrinsic)
        if isinstance(name_or_axes, str):
            if name_or_axes.isascii() and "\0" not in name_or_axes:
                self.form = rot_form_named(name_or_axes.encode())
        else:
            for i in range(3):
                axes[i].x, axes[i].y, axes[i].z = name_or_axes[i]
            self.form = rot_form_davenport(axes[0], axes[1], axes[2], extrinsic)
        if degrees:
            self.form = rot_form_in_degrees(self.form)

    def __getnewargs__(self):
        return self.recipe

    def __bool__(self):
        return self.form.kind != ROT_FORM_INVALID


cdef rot_operand view_operand(const item[:, :, :] view) noexcept:
    return rot_operand(<void *>&view[0, 0, 0], view.strides[0], True, view.strides[1], view.strides[2])


cdef rot_operand operand(cnp.ndarray array, rot_shape shape, rot_precision precision) except *:
    """Acquiring the memoryview checks the item type, its byte order and the number of axes."""
    if shape.item_size == 1:
        return view_operand[uint8_t](array.view(np.uint8))
    if shape.item_size == 2:
        return view_operand[uint16_t](array)
    if shape.item_size == 4:
        return view_operand[uint32_t](array)
    if shape.item_size == 8:
        return view_operand[uint64_t](array)
    return view_operand[float](array) if precision == ROT_FLOAT else view_operand[double](array)


cdef describe(rot_shape shape, name):
    grid = (shape.rows, shape.columns)
    dtype = None if shape.item_size == 0 else np.dtype("?" if shape.item_size == 1 else f"u{shape.item_size}")
    return _driver.Slot(name, tuple([n for n in grid if n > 1]), grid, dtype)


@cython.final
@cython.auto_pickle(False)
cdef class Operation:
    """An operation of csrc/operations.h, with names for its arguments.

    `forms` are those of a composed operation. `shape` is that of an output element, where it is not
    simply the rows and columns that C knows it by. `bases` are the two coordinate systems of a change.
    """

    cdef rot_plan plans[2]  # without and with scalar_first
    cdef Layouts layouts
    cdef tuple forms  # the plan points into these
    cdef tuple recipe  # for pickle, by which Dask sends an operation to its workers
    cdef readonly tuple inputs
    cdef readonly object output

    def __cinit__(
        self, str name, *arguments, tuple forms=(), tuple shape=None, bint world=False, tuple bases=()
    ):
        cdef rot_op op = rot_op_named(name.encode())
        if op == OP_COUNT:
            raise LookupError(f"no operation is registered as {name!r}")
        cdef rot_plan plan
        self.forms = forms
        self.recipe = (name, *arguments), dict(forms=forms, shape=shape, world=world, bases=bases)
        if forms:
            plan = rot_plan_composed(op, &(<Form?>forms[0]).form, &(<Form?>forms[len(forms) - 1]).form)
        else:
            plan = rot_plan_of(op)
        plan.settings.world_frame = world
        if bases and not rot_set_bases(&plan.settings, bases[0].encode(), bases[1].encode()):
            raise ValueError(f"{bases} are not two coordinate systems")
        if plan.signature.arity != len(arguments):
            raise TypeError(f"{name} takes {plan.signature.arity} arguments")

        self.inputs = tuple([describe(plan.signature.inputs[i], n) for i, n in enumerate(arguments)])
        self.output = describe(plan.signature.out, "out")
        if shape is not None:
            self.output = self.output._replace(shape=shape)
        set_layouts(&self.layouts, self.inputs, self.output)
        self.plans[0] = self.plans[1] = plan
        self.plans[1].settings.scalar_first = True

    def __getnewargs_ex__(self):
        return self.recipe

    @cython.binding(False)  # a plain method descriptor is quicker to call
    def apply(self, tuple inputs, out=None, invalid="raise", bint scalar_first=False):
        """Run on any array-likes, by the rules of the driver."""
        cdef const rot_plan *plan = &self.plans[scalar_first]
        result = shortcut(plan, &self.layouts, inputs, out, invalid)
        return _driver.apply(self, inputs, out, invalid, scalar_first) if result is None else result

    def run(self, list inputs, cnp.ndarray out, bint in_float, bint scalar_first):
        """Run on aligned arrays of shape (n, rows, columns), and return (code, index)."""
        cdef const rot_plan *plan = &self.plans[scalar_first]
        cdef rot_precision precision = ROT_FLOAT if in_float else ROT_DOUBLE
        cdef rot_operand operands[ROT_MAX_INPUTS]
        cdef rot_status status
        cdef size_t n = len(out)
        for array, slot in zip([*inputs, out], [*self.inputs, self.output], strict=True):
            if array.shape != (n, *slot.grid):
                raise ValueError(f"{slot.name} must have shape {(n, *slot.grid)}, not {array.shape}")
        for i in range(plan.signature.arity):
            operands[i] = operand(inputs[i], plan.signature.inputs[i], precision)
        cdef rot_operand result = operand(out, plan.signature.out, precision)
        with nogil:
            status = rot_run(plan, precision, operands, result, n)
        return status.code, status.index
