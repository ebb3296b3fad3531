"""Solves the gripper jaw with CalculiX: reads inputs.json and writes outputs.json.

The jaw is a tapered titanium finger in plane stress, clamped at x = 0 and
loaded near its tip. Each of its six cells holds one hole, a superellipse.
Units are mm, N and MPa.
"""

import json
import math
import subprocess

CELLS = 6
CELL_LENGTH = 15.0
SPOKES = 32  # nodes round a hole
LAYERS = 4  # steps from a hole to the edge of its cell
YOUNGS_MODULUS = 115000.0
POISSONS_RATIO = 0.33
LOAD = 2000.0
LOAD_SHARES = [share / 24 for share in (1, 4, 2, 4, 2, 4, 2, 4, 1)]

# CalculiX turns plane elements into bricks, which are in plane stress only if
# they are thin. So a thin slice is solved, under its share of the load.
SLICE = 0.1

# The steps in spoke and layer from an element's first node to each of its eight.
ELEMENT_NODES = [(0, 0), (0, 2), (2, 2), (2, 0), (0, 1), (1, 2), (2, 1), (1, 0)]


def on_square(spoke):
    """Returns a point of the square [-1, 1]^2, going anticlockwise from (-1, -1)."""
    side, step = divmod(spoke, SPOKES // 4)
    along = 8 * step / SPOKES - 1
    return [(along, -1), (1, along), (-along, 1), (-1, -along)][side]


class Mesh:
    """Rings of eight-node elements round each hole. Cells are numbered from 1."""

    def __init__(self, inputs):
        self.inputs = inputs
        self.numbers = {}
        self.positions = []
        self.elements = [
            [self.node(cell, spoke + turn, layer + out) for turn, out in ELEMENT_NODES]
            for cell in range(1, CELLS + 1)
            for spoke in range(0, SPOKES, 2)
            for layer in range(0, LAYERS, 2)
        ]
        self.clamped = [
            number for number, (x, _) in enumerate(self.positions, 1) if x == 0
        ]
        self.loaded = [
            self.node(CELLS, spoke, LAYERS) for spoke in range(len(LOAD_SHARES))
        ]

    def node(self, cell, spoke, layer):
        """Returns a node's number. Neighbouring cells share the nodes of their edge."""
        across, up = on_square(spoke % SPOKES)
        on_edge = layer == LAYERS and abs(across) == 1
        key = (cell + across / 2, up) if on_edge else (cell, across, up, layer)
        if key not in self.numbers:
            self.positions.append(self.position(cell, across, up, layer / LAYERS))
            self.numbers[key] = len(self.positions)
        return self.numbers[key]

    def position(self, cell, across, up, outwards):
        """Blends a point of the hole into the matching point of the cell's edge."""
        length, depth, exponent = (self.inputs[f"{name}{cell}"] for name in "ABN")
        radius = (abs(across) ** exponent + abs(up) ** exponent) ** (-1 / exponent)
        along = (1 + across * (outwards + (1 - outwards) * length * radius)) / 2
        height = (1 + up * (outwards + (1 - outwards) * depth * radius)) / 2
        left, right = self.inputs[f"H{cell - 1}"], self.inputs[f"H{cell}"]
        return (
            CELL_LENGTH * (cell - 1 + along),
            height * ((1 - along) * left + along * right),
        )


def deck(mesh, thickness):
    """Yields the lines of the input deck. CalculiX reads 20 characters of a number."""
    yield "*NODE"
    for number, (x, y) in enumerate(mesh.positions, 1):
        yield f"{number}, {x:.12g}, {y:.12g}"
    yield "*ELEMENT, TYPE=CPS8R, ELSET=JAW"
    for number, nodes in enumerate(mesh.elements, 1):
        yield ", ".join(map(str, [number, *nodes]))
    yield "*NSET, NSET=TIP"
    yield str(mesh.loaded[-1])
    yield "*MATERIAL, NAME=TITANIUM"
    yield "*ELASTIC"
    yield f"{YOUNGS_MODULUS}, {POISSONS_RATIO}"
    yield "*SOLID SECTION, ELSET=JAW, MATERIAL=TITANIUM"
    yield str(SLICE)
    yield "*BOUNDARY"
    for number in mesh.clamped:
        yield f"{number}, 1, 2"
    yield "*STEP"
    yield "*STATIC"
    yield "*CLOAD"
    for number, share in zip(mesh.loaded, LOAD_SHARES):
        yield f"{number}, 2, {LOAD * share * SLICE / thickness:.12g}"
    yield "*NODE PRINT, NSET=TIP"
    yield "U"
    yield "*EL PRINT, ELSET=JAW"
    yield "S"
    yield "*EL PRINT, ELSET=JAW, TOTALS=ONLY"
    yield "EVOL"
    yield "*END STEP"


def read_tables(path):
    """Returns the rows of numbers in a .dat file, by the first word of their heading."""
    tables = {}
    with open(path, encoding="ascii") as lines:
        for words in filter(None, map(str.split, lines)):
            if words[0][0].isalpha():
                rows = tables.setdefault(words[0], [])
            else:
                rows.append([float(word) for word in words])
    return tables


def von_mises(xx, yy, zz, xy, xz, yz):
    normal = (xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2
    return math.sqrt(normal / 2 + 3 * (xy**2 + xz**2 + yz**2))


def main():
    with open("inputs.json", encoding="utf-8") as file:
        inputs = json.load(file)
    thickness = inputs["T"]
    with open("job.inp", "w", encoding="ascii") as file:
        file.writelines(line + "\n" for line in deck(Mesh(inputs), thickness))

    subprocess.run(["ccx", "job"], check=True)

    tables = read_tables("job.dat")
    outputs = {
        "volume": tables["total"][0][0] * thickness / SLICE,
        "peak": max(von_mises(*row[2:]) for row in tables["stresses"]),
        "tip": tables["displacements"][0][2],
    }
    with open("outputs.json", "w", encoding="utf-8") as file:
        json.dump(outputs, file)


if __name__ == "__main__":
    main()
