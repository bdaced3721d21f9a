"""From whatever the user holds to the arrays that C takes. Errors name the argument."""
from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]


def floats(name: str, value: ArrayLike) -> Floats:
    """A contiguous array of doubles, with NaN for what is masked."""
    try:
        array = np.asarray(value)
        if array.dtype.kind not in "biufO":
            raise ValueError(f"its type is {array.dtype}")
        array = array.astype(np.float64, order="C", copy=not array.flags.aligned)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must be an array of real numbers: {error}") from None
    mask = getattr(value, "_mask", None) if isinstance(value, np.ndarray) else None
    return array if mask is None else np.ascontiguousarray(np.where(mask, np.nan, array))


def refuse_any(name: str, array: Floats, wrong: NDArray[np.bool_]) -> None:
    """Names the first item that is wrong."""
    if wrong.any():
        index = tuple(np.argwhere(wrong)[0])
        place = f"[{', '.join(map(str, index))}]" if index else ""
        raise ValueError(f"{name}{place} is {'NaN' if np.isnan(array[index]) else array[index]}")


def finite(name: str, value: ArrayLike) -> Floats:
    array = floats(name, value)
    is_finite = np.isfinite(array)
    if np.count_nonzero(is_finite) < array.size:  # which is quicker than `all`
        refuse_any(name, array, ~is_finite)
    return array


def wrong_shape(name: str, array: NDArray[np.generic], wanted: str) -> ValueError:
    return ValueError(f"{name} must have the shape {wanted}, not {array.shape}")


def per_axis(name: str, value: ArrayLike, dimension: int) -> Floats:
    """A number for each axis, where one number stands for all."""
    array = finite(name, value)
    if array.ndim == 0:
        return np.full(dimension, array)
    if array.shape != (dimension,):
        raise wrong_shape(name, array, f"({dimension},)")
    return array


def ends(name: str, value: ArrayLike, dimension: int | None = None) -> Floats:
    """One state or several, a row each."""
    array = finite(name, value)
    if array.ndim not in (1, 2) or array.size == 0 or dimension not in (None, array.shape[-1]):
        raise wrong_shape(name, array, f"({dimension or 'd'},) or (n, {dimension or 'd'})")
    return array.reshape(-1, array.shape[-1])
