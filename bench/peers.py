"""Times statsmodels and NumPy on the problem that bench/node/kernels.ts sends on standard input."""

import json
import sys
import time

import numpy as np
from statsmodels.tsa.statespace.mlemodel import MLEModel

MONTH = 1 / 12
# The collapsed filter is left out because it takes no observation intercept.
SETTINGS = {"conventional": {}, "univariate": {"filter_univariate": True}}


def seconds_per(work, calls=1, batches=7):
    times = []
    for _ in range(batches):
        start = time.perf_counter()
        for _ in range(calls):
            work()
        times.append((time.perf_counter() - start) / calls)
    return min(times)


class Vasicek(MLEModel):
    """Parameters: two log speeds, two log volatilities, two prices of risk, the level in percent, the log noises."""

    def __init__(self, rows, maturities, setting):
        super().__init__(np.array(rows), k_states=2, initialization="stationary")
        self.maturities = np.array(maturities)[:, None]
        self["selection"] = np.eye(2)
        self.ssm.set_filter_method(**setting)
        self.ssm.set_conserve_memory(memory_conserve=True)

    def update(self, params, **options):
        params = super().update(params, **options)
        kappa, sigma, price = np.exp(params[0:2]), np.exp(params[2:4]), params[4:6]
        theta = np.array([params[6] / 100, 0])
        years = self.maturities
        b = (1 - np.exp(-kappa * years)) / kappa
        long_rate = theta - price * sigma / kappa - sigma**2 / (2 * kappa**2)
        a = long_rate * (years - b) + sigma**2 * b**2 / (4 * kappa)
        decay = np.exp(-kappa * MONTH)
        self["design"] = b / years
        self["obs_intercept"] = (a / years).sum(axis=1)[:, None]
        self["obs_cov"] = np.diag(np.exp(2 * params[7:]))
        self["transition"] = np.diag(decay)
        self["state_intercept"] = (theta * (1 - decay))[:, None]
        self["state_cov"] = np.diag(sigma**2 * (1 - decay**2) / (2 * kappa))


def packed(factors, noise):
    def of(key):
        return [factor[key] for factor in factors]

    return np.r_[np.log(of("kappa")), np.log(of("sigma")), of("lambda"), 100 * factors[0]["theta"], np.log(noise)]


def main():
    asked = json.load(sys.stdin)
    models = {name: Vasicek(asked["rows"], asked["maturities"], setting) for name, setting in SETTINGS.items()}
    for model in models.values():
        model.update(packed(asked["factors"], asked["noise"]))
    filtering = {name: seconds_per(model.ssm.loglike, 20, 200) for name, model in models.items()}
    setting = min(filtering, key=filtering.get)
    model = models[setting]
    answer = {"setting": setting, "filtering": filtering[setting], "logLikelihood": model.ssm.loglike()}

    named = asked["start"]
    start = packed(
        [{key: named[key + suffix] for key in ("kappa", "theta", "sigma", "lambda")} for suffix in ("", "2")],
        [named[f"noise{column + 1}"] for column in range(len(asked["maturities"]))],
    )

    def fit(factr):
        return model.fit(start, method="lbfgs", disp=False, return_params=True, maxiter=2000, maxfun=10**6, factr=factr)

    # Timed at the loosest stopping rule that reaches our optimum.
    for factr in (1e9, 1e8, 1e7, 1e6, 1e5, 1e4):
        answer["optimum"] = model.loglike(fit(factr))
        if answer["optimum"] > asked["optimum"] - asked["within"]:
            break
    answer["fitting"] = seconds_per(lambda: fit(factr), batches=3)

    law = asked["law"]
    generator = np.random.default_rng(1)
    noncentrality = np.full(law["paths"], law["x0"] * law["decay"] / law["scale"])
    answer["stepping"] = seconds_per(lambda: generator.noncentral_chisquare(law["degrees"], noncentrality), 1, 400) / law["paths"]
    json.dump(answer, sys.stdout)


main()
