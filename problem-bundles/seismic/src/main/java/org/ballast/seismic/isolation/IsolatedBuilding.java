package org.ballast.seismic.isolation;

import java.util.List;
import org.ballast.seismic.history.Lanes;
import org.ballast.seismic.history.LinearMap;

/**
 * One sample of a building on one design of its isolator.
 *
 * @param modes those on a fixed base, in order of rising frequency
 */
record IsolatedBuilding(List<Mode> modes, double firstStoreyStiffness, double baseMass, Isolator isolator) {
    /** Returns the map from each lane's modal coordinates to its storey drifts. */
    static LinearMap driftMap(List<IsolatedBuilding> buildings, Lanes lanes) {
        return new LinearMap(
                buildings.stream().map(IsolatedBuilding::driftMatrix).toList(), lanes);
    }

    /** Returns one mode of each lane. */
    static List<Mode> modeOfEach(List<IsolatedBuilding> buildings, int index) {
        return buildings.stream().map(building -> building.modes().get(index)).toList();
    }

    private double[][] driftMatrix() {
        double[][] matrix = new double[modes.size()][modes.size()];
        for (int mode = 0; mode < modes.size(); mode++) {
            for (int storey = 0; storey < matrix.length; storey++) {
                matrix[storey][mode] = modes.get(mode).drifts()[storey];
            }
        }
        return matrix;
    }
}
