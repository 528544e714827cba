"""Our use of numba's compiler: which passes run, where the code is cached, and what a waiting user is told."""

import gc
import sys
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from typing import Any

import llvmlite.binding as llvm
from numba import types
from numba.core import event
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import CPUDispatcher

from intswarm.engine.background import interruptibly, stop_if_abandoned
from intswarm.engine.cache import cache_of, processor
from intswarm.engine.faults import naming_the_line
from intswarm.engine.lowering import FLAGS, INLINED, OBJECTIVE_SIGNATURE


def _may_be_objective(function: Callable[..., Any]) -> bool:
    return function.__code__.co_argcount == len(OBJECTIVE_SIGNATURE.args)


def _pass_builder(*, is_objective: bool) -> Any:
    """Return LLVM's pass builder, with loop unrolling on for objective functions only.

    An algorithm's loops run over a few variables, so an unrolled loop would only ever execute its scalar remainder. An
    objective is unrolled, since numba turns every power into a loop.
    """
    tuning = llvm.create_pipeline_tuning_options(speed_level=3)
    tuning.loop_vectorization = tuning.slp_vectorization = True
    tuning.loop_interleaving, tuning.loop_unrolling = False, is_objective
    machine = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(*processor())
    return llvm.create_pass_builder(machine, tuning)


class _Library(JITCodeLibrary):
    """LLVM code that is optimised once. numba's two earlier rounds serve reference counting, which is off here."""

    is_objective = False

    def _optimize_functions(self, ll_module: Any) -> None:
        ll_module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        builder = _pass_builder(is_objective=self.is_objective)
        stop_if_abandoned()
        builder.getModulePassManager().run(self._final_module, builder)
        stop_if_abandoned()


class _KernelLibrary(_Library):
    """LLVM code that is only linked into callers.

    By default numba would optimise a kernel and generate its machine code, and repeat both in every calling kernel.
    """

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


class _Compiler(Compiler):
    def compile_extra(self, func: Any) -> Any:
        self.state.library = _Library(self.state.targetctx.codegen(), func.__qualname__)
        self.state.library.is_objective = _may_be_objective(func)
        self.state.library.enable_object_caching()
        collects = gc.isenabled()
        gc.disable()  # numba makes so many objects that collecting them on the way takes a twentieth of the time
        try:
            with naming_the_line(func, self.state.args):
                return super().compile_extra(func)
        finally:
            if collects:
                gc.enable()


class _KernelCompiler(Compiler):
    def compile_extra(self, func: Any) -> Any:
        stop_if_abandoned()
        context = self.state.targetctx
        self.state.library = _KernelLibrary(context.codegen(), func.__qualname__)
        self.state.flags.no_compile = True
        with naming_the_line(func, self.state.args):
            result = super().compile_extra(func)
        # A caller finds the code by its entry point, which must be a built-in of its own. Nothing calls this one.
        result = result._replace(entry_point=object().__dir__)
        context.insert_user_function(result.entry_point, result.fndesc, [result.library])
        return result


class _Dispatcher(CPUDispatcher):
    def enable_caching(self) -> None:
        self._cache = cache_of(self.py_func)

    def compile(self, sig: Any) -> Any:
        """Compile for a signature, interruptibly unless another compilation is under way.

        Within another compilation this thread holds numba's lock, for which a worker thread would wait for ever.
        """
        job = partial(super().compile, sig)
        return job() if global_compiler_lock.is_locked() else interruptibly(job)

    def get_call_template(self, args: Any, kws: Any) -> Any:
        """Type a constant argument like a variable, or numba would compile the function again for each value."""
        plain = {name: types.unliteral(given) for name, given in kws.items()}
        return super().get_call_template(tuple(map(types.unliteral, args)), plain)


class ObjectivePointer(types.WrapperAddressProtocol):
    """The address of a compiled objective, looked up once.

    Otherwise numba would look the address up at the start of every run, which takes longer than a short run does.
    """

    def __init__(self, dispatcher: Any) -> None:
        self._compiled = types.CompileResultWAP(dispatcher.get_compile_result(OBJECTIVE_SIGNATURE))

    def __wrapper_address__(self) -> int:
        return self._compiled.address

    def signature(self) -> Any:
        return OBJECTIVE_SIGNATURE


def inlined_dispatcher_of(function: Callable[..., Any]) -> Any:
    """Return a numba dispatcher that inlines the function into compiled callers. Python cannot call it."""
    return _Dispatcher(function, targetoptions=dict(INLINED), pipeline_class=_KernelCompiler)


def dispatcher_of(function: Callable[..., Any], *, cached: bool) -> Any:
    # Only an objective is called through a pointer, and needs the wrapper for that.
    flags = FLAGS | {"no_cfunc_wrapper": not _may_be_objective(function)}
    dispatcher = _Dispatcher(function, targetoptions=flags, pipeline_class=_Compiler)
    if cached:
        dispatcher.enable_caching()
    return dispatcher


class _Notice(event.Listener):
    given = False  # in this process

    def on_start(self, started: Any) -> None:
        dispatcher = started.data["dispatcher"]
        if _Notice.given or not isinstance(dispatcher, _Dispatcher) or not (sys.stderr and sys.stderr.isatty()):
            return
        _Notice.given = True
        if dispatcher.stats.cache_path:
            outlook = "This happens once, and the code is then cached."
        else:
            outlook = "The code cannot be cached: set INTSWARM_CACHE to a writable folder."
        print(f"intswarm: compiling the search. {outlook}", file=sys.stderr, flush=True)

    def on_end(self, ended: Any) -> None:
        pass


def announcing_compilation() -> AbstractContextManager[Any]:
    """Return a context in which the first compilation of an intswarm function prints a notice about the wait.

    Nothing is printed for code that is loaded from the cache, or if stderr is not a terminal.
    """
    return event.install_listener("numba:compile", _Notice())
