package org.ballast.numerics.regression;

import java.util.Arrays;
import org.ballast.api.Columns;
import org.ballast.numerics.Vectors;

/**
 * Rows gathered with those that lie close to them, numbered in the order of their first rows.
 *
 * @param groupOfRow each row's group
 * @param firstRows each group's first row
 */
record RowGroups(int[] groupOfRow, int[] firstRows) {
    /** Gathers rows of scaled inputs that differ from a leading row by at most the tolerance in every column. */
    static RowGroups within(double tolerance, Columns scaled) {
        // Close rows have close keys, so only a short stretch of the sorted rows is compared.
        double[] keys = new double[scaled.size()];
        double reach = 0;
        for (int column = 0; column < scaled.width(); column++) {
            double weight = Math.exp(Math.sin(column + 1));
            Vectors.add(keys, weight, scaled.column(column));
            reach += weight * tolerance;
        }
        int[] order = Ordering.descending(keys);
        int[] leaderOfRow = new int[keys.length];
        int[] leaders = new int[keys.length];
        int count = 0;
        for (int row : order) {
            leaderOfRow[row] = row;
            for (int back = count - 1; back >= 0 && keys[leaders[back]] - keys[row] <= reach; back--) {
                if (areClose(scaled, row, leaders[back], tolerance)) {
                    leaderOfRow[row] = leaders[back];
                    break;
                }
            }
            if (leaderOfRow[row] == row) {
                leaders[count++] = row;
            }
        }
        return numbered(leaderOfRow, count);
    }

    private static boolean areClose(Columns scaled, int row, int other, double tolerance) {
        for (int column = 0; column < scaled.width(); column++) {
            if (Math.abs(scaled.column(column)[row] - scaled.column(column)[other]) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private static RowGroups numbered(int[] leaderOfRow, int count) {
        int[] groupOfLeader = new int[leaderOfRow.length];
        Arrays.fill(groupOfLeader, -1);
        int[] groupOfRow = new int[leaderOfRow.length];
        int[] firstRows = new int[count];
        int next = 0;
        for (int row = 0; row < groupOfRow.length; row++) {
            if (groupOfLeader[leaderOfRow[row]] < 0) {
                firstRows[next] = row;
                groupOfLeader[leaderOfRow[row]] = next++;
            }
            groupOfRow[row] = groupOfLeader[leaderOfRow[row]];
        }
        return new RowGroups(groupOfRow, firstRows);
    }

    int count() {
        return firstRows.length;
    }
}
