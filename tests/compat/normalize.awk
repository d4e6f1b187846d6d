# awk -f normalize.awk FILE FILE
# Prints abidw's description less what depends on how the library's sources are written.

BEGIN { FS = OFS = "'" }
{ sub(/^ */, "") }

NR == FNR {
    if (/^<qualified-type-def /)
        unqualified[$(NF - 1)] = $2
    next
}

# A const or restrict on a parameter itself is no part of the function's type.
/^<parameter type-id=/ {
    while ($2 in unqualified)
        $2 = unqualified[$2]
}

# One unit with no path, so that it does not matter which source file holds what.
/^<abi-instr / && units++ || /^<\/abi-instr>/ { next }
/^<abi-instr / { sub(/ path='[^']*'/, "") }
/^<\/abi-corpus>/ { print "</abi-instr>" }
{ print }
