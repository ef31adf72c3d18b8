"""Finding the weights of a `Network`, by Adam with weight decay: from fixed examples, or step by step."""

import sys
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np

from engine.players.card_sets import Floats
from engine.players.network import Features, Network, chance, load

# From a batch of outputs and their targets: the mean loss, and its gradient in the outputs.
Loss = Callable[[np.ndarray, np.ndarray], tuple[float, np.ndarray]]

_BATCH = 128
_CHUNK = 512  # rows that fit into the cache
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
    random = np.random.default_rng(0)
    network = _untrained(features.shape[-1], hidden, targets.shape[-1], random, spread=0.1)
    averages = [_Averages(np.zeros_like(part)) for part in network]
    learning = int(len(features) * (1 - _HELD_OUT))
    for step in range(steps):
        batch = random.integers(learning, size=_BATCH)
        rate = 0.01 * min(step / 100, 1 - step / steps)
        gradients = _loss_and_gradients(network, features[batch], targets[batch], loss)[1]
        for part, average, gradient in zip(network, averages, gradients, strict=True):
            average.add(gradient + decay * part * (part.ndim > 1))
            part -= rate * average.mean / (np.sqrt(average.square) + 1e-6)
    held_out = _loss_and_gradients(network, features[learning:], targets[learning:], loss)[0]
    print(f"  {len(features):,} examples, loss {held_out:.4f} on those held out", flush=True)
    return network


class Learner:
    """A network that rates options against each other, and goes on learning from fresh games."""

    def __init__(self, width: int, hidden: int, random: np.random.Generator) -> None:
        self.network = _untrained(width, hidden, 1, random, spread=0.15)
        self._averages = [_Averages(np.zeros(part.shape)) for part in self.network]
        self._steps = 0

    def improve(self, features: Features, wishes: Floats, rate: float) -> None:
        """`wishes` says for each row how much a higher output would help."""
        network = self.network
        chunks = (slice(start, start + _CHUNK) for start in range(0, len(features), _CHUNK))
        parts = (
            _backwards(network, features[c], _hidden(network, features[c]), wishes[c, None]) for c in chunks
        )
        slopes = Network(*map(sum, zip(*parts, strict=True)))
        slopes.outer_bias.fill(0)  # It would lift all options alike.
        self._steps += 1
        for part, average, slope in zip(network, self._averages, slopes, strict=True):
            average.add(slope)
            size = np.sqrt(average.square / (1 - 0.99**self._steps))
            part += rate * (average.mean / (size + 1e-8) - 0.05 * part)


def save(folder: Path, name: str, network: Network) -> None:
    """The players use it from now on."""
    folder.mkdir(exist_ok=True)
    parts = {part: weights.astype(np.float16) for part, weights in network._asdict().items()}
    np.savez_compressed(folder / f"{name}.npz", **parts)
    load.cache_clear()


def run_stages(stages: Mapping[str, Callable[[], None]]) -> None:
    """Those that the command line names, or else all."""
    for stage in sys.argv[1:] or stages:
        print(stage, flush=True)
        stages[stage]()


class _Averages:
    """Adam's running means of a gradient and of its square."""

    def __init__(self, zeros: np.ndarray) -> None:
        self.mean, self.square = zeros, zeros.copy()

    def add(self, gradient: np.ndarray) -> None:
        self.mean += 0.1 * (gradient - self.mean)
        self.square += 0.01 * (gradient**2 - self.square)


def _untrained(width: int, hidden: int, outputs: int, random: np.random.Generator, spread: float) -> Network:
    shapes = ((width, hidden), (hidden,), (hidden, outputs), (outputs,))
    return Network(*(random.normal(0, spread, shape).astype(np.float32) for shape in shapes))


def _loss_and_gradients(
    network: Network, features: Features, targets: np.ndarray, loss: Loss
) -> tuple[float, Network]:
    rows = features.reshape(-1, features.shape[-1])
    active = _hidden(network, rows)
    value, outer = loss((active @ network.outer + network.outer_bias).reshape(targets.shape), targets)
    return value, _backwards(network, rows, active, outer.reshape(len(rows), -1) / len(features))


def _hidden(network: Network, rows: Features) -> Features:
    return np.maximum(rows @ network.inner + network.inner_bias, 0)


def _backwards(network: Network, rows: Features, active: Features, outer: np.ndarray) -> Network:
    """From a gradient in the outputs to the one in the weights."""
    outer = outer.astype(np.float32)
    inner = np.dot(outer, network.outer.T) * (active > 0)
    return Network(rows.T @ inner, inner.sum(axis=0), active.T @ outer, outer.sum(axis=0))
