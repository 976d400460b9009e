"""Batch prediction with pandas, NumPy and scikit-learn: predict.py formulas|forest INPUT.csv OUTPUT.csv [FOREST.pickle]."""
import pickle
import sys

import numpy as np
import pandas as pd

import formulas


def inputs(table):
    return [table[name].to_numpy(float) for name in ("bw_mm", "d_mm", "a_mm", "as_mm2", "fc_mpa")]


def features_and_anchor(beams):
    bw, d, a, area, fc = beams
    return np.log(np.column_stack([bw, d, a / d, area / (bw * d), fc])), np.sqrt(formulas.csct(*beams) * formulas.ec2_2023(*beams))


def main(job, source, target, forest_file=None):
    table = pd.read_csv(source)
    beams = inputs(table)
    if job == "formulas":
        results = formulas.every_formula(*beams)
    else:
        with open(forest_file, "rb") as file:
            forest, interval = pickle.load(file)
        features, anchor = features_and_anchor(beams)
        value = anchor * np.exp(forest.predict(features))
        results = {"ec2-2004": formulas.ec2_2004(*beams), "rf": value, "rf_lo": value * interval[0], "rf_hi": value * interval[1]}

    # Rounding first is the quickest way to write about six digits with pandas.
    table.assign(**{f"{name}_kn": (newtons / 1000).round(3) for name, newtons in results.items()}).to_csv(target, index=False)


if __name__ == "__main__":
    main(*sys.argv[1:])
