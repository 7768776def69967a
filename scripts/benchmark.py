"""Speed, as ratios within one run. The unit is the time of `python -c "import numpy, scipy.optimize, ezdxf"`.

benchmark.py [design] [office] [large] [recheck] [growth] [optimiser] [field] [assess] [window]
"""

import compileall
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT))

from stmworkbench.analysis.layout.member_adding import pinned_programme  # noqa: E402
from stmworkbench.api import design, job_from_dict, with_group  # noqa: E402
from stmworkbench.codes import code_for  # noqa: E402
from stmworkbench.parts.kinds import kind_of  # noqa: E402
from stmworkbench.parts.plane.fitting import model_of  # noqa: E402
from stmworkbench.parts.plane.second_opinion import opinion_of  # noqa: E402
from tests.support.ground_structures import cantilever, least_volume  # noqa: E402

WALL = ROOT / "examples/wall-with-opening.json"


def timed(work):
    start = time.perf_counter()
    outcome = work()
    return time.perf_counter() - start, outcome


def process(*arguments):
    """Seconds and peak memory in MB."""
    child = subprocess.Popen([sys.executable, *map(str, arguments)], cwd=ROOT, stdout=subprocess.DEVNULL)
    seconds, (_, status, usage) = timed(lambda: os.wait4(child.pid, 0))
    assert os.waitstatus_to_exitcode(status) in (0, 1)  # it passes or it fails
    return seconds, usage.ru_maxrss / 1024


@cache
def unit():
    return statistics.median(process("-c", "import numpy, scipy.optimize, ezdxf")[0] for _ in range(5))


def stm(command, path, runs=1):
    """From the command line, with all its files written."""
    flags = ["--no-remedies"] if command == "design" else []
    with tempfile.TemporaryDirectory() as folder:
        found = [process("-m", "stmworkbench", command, path, "--out", folder, *flags) for _ in range(runs)]
    seconds, memory = map(statistics.median, zip(*found, strict=True))
    print(f"{command} {path.stem}: {seconds / unit():.1f} units ({seconds:.1f} s), {memory:.0f} MB", flush=True)


def examples(folder):
    for path in sorted((ROOT / "examples" / folder).glob("*.json")):
        stm("design", path)


def recheck():
    nodes = {"A": [250, 250], "B": [2250, 250], "C": [7250, 250], "D": [390, 2120], "E": [4470, 2120]}
    nodes |= {"F": [2250, 4090], "G": [4750, 4580]}
    members = [list(ends) for ends in ("AB", "BC", "AD", "DE", "DF", "BF", "BE", "EF", "EG", "FG", "CG")]
    job = json.loads(WALL.read_text()) | {"truss": {"nodes": nodes, "members": members}}
    times = []
    for _ in range(3):
        nodes["F"][1] -= 10
        times.append(timed(lambda: design(job_from_dict(job)))[0])
    print(f"after moving a node, new bars included: {statistics.median(times) / unit():.1f} units")

    job = job_from_dict(json.loads(WALL.read_text()))
    result = design(job)
    seconds, _ = timed(lambda: design(with_group(job, "wall 1/top", diameter=16)))
    print(f"after changing a group of bars, the others laid again: {seconds / unit():.1f} units")
    seconds, _ = timed(lambda: kind_of(job).verify_again(result))
    print(f"all the checks, on the bars as they lie: {seconds / unit():.1f} units")


def field():
    """Of the wall, on the bars of its design. Its load is a design load, so in service it has that over 1.4."""
    data = json.loads(WALL.read_text())
    loads = [load | {"case": "G"} for load in data["loads"]]
    combinations = {"combinations": {"ULS": {"G": 1}}, "service_combinations": {"SLS": {"G": 1 / 1.4}}}
    result = design(job_from_dict(data | {"loads": loads} | combinations))
    context = replace(model_of(result.job, code_for(result.job), result.truss), cage=result.cage)
    for title, work in {
        "in service, at first and long-term": lambda: opinion_of(context, result).service_checks(),
        "at its design load": lambda: opinion_of(context, result).carried,
        "pushed to failure": lambda: opinion_of(context, result, to_failure=True).carried,
    }.items():
        seconds = statistics.median(timed(work)[0] for _ in range(3))
        print(f"the stress field of the wall, {title}: {seconds / unit():.1f} units")


def assessments():
    for path in sorted((ROOT / "examples/existing").glob("*.json")):
        stm("assess", path)


def continuous_beam(spans):
    places = [300 + 3000 * i for i in range(spans + 1)]
    return {
        "format": 1,
        "name": "Beam",
        "code": "EC2-2004",
        "concrete": {"fck": 30},
        "steel": {"fyk": 500},
        "cover": 30,
        "part": {"outline": [[0, 0], [places[-1] + 300, 0], [places[-1] + 300, 1200], [0, 1200]], "thickness": 300},
        "supports": [{"name": f"S{x}", "at": [x, 0], "length": 350, "fix": "y"} for x in places],
        "loads": [
            {"name": f"P{x + at}", "at": [x + at, 1200], "length": 250, "force": [0, -force]}
            for x in places[:-1]
            for at, force in ((1000, 300), (2000, 200))
        ],
    }


def combined_beam(count):
    job = continuous_beam(2)
    for number, load in enumerate(job["loads"]):
        load["case"] = "GQ"[number % 2]
    shares = np.linspace(0, 1, count).tolist()
    return job | {"combinations": {f"C{n}": {"G": 1.35 - 0.35 * s, "Q": 0.5 + s} for n, s in enumerate(shares)}}


def growth():
    runs = [timed(lambda spans=spans: design(job_from_dict(continuous_beam(spans)))) for spans in (2, 20)]
    for (seconds, result), spans in zip(runs, (2, 20), strict=True):
        print(f"beam of {spans} spans: {seconds:.1f} s, {len(result.truss.pairs)} members, {result.verdict}")
    print(f"ten times the loads and length: {runs[1][0] / runs[0][0]:.1f} times the time")
    few, many = (timed(lambda count=count: design(job_from_dict(combined_beam(count))))[0] for count in (3, 30))
    print(f"ten times the combinations: {many / few:.1f} times the time")


def optimiser():
    candidates, free, loads = cantilever(40, 20)
    adding, volume = timed(lambda: least_volume(candidates, free, loads))
    print(
        f"member adding: volume {volume:.3f}, {100 * (volume / 140.909 - 1):.3f} % over 140.909, in {adding:.1f} s",
        flush=True,
    )
    programme, *_ = pinned_programme(candidates, np.ones(len(candidates.pairs), bool), free, loads[None])
    whole, solution = timed(programme.solve_with_prices)
    assert math.isclose(solution.cost, 140.909, abs_tol=1e-3)
    print(
        f"one HiGHS call on all {len(candidates.pairs)} candidates: {whole:.1f} s, {whole / adding:.1f} times as long"
    )


def window():
    with tempfile.TemporaryDirectory() as folder:
        command_line, _ = process("-m", "stmworkbench", "design", WALL, "--out", folder)
        script = [ROOT / "scripts/gui/run", ROOT / "scripts/gui/timing.py"]
        subprocess.run(script, env=os.environ | {"STM_FOLDER": folder}, capture_output=True, check=True)
        activating, designing, frozen, writing, bars = json.loads(Path(folder, "seconds.json").read_text())
    print(f"activating the workbench: {activating:.2f} s")
    print(
        f"Design of the wall in the window: {designing:.1f} s, {designing - command_line:.1f} s more than on the "
        f"command line; longest pause of the window {frozen:.1f} s"
    )
    print(f"writing and showing {bars} bars: {writing:.1f} s, {writing / command_line:.2f} times that command line")


if __name__ == "__main__":
    parts = {
        "design": lambda: stm("design", WALL, runs=3),
        "office": lambda: examples("office"),
        "members": lambda: examples("members"),
        "large": lambda: examples("large"),
        "recheck": recheck,
        "growth": growth,
        "optimiser": optimiser,
        "field": field,
        "assess": assessments,
        "window": window,
    }
    # The imported packages come compiled, and so must ours, even if Python is told to write no bytecode.
    compileall.compile_dir(ROOT / "stmworkbench", quiet=1)
    for name in sys.argv[1:] or parts:
        parts[name]()
