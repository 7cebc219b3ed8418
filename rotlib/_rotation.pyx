"""The Rotation class."""

cimport cython
cimport numpy as cnp
from cpython.object cimport PyTypeObject
from libc.math cimport isnan

from ._fit_c cimport *

import copyreg
import sys
import warnings

import numpy as np
from numpy.linalg import LinAlgError

from . import _rotation_sets
from ._arguments import check_choice, real_array
from ._driver import no_answer
from ._kernels import Form, Operation
from ._rotation_sets import UNSET

cdef extern from "engine/batch.h":
    const rot_op OP_convert

cnp.import_array()

include "_numbers.pxi"
include "_rotation_kernels.pxi"
include "_rotation_formalisms.pxi"

cdef int PICKLE_VERSION = 1
cdef float64 = np.float64


cdef Rotation product(Rotation a, Rotation b):
    cdef Rotation r
    if a.stack is None and b.stack is None:
        r = blank()
        run_one(&COMPOSE.plan, &a.q, &b.q, &r.q)
    else:
        r = holding(COMPOSE.broadcast(a.quats(), b.quats()))
    refuse_nan_in_row(r, "a rotation that holds NaN cannot be composed")
    return r


cdef angle_between(Rotation a, Rotation b):
    cdef double angle
    if a.stack is not None or b.stack is not None:
        return DISTANCE.broadcast(a.quats(), b.quats())
    run_one(&DISTANCE.plan, &a.q, &b.q, &angle)
    return float64(angle)


cdef Rotation identities(tuple shape):
    cdef cnp.ndarray quats = np.empty(shape + QUAT)
    cdef Py_ssize_t i
    for i in range(cnp.PyArray_SIZE(quats) // 4):
        (<rot_quat *>quats.data)[i] = IDENTITY
    return holding(quats)


cdef inline Rotation single_of(rot_quat q):
    cdef Rotation r = blank()
    r.q = q
    return r


@cython.no_gc  # an array of numbers closes no cycle
@cython.freelist(32)
@cython.auto_pickle(False)
cdef class Rotation:
    """One rotation or an array of them, as in scipy.spatial.transform.

    Make one with a `from_` method, `identity` or `random`. `p * q` applies q first, `p ** n` scales
    the angle, and an array is indexed, assigned to and iterated along its first axis. Shapes
    broadcast. SciPy's own Rotation is accepted wherever one of these is.

    The constructor is `from_quat`. With `normalize=False` it keeps the numbers as they are, and
    with `copy=False` as well it may share their memory.

    >>> turn = rl.Rotation.from_euler("z", 45, degrees=True)
    >>> (turn * turn).apply([1, 0, 0])
    array([0., 1., 0.])
    """

    cdef rot_quat q  # of a single rotation
    cdef cnp.ndarray stack  # or else packed float64 (n, ..., 4)
    cdef object __weakref__

    def __init__(self, quat, normalize=True, copy=True, scalar_first=False):
        cdef Rotation unit
        if normalize:
            unit = read_quats(quat, scalar_first)
            self.q, self.stack = unit.q, unit.stack
            return
        quats = packed(quat, "quat", QUAT)
        if scalar_first:
            self.hold(quats.take((1, 2, 3, 0), axis=-1))
        else:
            self.hold(quats.copy() if copy else quats.view())

    cdef inline hold(self, cnp.ndarray quats):
        if quats.ndim == 1:
            self.q, self.stack = (<rot_quat *>quats.data)[0], None
        else:
            self.stack = quats

    cdef inline cnp.ndarray quats(self):
        """The stack itself, or a new array of the one quaternion."""
        if self.stack is not None:
            return self.stack
        cdef cnp.ndarray lone = new_array(1, 4)
        (<rot_quat *>lone.data)[0] = self.q
        return lone

    cdef inline Rotation duplicate(self):
        return single_of(self.q) if self.stack is None else holding(self.stack.copy())

    cdef Rotation inverse(self):
        if self.stack is not None:
            return holding(CONJUGATE.apply((self.stack,)))
        cdef Rotation r = blank()
        run_one(&CONJUGATE.plan, &self.q, NULL, &r.q)
        return r

    # Conversions

    @staticmethod
    def from_quat(quat, *, bint scalar_first=False):
        """Return the rotations of quaternions (..., 4), which are normalised and keep their signs.

        >>> rl.Rotation.from_quat([1, 0, 0, 1], scalar_first=True).as_quat()
        array([0.    , 0.    , 0.7071, 0.7071])
        """
        return read_quats(quat, scalar_first)

    def as_quat(self, bint canonical=False, *, bint scalar_first=False):
        """Return quaternions (..., 4): x, y, z, w, or w first with `scalar_first`.

        With `canonical`, the first of w, x, y, z that is not zero is positive.

        >>> rl.Rotation.from_quat([0, 0, 3, -4]).as_quat(canonical=True)
        array([ 0. ,  0. , -0.6,  0.8])
        """
        cdef cnp.ndarray quats = self.quats()
        if canonical:
            quats = CANONICAL.apply((quats,))
        elif self.stack is not None:
            quats = cnp.PyArray_NewCopy(quats, cnp.NPY_CORDER)
        cdef rot_quat *q = <rot_quat *>quats.data
        cdef Py_ssize_t i
        if scalar_first:
            for i in range(cnp.PyArray_SIZE(quats) // 4):
                q[i] = rot_quat(q[i].w, q[i].x, q[i].y, q[i].z)
        return quats

    @staticmethod
    def from_matrix(matrix, *, assume_valid=False):
        """Return the rotations nearest to matrices (..., 3, 3), whose determinants must be positive.

        `assume_valid` is accepted and changes nothing, since a valid matrix is never slowed down.

        >>> rl.Rotation.from_matrix([[0, -2, 0], [2, 0, 0], [0, 0, 2]]).as_rotvec(degrees=True)
        array([ 0.,  0., 90.])
        """
        cdef Rotation r = MATRIX.read(matrix)
        if not assume_valid:
            refuse_nan(r, LinAlgError, "a matrix that is not finite has no nearest rotation")
        return r

    def as_matrix(self):
        """Return rotation matrices (..., 3, 3), which act on column vectors.

        >>> rl.Rotation.from_quat([1, 0, 0, 0]).as_matrix().diagonal()
        array([ 1., -1., -1.])
        """
        return MATRIX.write(self)

    @staticmethod
    def from_rotvec(rotvec, bint degrees=False):
        """Return the rotations of vectors (..., 3) that are the axis times the angle.

        >>> rl.Rotation.from_rotvec([0, 0, 90], degrees=True).apply([1, 0, 0])
        array([0., 1., 0.])
        """
        return (ROTVEC_DEGREES if degrees else ROTVEC).read(rotvec)

    def as_rotvec(self, bint degrees=False):
        """Return rotation vectors (..., 3) of at most a half turn.

        >>> rl.Rotation.from_euler("z", 270, degrees=True).as_rotvec(degrees=True)
        array([  0.,   0., -90.])
        """
        return (ROTVEC_DEGREES if degrees else ROTVEC).write(self)

    @staticmethod
    def from_euler(seq, angles, bint degrees=False):
        """Return the rotations of angles (..., len(seq)) about one to three axes in turn.

        Upper-case axes ("ZYX") move with the body, and lower-case ones ("zxz") stay fixed.

        >>> rl.Rotation.from_euler("z", [[0], [180]], degrees=True).as_quat()
        array([[0., 0., 0., 1.],
               [0., 0., 1., 0.]])
        """
        return read_euler(seq, angles, degrees)

    def as_euler(self, seq, bint degrees=False, *, bint suppress_warnings=False):
        """Return angles (..., 3) about the three axes of `seq`.

        The first and third are within ±π. The second is in [0, π] if they share an axis, and else
        within ±π/2. At either end of that range is gimbal lock, where the third angle is zero; within
        1e-7 of it there is a UserWarning, unless `suppress_warnings`.

        >>> rl.Rotation.from_quat([0, 0, 1, 1]).as_euler("ZYX", degrees=True)
        array([90.,  0.,  0.])
        """
        return write_euler(self, seq, degrees, suppress_warnings)

    @staticmethod
    def from_davenport(axes, order, angles, bint degrees=False):
        """Return the rotations of angles (..., k) about one to three axes (..., k, 3) in turn.

        Each axis must be orthogonal to the next. `order` is "intrinsic" or "i" for axes that move with
        the body, and "extrinsic" or "e" for fixed ones.

        >>> rl.Rotation.from_davenport([0, 0, 2], "e", 90, degrees=True).as_quat()
        array([0.    , 0.    , 0.7071, 0.7071])
        """
        return read_davenport(axes, order, angles, degrees)

    def as_davenport(self, axes, order, bint degrees=False, *, bint suppress_warnings=False):
        """Return angles (..., 3) about three axes (..., 3, 3), each orthogonal to the next.

        The second angle is in the range of width π that holds zero and ends at gimbal lock on both
        sides. The rest is as in `as_euler`.

        >>> axes = [[0, 0, 1], [0, 1, 0], [1, 0, 1]]
        >>> rl.Rotation.from_quat([0, 0, 1, 1]).as_davenport(axes, "i", degrees=True)
        array([90.,  0.,  0.])
        """
        return write_davenport(self, axes, order, degrees, suppress_warnings)

    @staticmethod
    def from_mrp(mrp):
        """Return the rotations of modified Rodrigues parameters (..., 3): the axis times tan(θ/4).

        >>> rl.Rotation.from_mrp([0, 0, 1]).as_quat()
        array([0., 0., 1., 0.])
        """
        return MRP.read(mrp)

    def as_mrp(self):
        """Return modified Rodrigues parameters (..., 3) of length at most 1.

        >>> rl.Rotation.from_mrp([0, 0, 2]).as_mrp()
        array([ 0. ,  0. , -0.5])
        """
        return MRP.write(self)

    @staticmethod
    def from_gibbs(gibbs):
        """Return the rotations of Gibbs vectors (..., 3): the axis times tan(θ/2).

        >>> rl.Rotation.from_gibbs([0, 0, 1]).as_rotvec(degrees=True)
        array([ 0.,  0., 90.])
        """
        return GIBBS.read(gibbs)

    def as_gibbs(self):
        """Return Gibbs vectors (..., 3). An exact half turn has none, and raises ValueError.

        >>> rl.Rotation.from_quat([1, 2, 3, 4]).as_gibbs()
        array([0.25, 0.5 , 0.75])
        """
        return GIBBS.write(self)

    @staticmethod
    def from_sixd(sixd):
        """Return the rotations of a matrix's first two columns (..., 6), made orthonormal in turn.

        >>> rl.Rotation.from_sixd([0, 2, 0, -1, 1, 0]).as_rotvec(degrees=True)
        array([ 0.,  0., 90.])
        """
        return SIXD.read(sixd)

    def as_sixd(self):
        """Return the matrix's first column and then its second (..., 6).

        >>> rl.Rotation.identity().as_sixd()
        array([1., 0., 0., 0., 1., 0.])
        """
        return SIXD.write(self)

    @staticmethod
    def from_axis_angle(axis_angle, bint degrees=False):
        """Return the rotations of an axis of any length followed by an angle (..., 4).

        >>> rl.Rotation.from_axis_angle([0, 0, 5, 90], degrees=True).as_quat()
        array([0.    , 0.    , 0.7071, 0.7071])
        """
        return (AXIS_ANGLE_DEGREES if degrees else AXIS_ANGLE).read(axis_angle)

    def as_axis_angle(self, bint degrees=False):
        """Return a unit axis followed by an angle in [0, π] (..., 4). The identity's axis is x.

        >>> rl.Rotation.from_quat([0, 0, -1, 1]).as_axis_angle(degrees=True)
        array([ 0.,  0., -1., 90.])
        """
        return (AXIS_ANGLE_DEGREES if degrees else AXIS_ANGLE).write(self)

    # Other ways to make one

    @staticmethod
    def identity(num=None, *, shape=None):
        """Return the identity: one, a row of `num`, or an array of `shape`.

        >>> rl.Rotation.identity(shape=(2, 3)).shape
        (2, 3)
        """
        if num is None and shape is None:
            return single_of(IDENTITY)
        return identities(_rotation_sets.requested_shape(num, shape))

    @staticmethod
    def random(num=None, random_state=UNSET, *, rng=UNSET, shape=None):
        """Return uniformly distributed rotations: one, a row of `num`, or an array of `shape`.

        `rng` is a NumPy generator or a seed for `default_rng`. The older `random_state` takes an
        integer as a seed for `RandomState`. With neither, NumPy's global state is used.

        >>> rl.Rotation.random(rng=1).as_quat()
        array([ 0.2142,  0.5094,  0.2049, -0.8079])
        """
        return holding(_rotation_sets.random(_rotation_sets.requested_shape(num, shape), random_state, rng))

    @classmethod
    def create_group(cls, group, axis="Z"):
        """Return the rotations of a symmetry group.

        It is icosahedral ("I"), octahedral ("O"), tetrahedral ("T"), or dihedral ("Dn") or cyclic
        ("Cn") with n-fold symmetry about `axis`.

        >>> rl.Rotation.create_group("C3").as_rotvec(degrees=True)[:, 2]
        array([   0.,  120., -120.])
        """
        return holding(_rotation_sets.group(group, axis))

    @staticmethod
    def concatenate(rotations):
        """Return rotations joined along their first axis, or a copy of one Rotation.

        >>> len(rl.Rotation.concatenate([rl.Rotation.identity(), rl.Rotation.identity(2)]))
        3
        """
        cdef Rotation r = converted(rotations)
        if r is not None:
            return r.duplicate()
        parts = []
        for item in rotations:
            r = as_rotation(item, "each of the rotations")
            parts.append(r.quats().reshape(1, 4) if r.stack is None else r.stack)
        if not parts:
            raise IndexError("there are no rotations to concatenate")
        return rotation_holding(np.concatenate(parts))

    @staticmethod
    def align_vectors(a, b, weights=None, return_sensitivity=False):
        """Return the rotation that best takes vectors b (n, 3) onto a, and how far it misses.

        It minimises Σ wᵢ·|aᵢ − R·bᵢ|², and the second result is the root of that sum. A lone pair,
        or the one whose weight is infinite, is aligned exactly. Where the best rotation is
        otherwise not unique, the smallest comes with a UserWarning.

        `return_sensitivity` adds a 3×3 matrix. Times the harmonic mean of the variances of a, it is
        the rotation's covariance in a's frame.

        >>> r, rssd = rl.Rotation.align_vectors([0, 3, 0], [1, 0, 0])
        >>> r.as_rotvec(degrees=True), round(float(rssd), 6)
        (array([ 0.,  0., 90.]), 2.0)
        """
        q, *quality = _rotation_sets.align(a, b, weights, return_sensitivity)
        return holding(q), *quality

    # The group

    def __mul__(self, other):
        cdef Rotation r
        if type(other) is Rotation and self.stack is None and (<Rotation>other).stack is None:
            r = Rotation.__new__(Rotation)
            if rot_product_is_unit(&self.q, &(<Rotation>other).q, &r.q):
                return r
        cdef Rotation right = converted(other)
        return NotImplemented if right is None else product(self, right)

    def __rmul__(self, other):
        cdef Rotation left = converted(other)
        return NotImplemented if left is None else product(left, self)

    def __pow__(self, n, modulus):
        if modulus is not None:
            raise NotImplementedError("a power of a rotation has no modulus")
        cdef double t
        if isinstance(n, float) or type(n) is int:
            t = n
        else:
            exponent = real_array(n, "n")
            if exponent.shape not in ((), (1,)):
                raise ValueError(f"n must be one number, not an array of shape {exponent.shape}")
            t = exponent.item()

        if t == 0:
            return single_of(IDENTITY) if self.stack is None else identities(self.shape)
        if t == 1 or t == -1:
            return self.duplicate() if t == 1 else self.inverse()
        if self.stack is not None:
            return holding(POWER.apply((self.stack, t)))
        cdef Rotation r = blank()
        run_one(&POWER.plan, &self.q, &t, &r.q)
        return r

    def inv(self):
        """Return the inverse rotations.

        >>> rl.Rotation.from_rotvec([0, 0, 1]).inv().as_rotvec()
        array([ 0.,  0., -1.])
        """
        return self.inverse()

    def apply(self, vectors, bint inverse=False):
        """Return vectors (..., 3) turned by these rotations, or by their inverses.

        >>> rl.Rotation.from_quat([0, 0, 1, 1]).apply([[1, 0, 0], [0, 1, 0]])
        array([[ 0.,  1.,  0.],
               [-1.,  0.,  0.]])
        """
        cdef Rotation r = self.inverse() if inverse else self
        cdef double listed[3]
        cdef const void *v = listed
        cdef cnp.ndarray array
        if r.stack is not None or not read_listed(vectors, 3, listed):
            array = packed(vectors, "vectors", VECTOR)
            if r.stack is not None or array.ndim > 1:
                return ROTATE.broadcast(r.quats(), array)
            v = array.data
        cdef cnp.ndarray turned = new_array(1, 3)
        run_one(&ROTATE.plan, &r.q, v, turned.data)
        return turned

    def magnitude(self):
        """Return the angles, in [0, π].

        >>> rl.Rotation.from_rotvec([[0, 0, 1], [0, -2, 0]]).magnitude()
        array([1., 2.])
        """
        return angle_between(single_of(IDENTITY), self)

    def approx_equal(self, other, atol=None, degrees=False):
        """Return whether the angle to `other` is below `atol`, which is 1e-8 radians by default.

        As in SciPy, two single rotations give an array of one.

        >>> rl.Rotation.from_rotvec([[0, 0, 0], [0, 0, 1]]).approx_equal(rl.Rotation.identity())
        array([ True, False])
        """
        if atol is None:
            if degrees:
                warnings.warn("degrees has no effect without atol, whose default is in radians")
            atol = 1e-8
        elif degrees:
            atol = np.deg2rad(atol)
        angles = angle_between(self, as_rotation(other, "other"))
        return (angles if angles.ndim else np.array([angles])) < atol

    def mean(self, weights=None, axis=None):
        """Return the chordal mean along `axis`, or of all, with `weights` broadcast to `shape`.

        It is the rotation M that minimises Σ wᵢ·‖Rᵢ − M‖² over matrices.

        >>> rl.Rotation.from_rotvec([[0, 0, 1], [0, 0, 2]]).mean().as_rotvec()
        array([0. , 0. , 1.5])
        """
        return holding(_rotation_sets.mean(self.quats(), weights, axis))

    def reduce(self, left=None, right=None, return_indices=False):
        """Return, for each rotation p, the smallest l·p·r with l from `left` and r from `right`.

        `return_indices` adds the indices of l and of r, or None for a side that was not given.

        >>> turn = rl.Rotation.from_euler("z", 100, degrees=True)
        >>> turn.reduce(rl.Rotation.create_group("C4")).as_rotvec(degrees=True)
        array([ 0.,  0., 10.])
        """
        if left is None and right is None:
            return (self.duplicate(), None, None) if return_indices else self.duplicate()
        quats, on_left, on_right = _rotation_sets.reduce(
            self.quats(),
            None if left is None else as_rotation(left, "left").quats(),
            None if right is None else as_rotation(right, "right").quats(),
        )
        return (holding(quats), on_left, on_right) if return_indices else holding(quats)

    # The container

    @property
    def single(self):
        """Whether this is one rotation, rather than an array of them."""
        return self.stack is None

    @property
    def shape(self):
        """The shape of the array of rotations, which is () for a single one."""
        return () if self.stack is None else batch_of(self.stack, 1)

    cdef inline cnp.ndarray rows(self, str lack):
        if self.stack is None:
            raise TypeError(f"a single rotation {lack}")
        return self.stack

    def __bool__(self):
        return True  # whatever __len__ says

    def __len__(self):
        return self.rows("has no length").shape[0]

    def __iter__(self):
        for i in range(self.rows("cannot be iterated").shape[0]):
            yield self.item(i)

    cdef Rotation item(self, index):
        cdef cnp.ndarray stack = self.rows("cannot be indexed")
        cdef Py_ssize_t n = stack.shape[0]
        if type(index) is int and stack.ndim == 2 and -n <= index < n:
            return single_of((<rot_quat *>stack.data)[<Py_ssize_t>index % n])

        # The index stands for the first axis, and can never reach a quaternion's components.
        cdef cnp.ndarray chosen = stack[index, ..., :]
        if not (cnp.PyArray_CHKFLAGS(chosen, cnp.NPY_ARRAY_OWNDATA) and cnp.PyArray_ISCARRAY(chosen)):
            chosen = cnp.PyArray_NewCopy(chosen, cnp.NPY_CORDER)
        return holding(chosen)

    def __getitem__(self, indexer):
        return self.item(indexer)

    def __setitem__(self, indexer, value):
        stack = self.rows("cannot be assigned to")
        stack[indexer, ..., :] = as_rotation(value, "the value").quats()

    def __repr__(self):
        opening = "Rotation.from_matrix("
        return opening + repr(MATRIX.write(self)).replace("\n", "\n" + " " * len(opening)) + ")"

    # Copies and pickles

    def __copy__(self):
        cls = type(self)
        cdef Rotation twin = cls.__new__(cls)
        twin.q, twin.stack = self.q, None if self.stack is None else self.stack.copy()
        if type(self) is not Rotation and hasattr(self, "__dict__"):
            twin.__dict__.update(self.__dict__)
        return twin

    def __reduce__(self):
        return copyreg.__newobj__, (type(self),), self.__getstate__()

    def __getstate__(self):
        # Plain bytes load under any version of NumPy.
        quats = self.quats().astype("<f8", copy=False)
        return PICKLE_VERSION, quats.shape, quats.tobytes(), getattr(self, "__dict__", None)

    def __setstate__(self, state):
        if state[0] != PICKLE_VERSION:
            raise ValueError(f"a Rotation pickled in format {state[0]!r} needs a newer rotlib")
        _, shape, data, attributes = state
        self.hold(packed(np.frombuffer(data, "<f8").reshape(shape).copy(), "the state", QUAT))
        if attributes:
            self.__dict__.update(attributes)


# Pickles name the public place. An extension type takes its __module__ from this name.
(<PyTypeObject *>Rotation).tp_name = "rotlib.Rotation"
