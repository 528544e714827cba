"""The compiled implementations of `primitives.py`, written with numba's documented extension API."""

import operator
from typing import Any

import numba
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, overload_method, register_model, type_callable, typeof_impl

from intswarm.engine.primitives import (
    PINNED_WORDS,
    Callee,
    FixedTuple,
    call_python,
    lanes,
    no_overlap,
    pin,
    pinned,
    rarely,
    total,
    words_of,
)

VECTOR = types.float64[::1]
OBJECTIVE_SIGNATURE = types.float64(VECTOR, VECTOR, VECTOR)
# Division by zero gives inf or NaN, as in NumPy. No fastmath: it would let the processor change the results.
FLAGS = {"nopython": True, "error_model": "numpy", "_nrt": False}
INLINED = FLAGS | {"forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
_TUPLE_TYPES: dict[type, Any] = {}

type_callable(call_python)(lambda context: lambda address: types.float64)
type_callable(no_overlap)(lambda context: lambda: types.none)
type_callable(pin)(lambda context: lambda fields, memory: types.intp)
type_callable(pinned)(lambda context: lambda address, kind: _TUPLE_TYPES[kind.instance_class])
type_callable(rarely)(lambda context: lambda condition: types.boolean)
type_callable(words_of)(lambda context: lambda rng: types.uint64[::1])
typeof_impl.register(Callee)(lambda function, context: numba.typeof(function.callee))


@lower_builtin(call_python, types.intp)
def _call_python(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """Generate the call to a Python callable. numba's `objmode` would do the same, but takes microseconds a call."""
    python = context.get_python_api(builder)
    result = python.call_function_objargs(builder.inttoptr(arguments[0], python.pyobj), ())
    with cgutils.if_unlikely(builder, cgutils.is_null(builder, result)):
        context.call_conv.return_exc(builder)
    number = python.float_as_double(result)
    python.decref(result)
    with cgutils.if_unlikely(builder, python.c_api_error()):
        context.call_conv.return_exc(builder)
    return number


@lower_builtin(pin, types.NamedTuple, types.Array)
def _pin(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    fields, memory = arguments[0], context.make_array(signature.args[1])(context, builder, arguments[1]).data
    if context.get_abi_sizeof(fields.type) > 8 * PINNED_WORDS:
        raise TypeError(f"{signature.args[0]} needs more than PINNED_WORDS words")
    builder.store(fields, builder.bitcast(memory, fields.type.as_pointer()))
    return builder.ptrtoint(memory, cgutils.intp_t)


@lower_builtin(pinned, types.intp, types.NamedTupleClass)
def _pinned(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return builder.load(builder.inttoptr(arguments[0], context.get_value_type(signature.return_type).as_pointer()))


@lower_builtin(no_overlap)
def _no_overlap(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    for argument in builder.function.args:
        if isinstance(argument.type, ir.PointerType):
            argument.add_attribute("noalias")
    return context.get_dummy_value()


@lower_builtin(rarely, types.boolean)
def _rarely(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    bit = ir.IntType(1)
    expect = builder.module.declare_intrinsic("llvm.expect", [bit], ir.FunctionType(bit, [bit, bit]))
    return builder.call(expect, [arguments[0], bit(0)])


@lower_builtin(words_of, types.Any)
def _words_of(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    if isinstance(rng := signature.args[0], types.NamedTuple):
        return builder.extract_value(arguments[0], rng.fields.index("words"))
    return context.get_value_type(signature.return_type)(None)  # all zeros, which is an empty array


class _LanesType(types.Type):
    """LLVM's vector of four floats. Left to itself, the compiler packs scalar sums into vectors in unreliable ways."""


_LANES, _FOUR_FLOATS = _LanesType("Lanes"), ir.VectorType(ir.DoubleType(), 4)
register_model(_LanesType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _FOUR_FLOATS))
type_callable(lanes)(lambda context: lambda first, second, third, fourth: _LANES)
type_callable(total)(lambda context: lambda parts: types.float64)


@lower_builtin(lanes, *[types.float64] * 4)
def _lanes(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    vector = _FOUR_FLOATS(None)
    for k, number in enumerate(arguments):
        vector = builder.insert_element(vector, number, cgutils.int32_t(k))
    return vector


@lower_builtin(total, _LanesType)
def _total(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    parts = [builder.extract_element(arguments[0], cgutils.int32_t(k)) for k in range(4)]
    return builder.fadd(builder.fadd(parts[0], parts[2]), builder.fadd(parts[1], parts[3]))


def _add_operator(operation: Any, instruction: Any) -> None:
    type_callable(operation)(lambda context: lambda left, right: _LANES if left == right == _LANES else None)
    lower_builtin(operation, _LanesType, _LanesType)(lambda context, builder, _, pair: instruction(builder, *pair))


_add_operator(operator.add, ir.IRBuilder.fadd)
_add_operator(operator.sub, ir.IRBuilder.fsub)
_add_operator(operator.mul, ir.IRBuilder.fmul)


class _FixedType(types.NamedTuple):
    @property
    def key(self) -> type:
        """The class alone identifies the type. A short key matters, since numba hashes it at every call."""
        return self.instance_class


register_model(_FixedType)(models.TupleModel)


def _type_of_field(field: Any) -> Any:
    """Return the numba type of a field of a `FixedTuple`.

    An objective is typed by its signature, not its identity, so that one compiled algorithm serves every problem.
    """
    is_objective = callable(field) or isinstance(field, types.WrapperAddressProtocol)
    return types.FunctionType(OBJECTIVE_SIGNATURE) if is_objective else numba.typeof(field)


def _add_method(owner: type, name: str, method: Any) -> None:
    overload_method(types.NamedTuple, name, jit_options=INLINED)(
        lambda self: (lambda self: method(self)) if self.instance_class is owner else None
    )


@typeof_impl.register(FixedTuple)
def _type_of_tuple(instance: Any, context: Any) -> Any:
    if (owner := type(instance)) not in _TUPLE_TYPES:
        for name, member in vars(owner).items():
            if isinstance(member, Callee):
                _add_method(owner, name, member)
        _TUPLE_TYPES[owner] = _FixedType([_type_of_field(field) for field in instance], owner)
    return _TUPLE_TYPES[owner]
