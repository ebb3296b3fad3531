# The margin d*r - s. It fails where d is above 7.5.
awk '$2 ~ /^[drs]$/ {value[$2] = $1}
    END {if (value["d"] > 7.5) print "fail"; else printf "%.17g\n", value["d"] * value["r"] - value["s"]}' "$1" > "$2"
