"""Symmetric tensors of many points at once. The first axis holds xx, yy, zz, xy, yz, xz; the last, the points."""

import numpy as np

from fatiguecheck.kernels import Floats

_PAIRS = ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (0, 2))
_PLACE = {pair: place for place, (i, j) in enumerate(_PAIRS) for pair in ((i, j), (j, i))}
_MOST_SWEEPS = 12
_CONVERGED = 1e-13
# Where principal ranges are equal, any direction is principal. This share of the mean then chooses among them.
_TIE_BREAK = 1e-7


def rotated(tensors: Floats, axes: Floats) -> Floats:
    """The components in other axes. `axes[i]` is a unit vector: one for all points, or one for each."""
    result = np.empty(tensors.shape)
    tractions = [[_dot([tensors[_PLACE[i, j]] for j in range(3)], axis) for i in range(3)] for axis in axes]
    for place, (first, second) in enumerate(_PAIRS):
        result[place] = _dot(tractions[first], axes[second])
    return result


def _dot(vector: list[Floats], axis: Floats) -> Floats:
    """Welds often run along the model's axes, and then most terms are zero."""
    terms = (part * share for part, share in zip(vector, axis, strict=True) if share.ndim or share)
    return np.asarray(sum(terms))


def principal_axes(tensors: Floats) -> Floats:
    """Unit vectors, shaped (3, 3, points), by falling absolute principal value.

    Jacobi's method on whole arrays is several times faster than LAPACK on one small matrix after another.
    """
    size = np.abs(tensors).max(axis=0)
    parts = list(tensors / np.where(size > 0, size, 1))
    axes = np.repeat(np.eye(3)[:, :, None], tensors.shape[1], axis=2)
    for _ in range(_MOST_SWEEPS):
        if max(np.abs(part).max() for part in parts[3:]) < _CONVERGED:
            break
        for p, q, r in ((0, 1, 2), (1, 2, 0), (0, 2, 1)):
            shear, gap = parts[_PLACE[p, q]], (parts[q] - parts[p]) / 2
            shear = np.where(np.abs(shear) < _CONVERGED / 10, 0, shear)
            tangent = shear / (gap + np.copysign(np.sqrt(gap * gap + shear * shear) + 1e-100, gap))
            cosine = 1 / np.sqrt(1 + tangent * tangent)
            sine, shift = tangent * cosine, tangent * shear
            parts[p], parts[q], parts[_PLACE[p, q]] = parts[p] - shift, parts[q] + shift, np.zeros_like(shear)
            one, other = parts[_PLACE[p, r]], parts[_PLACE[q, r]]
            parts[_PLACE[p, r]], parts[_PLACE[q, r]] = cosine * one - sine * other, sine * one + cosine * other
            axes[p], axes[q] = cosine * axes[p] - sine * axes[q], sine * axes[p] + cosine * axes[q]
    order = np.argsort(-np.abs(parts[:3]), axis=0, kind="stable")
    return np.take_along_axis(axes, order[:, None, :], axis=0)


def axes_of_largest_change(tensors: Floats) -> Floats:
    """For tensors shaped (6, instants, points): the principal axes of the change between two instants far apart.

    They are the farthest apart if there are only two, or if all lie on one line, as under a single load.
    """
    first, second = tensors[:, 0], tensors[:, -1]
    if tensors.shape[1] > 2:
        second = _farthest(tensors, _farthest(tensors, tensors.mean(axis=1)))
        first = _farthest(tensors, second)
    return principal_axes(second - first + _TIE_BREAK * (first + second))


def _farthest(tensors: Floats, origin: Floats) -> Floats:
    distances = sum((1 if i == j else 2) * (tensors[at] - origin[at]) ** 2 for at, (i, j) in enumerate(_PAIRS))
    return tensors[:, np.argmax(distances, axis=0), np.arange(tensors.shape[2])]
