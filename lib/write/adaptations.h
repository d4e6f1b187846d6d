/* The kinds of adaptation. Each gets one note, with a code and a text in which * stands for the
 * format's name, and # for the value that an option needs. */
#ifndef CFGMUX_WRITE_ADAPTATIONS_H
#define CFGMUX_WRITE_ADAPTATIONS_H

#include "report/option_names.h"

#define EACH_ADAPTATION(X)                                                                         \
    X(TYPES, "types-to-text", "bools and numbers became text: * has no types")                     \
    X(LIST_TYPES, "elements-to-text",                                                              \
      "bools and numbers in lists and tags became text: * has only strings there")                 \
    X(NESTING, "flattened",                                                                        \
      "nesting, tags and lists became joined names: * has no other way to nest")                   \
    X(NAME_TO_TAG, "name-to-tag", "a dotted section name became a name and a tag, as * spells it") \
    X(ROOT_KEYS, "root-section", "top-level values went into a section: * has none outside one")   \
    X(ORDER, "reordered", "values moved ahead of groups: * needs them first")                      \
    X(REPEATS, "repeats-to-list", "repeated names became one list: * takes each parameter once")   \
    X(SINGLE, "single-element",                                                                    \
      "a list of one became its element: * writes a list as a repeated name")                      \
    X(MARKERS, "markers-moved",                                                                    \
      "@tag, @text or @order took effect, and will come back from * in another arrangement")       \
    X(PLAIN_MARKER, "plain-marker",                                                                \
      "a @tag, @text or @order that does not fit its group is an ordinary member in *")            \
    X(BECOMES_MARKER, "member-to-marker",                                                          \
      "a member named @tag or @order is a marker in *, and may not come back as a member")         \
    X(INHERITANCE_STOPS, "inheritance-stops",                                                      \
      "inheritance stops applying in *; --inherit "                                                \
      "copies inherited parameters into each group" IN_C(C_INHERIT))                               \
    X(INHERITANCE_STARTS, "inheritance-starts",                                                    \
      "inheritance starts to apply: in * a group also has the parameters of those around it")      \
    X(TEXT_MEMBER, "text-to-member",                                                               \
      "free-form text became a value named @text: * has no block for it")                          \
    X(TEXT_END, "text-line-end", "free-form text gained a last line end: * holds whole lines")     \
    X(FREE_TEXT, "free-text",                                                                      \
      "to read the free-form text back, * needs a schema or --option #" CFGMUX_OPTION_IN_C)        \
    X(DEPTH, "deeper",                                                                             \
      "the nesting in * passes the depth limit; "                                                  \
      "reading it back needs --max-depth #" IN_C(C_MAX_DEPTH))                                     \
    X(DATES, "dates-to-text", "dates and times became text: * has no type for them")               \
    X(DOCUMENTS, "documents-to-list", "several documents became one list: this * text has one")    \
    X(COMMENTS, "comments-dropped", "comments were dropped: this * text can have none")            \
    X(UNREAD_COMMENTS, "comments-dropped",                                                         \
      "comments were dropped: they reach * only from a load with CFGMUX_KEEP_LAYOUT")              \
    X(COMMENT_BYTES, "comment-bytes",                                                              \
      "control characters and bad bytes in comments became U+FFFD in *")

#define AS_CONSTANT(name, code, text) ADAPTED_##name,

typedef enum adaptation {
    EACH_ADAPTATION(AS_CONSTANT) ADAPTATION_COUNT
} adaptation;

#endif
