#!/usr/bin/env bash
# Makes stored.zip with the launcher given, in a folder that names no one's machine.
set -euo pipefail
cordon=$(realpath "$1")
here=$(cd "$(dirname "$0")" && pwd)
mkdir /tmp/cordon-0.1.0
cd /tmp/cordon-0.1.0
cp "$here"/*.conf "$here"/*.csv .

# Kills a command once its journal has the given entry, and removes the claim that names the host.
interrupt() {
  local out=stored/$1 entry=$2
  "$cordon" "${@:3}" --out "$out" &
  until compgen -G "$out/_cordon_work/job-*/$entry" > /dev/null; do kill -0 $!; done
  kill -9 $!
  wait $! || rm -r "$out"/_cordon_work/drivers
}

for name in town school; do
  "$cordon" run $name.conf --out stored/$name
  interrupt $name-pregel 'checkpoint-6-000011*' run $name.conf \
    --engine pregel --partitions 2 --batch-size 6 --checkpoint-days 10
  interrupt $name-ensemble 'batch-2-*' run $name.conf --engine ensemble --batch-size 2
done
"$cordon" run country.conf --out stored/country
interrupt country-pregel 'checkpoint-6-000011*' run country.conf \
  --engine pregel --partitions 2 --batch-size 6 --checkpoint-days 10
"$cordon" sweep town.conf --vary policy.lockdown.delay-days=0,3,6 --out stored/sweep
"$cordon" generate town.conf --out stored/network

find stored -name report.html -delete
jar --create --no-manifest --file "$here/stored.zip" -C stored .
