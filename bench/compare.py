"""Runs ShearLab and its Python peer in turn, and prints time, peak memory, accuracy and the ratios as Markdown.

Usage: python3 bench/compare.py [search] [batch] [memory] [startup] [engines]     (default: all but engines)
Needs Linux, pandas and scikit-learn. All beams that it generates are synthetic, and go to a temporary folder.
"""
import json
import os
import pathlib
import pickle
import select
import subprocess
import sys
import tempfile
import time

import numpy as np
import pandas as pd
from sklearn.ensemble import ExtraTreesRegressor, RandomForestRegressor

ROOT = pathlib.Path(__file__).resolve().parent.parent
PEER = ROOT / "bench" / "peer"
sys.dont_write_bytecode = True
sys.path.insert(0, str(PEER))
import formulas  # noqa: E402
import predict  # noqa: E402

TESTS = ROOT / "data" / "slender-beams.csv"
SHEARLAB = ["dotnet", ROOT / "artifacts/bin/ShearLab.Cli/release/shearlab.dll"]
SEARCH = ["dotnet", ROOT / "artifacts/bin/ShearLab.Bench/release/ShearLab.Bench.dll"]
PYTHON = [sys.executable, "-B", "-W", "ignore"]


def peak_megabytes(pid):
    """The summed peaks of a process and its workers."""
    try:
        status = pathlib.Path(f"/proc/{pid}/status").read_text()
        children = "".join(task.read_text() for task in pathlib.Path(f"/proc/{pid}/task").glob("*/children")).split()
        return int(status.split("VmHWM:")[1].split()[0]) / 1024 + sum(peak_megabytes(child) for child in children)
    except (OSError, IndexError):
        return 0


def measure(*command, repeats=1, writes=None):
    """The median seconds, the peak MB and the standard output of a whole process."""
    times, peak = [], 0
    for _ in range(repeats):
        if writes:  # Neither side should wait for the disk to dispose of an earlier run's file.
            writes.unlink(missing_ok=True)
            os.sync()
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            process = subprocess.Popen(command, stdout=output, stderr=errors, env={**os.environ, "PYTHONWARNINGS": "ignore"})
            ended = os.pidfd_open(process.pid)
            # Looking often would take a core's time from the process.
            while not select.select([ended], [], [], 0.1)[0]:
                peak = max(peak, peak_megabytes(process.pid))
            times.append(time.perf_counter() - start)
            os.close(ended)
            process.wait()
            output.seek(0), errors.seek(0)
            if process.returncode:
                sys.exit(errors.read().decode())
            text = output.read().decode()
    return float(np.median(times)), peak, text


def synthetic(count, with_loads=False):
    """The real tests' inputs, scattered by about 10 %. Loads are csct times a series' bias and noise."""
    random, real = np.random.RandomState(1), pd.read_csv(TESTS)
    real = real.iloc[np.arange(count) % len(real)]
    bw, d, fc, rho, span = (values.to_numpy() * np.exp(0.1 * random.normal(size=count)) for values in (
        real.bw_mm, real.d_mm, real.fc_mpa, real.as_mm2 / (real.bw_mm * real.d_mm), real.a_mm / real.d_mm))
    table = pd.DataFrame({"bw_mm": bw, "d_mm": d, "a_mm": np.maximum(span, 2.51) * d, "as_mm2": rho * bw * d, "fc_mpa": np.maximum(fc, 12)}).round(1)
    if with_loads:
        series = pd.factorize(real.series.to_numpy() + (np.arange(count) // 393).astype(str).astype(object))[0]
        scatter = 0.07 * random.normal(size=series.max() + 1)[series] + 0.07 * random.normal(size=count)
        table = table.assign(series=series, v_test_kn=(formulas.csct(*predict.inputs(table)) * 1.08 * np.exp(scatter) / 1000).round(2))
    return table


def table_of(header, rows):
    print("\n| " + " | ".join(header) + " |\n|" + "---|" * len(header))
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)


def search_tables(folder):
    synthetic(3930, with_loads=True).to_csv(folder / "tests.csv", index=False)
    return [("393 tests", TESTS), ("3,930 synthetic rows", folder / "tests.csv")]


def search(folder):
    for name, path in search_tables(folder):
        _, our_peak, ours = measure(*SEARCH, ROOT / "pipeline.yaml", path, folder / "problem.json")
        _, their_peak, theirs = measure(*PYTHON, PEER / "search.py", folder / "problem.json")
        ours, theirs = json.loads(ours), json.loads(theirs)
        rows = [(f"`{learner}`", [side[learner] for side in (ours, theirs)]) for learner in ours]
        rows.append(("all", [{"seconds": sum(r["seconds"] for r in side.values()), "error": np.mean([r["error"] for r in side.values()])} for side in (ours, theirs)]))
        table_of([f"Search, {name}", "ShearLab (s)", "GridSearchCV (s)", "Ratio", "Our error", "Their error"], [
            [label, f"{a['seconds']:.2f}", f"{b['seconds']:.2f}", f"{b['seconds'] / a['seconds']:.1f}", f"{a['error']:.4f}", f"{b['error']:.4f}"]
            for label, (a, b) in rows] + [["peak memory", f"{our_peak:.0f} MB", f"{their_peak:.0f} MB", "", "", ""]])


def engines(folder):
    """The default grids of rf and gbt on our CART trees, and on Microsoft.ML.FastTree."""
    text, rows = (ROOT / "pipeline.yaml").read_text(), []
    (folder / "fasttree.yaml").write_text(text.replace("  rf:\n", "  rf:\n    engine: fastforest\n").replace("  gbt:\n", "  gbt:\n    engine: fasttree\n"))
    for name, path in search_tables(folder):
        sides = [json.loads(measure(*SEARCH, file, path, folder / "problem.json")[2]) for file in (ROOT / "pipeline.yaml", folder / "fasttree.yaml")]
        rows += [[f"`{learner}`, {name}", *(f"{side[learner]['seconds']:.2f}" for side in sides), *(f"{side[learner]['error']:.4f}" for side in sides)]
                 for learner in ("rf", "gbt")]
    table_of(["Search", "cart (s)", "FastTree (s)", "cart's error", "FastTree's error"], rows)


def peer_forest(folder):
    """A scikit-learn forest with the shipped rf's settings, on the same tests."""
    entry = next(model for model in json.loads((ROOT / "models/slender/manifest.json").read_text())["models"] if model["id"] == "rf")
    settings, tests = entry["hyperparameters"], pd.read_csv(TESTS)
    features, anchor = predict.features_and_anchor(predict.inputs(tests))
    forest = (ExtraTreesRegressor if settings["splits"] == "random" else RandomForestRegressor)(
        int(settings["trees"]), min_samples_leaf=int(settings["min_leaf"]), max_features=float(settings["features"]), n_jobs=-1, random_state=1)
    interval = np.exp([entry["interval"]["log_lower"], entry["interval"]["log_upper"]])
    (folder / "forest.pickle").write_bytes(pickle.dumps((forest.fit(features, np.log(1000 * tests.v_test_kn / anchor)), interval)))
    return folder / "forest.pickle"


def million(folder):
    if not (folder / "million.csv").exists():
        synthetic(1_000_000).to_csv(folder / "million.csv", index=False)
    return folder / "million.csv"


def batch(folder):
    source, ours_file, theirs_file, rows = million(folder), folder / "ours.csv", folder / "theirs.csv", []
    every = ",".join(formulas.every_formula(*predict.inputs(synthetic(1))))
    for name, only, job in [("`ec2-2004` and `rf`", "ec2-2004,rf", "forest"), ("15 formulas", every, "formulas")]:
        ours = measure(*SHEARLAB, "predict", source, "--only", only, "-o", ours_file, repeats=5, writes=ours_file)
        theirs = measure(*PYTHON, PEER / "predict.py", job, source, theirs_file, peer_forest(folder), repeats=5, writes=theirs_file)
        columns = [f"{model}_kn" for model in only.split(",") if model != "rf"]
        gap = (pd.read_csv(ours_file, usecols=columns) / pd.read_csv(theirs_file, usecols=columns) - 1).abs().max(skipna=False).max(skipna=False)
        rows.append([name, f"{ours[0]:.2f}", f"{theirs[0]:.2f}", f"{theirs[0] / ours[0]:.1f}", f"{ours[1]:.0f}", f"{theirs[1]:.0f}", f"{100 * gap:.3f} %"])
    table_of(["A million beams, CSV to CSV", "ShearLab (s)", "Python (s)", "Ratio", "Our MB", "Their MB", "Formulas differ by"], rows)


def memory(folder):
    header, body = million(folder).read_bytes().split(b"\n", 1)
    (folder / "ten.csv").write_bytes(header + b"\n" + body * 10)
    rows = []
    for count, name in [(1, "million.csv"), (10, "ten.csv")]:
        target = folder / "ours.csv"
        seconds, peak, _ = measure(*SHEARLAB, "predict", folder / name, "--only", "ec2-2004,rf", "-o", target, writes=target)
        rows.append([f"{count} million", f"{seconds:.2f}", f"{count * 1e6 / seconds:,.0f}", f"{peak:.0f}"])
    table_of(["Beams through `ec2-2004` and `rf`", "Seconds", "Beams a second", "Peak MB"], rows)


def startup(folder):
    synthetic(1).to_csv(folder / "one.csv", index=False)
    commands = {
        "`predict`, one beam, every model": [*SHEARLAB, "predict", folder / "one.csv"],
        "`predict`, one beam, one formula": [*SHEARLAB, "predict", folder / "one.csv", "--only", "ec2-2004"],
        "`import pandas, sklearn`": [*PYTHON, "-c", "import pandas, sklearn"],
        "`import pandas, sklearn.ensemble`": [*PYTHON, "-c", "import pandas, sklearn.ensemble"],
    }
    table_of(["Whole process", "Seconds"],
             [[name, f"{measure(*command, repeats=9)[0]:.2f}"] for name, command in commands.items()])


def main(names):
    parts = {part.__name__: part for part in (search, batch, memory, startup, engines)}
    if not set(names) <= set(parts):
        sys.exit(__doc__)
    subprocess.run(["dotnet", "build", ROOT / "bench/search", "-c", "Release", "-v", "quiet", "-p:RunAnalyzers=false"], check=True, stdout=sys.stderr)
    with tempfile.TemporaryDirectory() as folder:
        for name in names or ["search", "batch", "memory", "startup"]:
            parts[name](pathlib.Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
