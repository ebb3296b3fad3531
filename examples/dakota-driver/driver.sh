#!/bin/sh
# A Dakota analysis driver: driver.sh PARAMETERS_FILE RESULTS_FILE.
# A steel tie 2 m long, in N, mm and MPa. A real driver would run a solver here.
LC_ALL=C awk '
    { value[$2] = $1 }
    END {
        if (value["diameter"] <= 0) { print "FAIL: no section"; exit }
        area = atan2(0, -1) * value["diameter"]^2 / 4
        printf "%.16e mass\n", 7.85e-6 * 2000 * area
        printf "%.16e usage\n", value["force"] / (area * value["strength"])
    }' "$1" > "$2"
