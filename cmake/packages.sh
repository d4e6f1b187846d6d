# shellcheck shell=sh
# Shared by the project's scripts, which source it. It writes only to standard error.

# Whether the machine has what this Debian package provides, however it came by it.
has_package() {
    case $1 in
    gcc) command -v "${CC:-cc}" ;;
    libc6-dev) echo '#include <iconv.h>' | ${CC:-cc} -E - ;;
    check) pkg-config --exists check ;;
    locales) [ -f /usr/share/i18n/locales/de_DE ] ;;
    cmake | make | pkg-config | git | clang | clang-format | clang-tidy | g++ | gcovr | mypy | \
        python3 | shellcheck | mandoc | file | zsh) command -v "$1" ;;
    *) dpkg-query -W -f '${Status}' "$1" | grep 'ok installed' ;;
    esac >/dev/null 2>&1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing. Where it cannot, it names them and exits.
need_packages() {
    missing=
    for package; do
        has_package "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! command -v apt-get >/dev/null; then
        echo "$0: install these first (the names are Debian's):$missing" >&2
        exit 1
    fi
    echo "$0: installing the Debian packages that are missing:$missing" >&2
    # One source that is out of reach fails the update, yet the others may well be enough.
    as_root apt-get update -qq </dev/null >&2 || true
    # shellcheck disable=SC2086 # one word for each package
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing </dev/null >&2 || {
        echo "$0: could not install them; as root, run: apt-get install$missing" >&2
        exit 1
    }
}

# What the library and the tool need, and any packages given.
need_build_packages() {
    need_packages gcc libc6-dev make cmake "$@"
}

processors() {
    echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}"
}

# Runs a command, and shows its output only if it fails, less the progress of make.
quietly() {
    output=$("$@" 2>&1 </dev/null) || {
        printf '%s\n%s: this failed: %s\n' "$output" "$0" "$*" | grep -v '^\[ *[0-9]*%\] ' >&2
        return 1
    }
}

# Turns the output of make or Ninja into a line for each tenth of the work. Warnings and errors pass
# as they are. It fails unless the last line is "built".
show_progress() {
    shown=0 last=
    while IFS= read -r line; do
        last=$line
        step=${line%%]*}
        step=${step#?}
        case $line in
        '['*[0-9]'%] '*) percent=$((${step%?})) ;;
        '['[0-9]*/[0-9]*'] '[BL]*) percent=$((100 * ${step%/*} / ${step#*/})) ;;
        '['[0-9]*/[0-9]*'] '* | 'ninja: no work'* | built) continue ;;
        *)
            printf '%s\n' "$line"
            continue
            ;;
        esac
        if [ $((percent / 10)) -gt $shown ]; then
            shown=$((percent / 10))
            echo "$0: $percent% built"
        fi
    done
    [ "$last" = built ]
}

# build_with_progress FOLDER [CMAKE-ARGS]
build_with_progress() {
    { cmake --build "$@" --parallel "$(processors)" 2>&1 </dev/null && echo built; } |
        show_progress >&2 || {
        echo "$0: the build in $1 failed" >&2
        return 1
    }
}

# Runs a command without address randomization, where the kernel allows that. The sanitizers of
# older compilers crash at random when there is much of it (vm.mmap_rnd_bits above 28).
with_fixed_addresses() {
    if setarch "$(uname -m)" -R true 2>/dev/null; then
        setarch "$(uname -m)" -R "$@"
    else
        "$@"
    fi
}
