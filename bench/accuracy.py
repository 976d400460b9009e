"""Runs a study with seeds 1 to N, and prints the mean of its scores over those draws of the folds, as Markdown.

Usage: python3 bench/accuracy.py N [arguments of 'shearlab run']
"""
import collections
import csv
import pathlib
import statistics
import subprocess
import sys
import tempfile

LAUNCHER = pathlib.Path(__file__).resolve().parent.parent / "shearlab"
FORMULAS_SHOWN = 3


def scores(draws, arguments):
    rows = collections.defaultdict(lambda: collections.defaultdict(list))
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(1, draws + 1):
            run = subprocess.run([LAUNCHER, "run", *arguments, "--seed", str(seed), "--out", folder, "--no-cache"], capture_output=True, text=True)
            if run.returncode:
                sys.exit(run.stderr)
            with open(pathlib.Path(folder, "statistics.csv"), encoding="utf-8-sig") as file:
                for row in csv.DictReader(file):
                    if row["basis"] == "mean" and row["validation"] != "all" and row["cov"]:
                        rows[row["model"]][row["validation"]].append(row)
    return rows


def mean(rows, column):
    return statistics.mean(float(row[column]) for row in rows)


def main(draws, *arguments):
    models = scores(int(draws), arguments)
    trained = [model for model, schemes in models.items() if next(iter(schemes.values()))[0]["standing"] == "trained"]
    last = models[trained[-1]]
    whole = [model for model in models if model not in trained and all(s in models[model] and mean(models[model][s], "n") >= mean(last[s], "n") for s in last)]
    formulas = sorted(whole, key=lambda model: sum(mean(rows, "cov") for rows in models[model].values()))[:FORMULAS_SHOWN]

    def line(label, cell, schemes):
        print(f"| {label} | " + " | ".join(cell(schemes[scheme]) for scheme in last) + " |")

    print("| Mean θ, COV | " + " | ".join(f"`{scheme}`" for scheme in last) + " |\n|---|" + "---|" * len(last))
    for model in trained[::-1] + formulas:
        line(f"`{model}`", lambda rows: f"{mean(rows, 'mean'):.3f}, {100 * mean(rows, 'cov'):.2f} %", models[model])
    line(f"COV of `{trained[-1]}` by draw", lambda rows: "{:.1f} to {:.1f} %".format(*(100 * f(float(r["cov"]) for r in rows) for f in (min, max))), last)
    line("Tests inside its 90 % interval", lambda rows: f"{100 * mean(rows, 'coverage'):.1f} %", last)
    line("Tests scored", lambda rows: f"{mean(rows, 'n'):.0f}", last)


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 and sys.argv[1].isdigit() else sys.exit(__doc__)
