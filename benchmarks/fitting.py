"""Fitting a `Network` to examples, by Adam with weight decay."""

from collections.abc import Callable

import numpy as np

from engine.players.network import Features, Network, chance

# From a batch of outputs and their targets: the mean loss, and its gradient in the outputs.
Loss = Callable[[np.ndarray, np.ndarray], tuple[float, np.ndarray]]

_BATCH = 128
_HELD_OUT = 0.1


def yes_or_no(outputs: np.ndarray, targets: np.ndarray) -> tuple[float, np.ndarray]:
    """Each output is the log odds of its target."""
    return float((np.logaddexp(0, outputs) - targets * outputs).mean()), chance(outputs) - targets


def first_of_several(outputs: np.ndarray, offered: np.ndarray) -> tuple[float, np.ndarray]:
    """An example has a row for each option, of which the first was chosen. `offered` is 0 for padding."""
    shares = np.exp(outputs - outputs.max(axis=1, keepdims=True)) * offered
    shares /= shares.sum(axis=1, keepdims=True)
    loss = float(-np.log(shares[:, 0]).mean())
    shares[:, 0] -= 1
    return loss, shares


def fit(
    features: Features, targets: np.ndarray, loss: Loss, *, hidden: int, steps: int, decay: float
) -> Network:
    """Prints the loss on the last tenth of the examples, which it does not learn from."""
    random, width, outputs = np.random.default_rng(0), features.shape[-1], targets.shape[-1]
    shapes = ((width, hidden), (hidden,), (hidden, outputs), (outputs,))
    weights = [random.normal(0, 0.1, shape).astype(np.float32) for shape in shapes]
    means, squares = ([np.zeros_like(part) for part in weights] for _ in range(2))
    learning = int(len(features) * (1 - _HELD_OUT))
    for step in range(steps):
        batch = random.integers(learning, size=_BATCH)
        rate = 0.01 * min(step / 100, 1 - step / steps)
        gradients = _gradients(Network(*weights), features[batch], targets[batch], loss)[1]
        for part, mean, square, gradient in zip(weights, means, squares, gradients, strict=True):
            gradient = gradient + decay * part * (part.ndim > 1)
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            part -= rate * mean / (np.sqrt(square) + 1e-6)
    network = Network(*weights)
    held_out = _gradients(network, features[learning:], targets[learning:], loss)[0]
    print(f"  {len(features):,} examples, loss {held_out:.4f} on those held out", flush=True)
    return network


def _gradients(
    network: Network, features: Features, targets: np.ndarray, loss: Loss
) -> tuple[float, Network]:
    rows = features.reshape(-1, features.shape[-1])
    active = np.maximum(rows @ network.inner + network.inner_bias, 0)
    value, outer = loss((active @ network.outer + network.outer_bias).reshape(targets.shape), targets)
    outer = (outer.reshape(len(rows), -1) / len(features)).astype(np.float32)
    inner = outer @ network.outer.T * (active > 0)
    return value, Network(rows.T @ inner, inner.sum(axis=0), active.T @ outer, outer.sum(axis=0))
