/* Spelling one fragment of a file that is being edited.
 *
 * Unlike a conversion, these calls reshape nothing: they write the tree as it is, or fail with
 * CFGMUX_REFUSED and a message. Only bools and numbers are respelled, and become text where the
 * format has no types. Each appends to `out`, which a failure leaves as it was. Text starts at the
 * cursor, with no indent, and ends with no separator or line end. */
#ifndef CFGMUX_WRITE_FRAGMENT_H
#define CFGMUX_WRITE_FRAGMENT_H

#include "base/buffer.h"

#include <cfgmux/spelling.h>

/* Deeper levels are indented no further, so that a small input cannot ask for a huge output. */
enum {
    MOST_INDENTS = 64
};

/* How the text around the fragment looks. NO_TEXT stands for the format's own style. */
typedef struct text_style {
    const cfgmux_format *format;
    cfgmux_text edited;     /* the whole text of the file */
    const char *encoding;   /* that it is stored in; NULL for UTF-8 */
    cfgmux_text indent;     /* of the line that the fragment starts on */
    cfgmux_text unit;       /* one more level */
    cfgmux_text key_indent; /* how much deeper than its header a table's keys are */
    cfgmux_text newline, assign;
    cfgmux_text replaced; /* the value that the fragment takes the place of */

    /* The form that the fragment is to have, and the group whose text it goes into. That may lie
     * further out than the node's parent, which NULL stands for. */
    cfgmux_form form;
    const cfgmux_node *within;

    const char **doubt; /* unless NULL, it receives any doubt of the format about the fragment */

    bool trails_comment; /* the node's own trailing comment is written too */
    bool follows_marker; /* the value is that of an indented element */
    bool flush_lists;    /* an indented list is no deeper than its name */
    bool one_line;       /* keep groups and lists on one line, where the format can */
    bool quote_names;    /* even those that could be bare */
} text_style;

/* A scalar in its own style, a list, a tag, or the brackets of a group and all between them. Null
 * is no text at all where it is a name alone. For a group's own free-form text, it is the lines,
 * each with its end, for a keyword at `indent`. */
cfgmux_status write_value(buffer *out, const cfgmux_node *node, const text_style *style,
                          cfgmux_report *report);

/* A member with its name and tag, a section with its header and keys, or a list's element. The
 * comments inside it are written, and its own before and after it are not. */
cfgmux_status write_member(buffer *out, const cfgmux_node *node, const text_style *style,
                           cfgmux_report *report);

/* A comment of one or more lines, each with its marker. */
cfgmux_status write_comment(buffer *out, cfgmux_text comment, const text_style *style,
                            cfgmux_report *report);

#endif
