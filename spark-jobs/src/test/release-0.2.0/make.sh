#!/usr/bin/env bash
# Makes stored.zip and api.jar with the launcher given, in a folder that names no one's machine.
set -euo pipefail
cordon=$(realpath "$1")
here=$(cd "$(dirname "$0")" && pwd)
mkdir /tmp/cordon-0.2.0
cd /tmp/cordon-0.2.0
cp "$here"/*.conf "$here"/*.csv .

# Kills a command once its journal has the given entry, and removes the claim that names the host.
interrupt() {
  local out=stored/$1 entry=$2
  "$cordon" "${@:3}" --out "$out" &
  until compgen -G "$out/_cordon_work/job-*/$entry" > /dev/null; do kill -0 $!; done
  kill -9 $!
  wait $! || rm -r "$out"/_cordon_work/drivers
}

"$cordon" run town.conf --out stored/town
"$cordon" run tracing.conf --out stored/tracing
interrupt tracing-pregel 'checkpoint-6-000011*' run tracing.conf \
  --engine pregel --partitions 2 --batch-size 6 --checkpoint-days 10
interrupt tracing-ensemble 'batch-2-*' run tracing.conf --engine ensemble --batch-size 2
"$cordon" sweep tracing.conf --vary policy.lockdown.delay-days=0,3 --out stored/sweep
"$cordon" compare stored/town stored/tracing --out stored/comparison
"$cordon" design town.conf --max-zone-size 20 --out stored/design
"$cordon" calibrate town.conf --set start-date=2026-02-01 --data cases.csv \
  --observe new_infections=cases:new --fit disease.r0=1..5 --simulations 1000 --out stored/fit

find stored -name report.html -delete
jar --create --no-manifest --file "$here/stored.zip" -C stored .

jar --extract --file "$(dirname "$cordon")/spark-jobs/target/cordon.jar" org/cordon
jar --create --no-manifest --file "$here/api.jar" org/cordon/*.class org/cordon/module/*.class
