"""`intswarm rerun`: the published values beside the replicated values, without and with the user's changes."""

import argparse
from collections.abc import Sequence

from intswarm.experiment.changes import matching, named
from intswarm.experiment.protocol import READINGS, Protocol
from intswarm.files import make_folder
from intswarm.terminal import aligned, show
from intswarm.workflow.find_paper import find_protocol, seed_for
from intswarm.workflow.what_if.change_lines import change_lines
from intswarm.workflow.what_if.comparison import many_results, one_result
from intswarm.workflow.what_if.outputs import write_outputs
from intswarm.workflow.what_if.running import run_scenarios
from intswarm.workflow.what_if.scenarios import changed_pairs, parse_changes, parse_sweep, plan_scenarios, select_cells

_READING_NAMES = {"printed": "literal implementation", "reconstructed": "reconstructed implementation"}


def _selection(protocol: Protocol, cells: Sequence[tuple[str, str]]) -> str:
    problems, algorithms = (set(names) for names in zip(*cells, strict=True))
    who = cells[0][1] if len(algorithms) == 1 else "all algorithms"
    return f"{who} on {protocol.name(cells[0][0]) if len(problems) == 1 else 'all problems'}"


def run(given: argparse.Namespace) -> int:
    protocol, changes = find_protocol(given.paper), parse_changes(given.changes)
    seed = seed_for(protocol, changes.pop(matching("seed", changes), None))
    reading = named("reading", changes.pop(matching("reading", changes), READINGS[1]), READINGS)
    cells = select_cells(protocol, given.problem, given.algorithm)
    scenarios = plan_scenarios(protocol, cells, reading, parse_sweep(given.sweep, changes))
    heading = [f"{protocol.citation.short}: {_selection(protocol, cells)}, {_READING_NAMES[reading]}, seed {seed}"]
    heading += change_lines(scenarios)
    if not given.sweep and not changed_pairs(scenarios[0], scenarios[-1]):
        scenarios = scenarios[:1]
    outdir = None if given.outdir is None else make_folder(given.outdir)

    reruns = run_scenarios(scenarios, seed, outdir)
    on_every_problem = len({problem for problem, _ in cells}) > 1 or len(protocol.problems) == 1
    table = one_result(reruns) if len(cells) == 1 else many_results(reruns, on_every_problem)
    show("\n".join([*heading, "", aligned(table.rows), "", *table.notes, ""]))
    if outdir is not None:
        write_outputs(outdir, reruns, reading, heading, table)
        show(f"The trials, tables and plot are in {outdir}\n")
    return 0
