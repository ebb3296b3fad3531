"""A cantilever of rectangular section under a tip load. Units: N, mm, MPa."""

import json


def beam(width, height, length, load, modulus):
    inertia = width * height**3 / 12
    return {
        "stress": load * length * (height / 2) / inertia,
        "sag": load * length**3 / (3 * modulus * inertia),
    }


if __name__ == "__main__":
    with open("inputs.json", encoding="utf-8") as source:
        inputs = json.load(source)
    with open("outputs.json", "w", encoding="utf-8") as target:
        json.dump(beam(**inputs), target)
