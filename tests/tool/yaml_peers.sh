#!/bin/sh
# Seeded reading, writing and editing of YAML, held against PyYAML and ruamel.yaml.
set -eu
library=$(dirname "$1")/libcfgmux.so

# Python cannot load a library that was built with sanitizers, or for another machine.
for python in python3 /usr/bin/python3; do
    if "$python" -c 'import ctypes, sys, yaml, ruamel.yaml; ctypes.CDLL(sys.argv[1])' "$library" \
        2>/dev/null; then
        exec "$python" -B "$(dirname "$0")/../yaml/check.py" "$library"
    fi
done
echo "skipped: it needs PyYAML, ruamel.yaml and a library that Python can load"
exit 77
