"""Writes sklearn.json: scikit-learn's answers on a small synthetic table. The tests read that file and do not need Python."""
import json
import pathlib

import numpy as np
import sklearn
from sklearn.ensemble import GradientBoostingRegressor
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import ConstantKernel, Matern, WhiteKernel
from sklearn.svm import SVR
from sklearn.tree import DecisionTreeRegressor

random = np.random.RandomState(7)
x, queries = random.normal(size=(80, 3)).round(3), random.normal(size=(15, 3)).round(4) + 0.00003
y = (3 + np.sin(1.5 * x[:, 0]) + 0.4 * x[:, 1] * x[:, 2] + 0.1 * random.normal(size=80)).round(4)
exact = dict(tol=1e-9)
cases = [
    ("svm", "kernel=rbf c=2 epsilon=0.1 gamma=0.5", SVR(kernel="rbf", C=2, epsilon=0.1, gamma=0.5, **exact)),
    ("svm", "kernel=rbf c=0.3 epsilon=0", SVR(kernel="rbf", C=0.3, epsilon=0, gamma="auto", **exact)),
    ("svm", "kernel=linear c=1 epsilon=0.2", SVR(kernel="linear", C=1, epsilon=0.2, **exact)),
    ("svm", "kernel=polynomial c=1 epsilon=0.1 gamma=0.3 degree=3 coef0=1", SVR(kernel="poly", C=1, epsilon=0.1, gamma=0.3, degree=3, coef0=1, **exact)),
    ("svm", "kernel=sigmoid c=1 epsilon=0.1 gamma=0.05", SVR(kernel="sigmoid", C=1, epsilon=0.1, gamma=0.05, **exact)),
    ("dt", "min_leaf=4", DecisionTreeRegressor(min_samples_leaf=4)),
    ("dt", "min_leaf=3 leaves=7", DecisionTreeRegressor(min_samples_leaf=3, max_leaf_nodes=7)),
    ("dt", "min_leaf=3 depth=3 min_split=25", DecisionTreeRegressor(min_samples_leaf=3, max_depth=3, min_samples_split=25)),
    ("dt", "min_leaf=3 min_decrease=0.01", DecisionTreeRegressor(min_samples_leaf=3, min_impurity_decrease=0.01)),
    ("dt", "criterion=absolute min_leaf=8 depth=2", DecisionTreeRegressor(criterion="absolute_error", min_samples_leaf=8, max_depth=2)),
    ("dt", "criterion=poisson min_leaf=5", DecisionTreeRegressor(criterion="poisson", min_samples_leaf=5)),
    ("dt", "criterion=friedman min_leaf=3 min_decrease=0.5", DecisionTreeRegressor(criterion="friedman_mse", min_samples_leaf=3, min_impurity_decrease=0.5)),
    ("gbt", "trees=20 leaves=4 rate=0.2 min_leaf=6",
     GradientBoostingRegressor(n_estimators=20, max_leaf_nodes=4, max_depth=None, learning_rate=0.2, min_samples_leaf=6)),
]
lengths, signal, noise = [0.8, 1.5, 2.5], 0.7, 0.05
process = GaussianProcessRegressor(ConstantKernel(signal) * Matern(lengths, nu=1.5) + WhiteKernel(noise), alpha=0, optimizer=None).fit(x, y)
likelihood, gradient = process.log_marginal_likelihood(process.kernel_.theta, eval_gradient=True)
reference = {
    "source": f"scikit-learn {sklearn.__version__}, on synthetic data",
    "x": x.tolist(), "y": y.tolist(), "queries": queries.round(5).tolist(),
    "cases": [{"learner": name, "settings": settings, "predictions": model.fit(x, y).predict(queries).tolist()} for name, settings, model in cases],
    "process": {
        "parameters": np.log(lengths + [signal, noise]).tolist(),
        "likelihood": likelihood, "gradient": gradient[[1, 2, 3, 0, 4]].tolist(), "predictions": process.predict(queries).tolist(),
    },
}
pathlib.Path(__file__).with_name("sklearn.json").write_text(json.dumps(reference) + "\n")
