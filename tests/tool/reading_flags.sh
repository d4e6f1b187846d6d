#!/bin/sh
# Each flag for reading has its effect on every command that reads a file.
set -eu
tool=$1
examples=$(dirname "$tool")/tests/examples
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
result=0

# expect STATUS FILE TEXT FLAG...: each of $commands ends with STATUS, given TEXT in FILE.
expect() {
    wanted=$1 file=$2 text=$3
    shift 3
    for command in $commands; do
        printf '%b\n' "$text" >"$file"
        case $command in
        convert | merge) rest='--to json' ;;
        get | delete) rest=k ;;
        set) rest='k 2' ;;
        diff) rest=$file ;;
        *) rest= ;;
        esac
        status=0
        # shellcheck disable=SC2086 # $rest is several words
        "$tool" "$command" "$file" "$@" $rest >log 2>&1 || status=$?
        if [ $status -ne "$wanted" ] || grep -q Sanitizer log; then
            echo "status $status, not $wanted: cfgmux $command $file $* $rest"
            cat log
            result=1
        fi
    done
}

# mends FILE TEXT FLAG...: the text is refused, but not with the flags. spoils is the reverse.
mends() {
    expect 1 "$1" "$2"
    expect 0 "$@"
}

spoils() {
    expect 0 "$1" "$2"
    expect 1 "$@"
}

mkdir inner
echo 'm: 1' >outer.inn
echo '{ k: { type: "int" } }' >schema.sc

commands='convert get check set delete fmt merge diff'
mends a.json 'k = 1' --from ini
mends a.ini 'k = 1\nm = \0351' --encoding latin1
mends inner/a.inn 'k: 1\ninclude ../outer.inn' --include-root .
mends a.gcfg 'k 1\nrun {\n  (\n}' --option gcfg.listing=run
spoils a.json '{"k": 1,}' --strict
spoils a.json '{"k": 1, "m": 1}' --schema schema.sc
spoils a.json '{"k": 1, "m": [[]]}' --max-depth 1
spoils a.json '{"k": 1}' --max-input 4
spoils a.inn 'k: 1\ninclude outer.inn\ninclude outer.inn' --max-includes 1
case ${CFGMUX_TEST_LACKS:-} in
*plugins*) ;;
*) mends a.dat "export k=1 (2)\nm='1\n['" --plugin "$examples/dotenv/dotenv.so" ;;
esac

# The other commands keep a variable that is not set.
commands='convert get merge diff'
export v=1
# shellcheck disable=SC2016 # the variables are SC's
{
    mends a.sc '{ k: ${v} }' --var v=1
    mends a.sc '{ k: ${v} }' --env
}

# A grammar's format cannot be written.
if "$tool" abnf --help >log 2>&1; then
    commands='convert get check merge diff'
    printf '%s\n' 'file = cfg-member LF' 'cfg-member = "}" cfg-name' 'cfg-name = ALPHA' >a.abnf
    mends a.txt '}k' --grammar a.abnf
fi
exit $result
