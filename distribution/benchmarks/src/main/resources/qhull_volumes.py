"""Prints the seconds that Qhull takes for the volumes of Voronoi cells, then each volume, or 0 if a cell leaves the cube."""

import sys
import time

import numpy as np
from scipy.spatial import ConvexHull, Voronoi


def area(corners):
    x, y = corners.T
    return abs(x[:-1] @ y[1:] - x[1:] @ y[:-1] + x[-1] * y[0] - x[0] * y[-1]) / 2


def volume(corners):
    return ConvexHull(corners, qhull_options="QJ").volume


sites = np.loadtxt(sys.argv[1])
measure = area if sites.shape[1] == 2 else volume
start = time.process_time()
diagram = Voronoi(sites)
regions = [diagram.regions[index] for index in diagram.point_region]
volumes = [0 if -1 in region else measure(diagram.vertices[region]) for region in regions]
seconds = time.process_time() - start
outside = ((diagram.vertices < 0) | (diagram.vertices > 1)).any(axis=1)
print(seconds, *(0 if outside[region].any() else size for region, size in zip(regions, volumes)))
