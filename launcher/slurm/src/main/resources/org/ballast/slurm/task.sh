#!/usr/bin/env bash
# One task of a Ballast job array: it runs its calls in turn, and writes each one's status into its folder.
# The names have a prefix because the user's environment passes through here to the program.

# Slurm announces a cancellation or the time limit with SIGTERM. A call that is cut off gets no status.
trap 'wait; exit 143' TERM

ballast_run_call() (
    trap 'wait; exit 143' TERM
    cd "$1" || exit 1
    # The call may have been given to another task meanwhile.
    [ "$(cat .ballast-task)" = "$ballast_array $SLURM_ARRAY_TASK_ID" ] || exit 0
    : > .ballast-started || exit 1
    . ./.ballast-launch || exit 1

    ballast_begin=$(date +%s%N)
    ballast_launch &
    ballast_group=$!
    wait "$ballast_group"
    ballast_status=$?
    ballast_millis=$((($(date +%s%N) - ballast_begin) / 1000000))

    if ((ballast_limit > 0 && ballast_millis >= ballast_limit && (ballast_status == 124 || ballast_status == 137))); then
        kill -KILL -- "-$ballast_group" 2> /dev/null
        ballast_status=timeout
    elif ((ballast_status > 128)); then
        # Slurm's signal may reach the program before it reaches this script.
        sleep 2
    fi
    echo "$ballast_status $ballast_millis" > .ballast-status
)

ballast_run_calls() {
    for ballast_folder; do
        ballast_run_call "$ballast_root/$ballast_folder" || exit 1
    done
}

