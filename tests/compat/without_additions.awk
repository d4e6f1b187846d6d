# awk -v growing=NAMES -f without_additions.awk RELEASE.xml TODAY.xml
# Prints today's description less the additions that are allowed, so that abidiff can refuse every
# difference. Its own suppression for appended fields would hide other changes to their structs.

function attribute(key) {
    if (!match($0, " " key "='[^']*'"))
        return ""
    return substr($0, RSTART + length(key) + 3, RLENGTH - length(key) - 4)
}

/^<(class|union|enum)-decl / { type = attribute("name"); is_union = /^<union/; place = 0 }
/^<data-member / { offset = attribute("layout-offset-in-bits") + 0; place++ }

NR == FNR {
    if (/^<(class|union)-decl .*[^\/]>$/)
        size[type] = attribute("size-in-bits")
    if (/^<data-member /) {
        last_offset[type] = offset
        members[type] = place
    }
    if (/^<enumerator /)
        known[attribute("name")] = 1
    next
}

/^<enumerator / && !(attribute("name") in known) { next }

# abidw takes a private struct for public if its header has the name of a public one.
/^<(class|union)-decl .*[^\/]>$/ && !(type in size) {
    sub(/ size-in-bits='[0-9]*'/, "")
    sub(/>$/, " is-declaration-only='yes'>")
    opaque = 1
}
/^<\/(class|union)-decl>/ { opaque = 0 }

{ grows = type in size && index(" " growing " ", " " type " ") }
/^<class-decl / && grows && attribute("size-in-bits") + 0 > size[type] + 0 {
    sub(/size-in-bits='[0-9]*'/, "size-in-bits='" size[type] "'")
}
# A union may gain members at its end, as long as its size stays.
/^<data-member / {
    dropped = opaque || (grows && offset > last_offset[type]) || (is_union && place > members[type])
}
!dropped { print }
/^<\/data-member>/ { dropped = 0 }
