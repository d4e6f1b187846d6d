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

/* A writer's request for the text that a node brings along; see own_text.h. */
typedef struct carriage {
    void *carrier;
    const cfgmux_node *node, *within; /* `within` is as in text_style */
    cfgmux_text indent;               /* of the line that it is to start on */
    bool whole;                       /* all of its entry is wanted, and not just the value */
    bool follows_marker;              /* the value is that of an indented element */

    cfgmux_text text;
    cfgmux_text trailing; /* the comment that is to end its last line, with the blanks before it */
} carriage;

/* How the text around the fragment looks. NO_TEXT stands for the format's own style. */
typedef struct text_style {
    const cfgmux_format *format;
    cfgmux_text edited;     /* the whole text of the file */
    const char *encoding;   /* that it is stored in; NULL for UTF-8 */
    cfgmux_text indent;     /* of the line that the fragment starts on */
    cfgmux_text unit;       /* one more level */
    cfgmux_text key_indent; /* how much deeper than its header a section's keys are */
    cfgmux_text newline, assign;
    cfgmux_text replaced;  /* the value that the fragment takes the place of */
    cfgmux_text keyword;   /* before the name of a member */
    cfgmux_text separator; /* after a member or element */
    cfgmux_style name_style;

    /* The form that the fragment is to have, and the group whose text it goes into. That may lie
     * further out than the node's parent, which NULL stands for. */
    cfgmux_form form;
    const cfgmux_node *within;

    /* Fills in the carriage, or reports why not. NULL if the fragment is only tried. */
    cfgmux_status (*carry)(carriage *job);
    void *carrier; /* what it gets as that */

    const char **doubt; /* unless NULL, it receives any doubt of the format about the fragment */

    bool follows_marker; /* the value is that of an indented element */
    bool flush_lists;    /* an indented list is no deeper than its name */
    bool one_line;       /* keep groups and lists on one line, where the format can */
    bool with_type_tag;  /* a value is written with its foreign tag */
    bool runs_on;        /* as in cfgmux_item */
    bool must_keep_text; /* refuse what has an entry, and could only be spelled anew */
} text_style;

/* A scalar in its own style, a list, a tag, or the brackets of a group and all between them. Null
 * is no text at all where it is a name alone. For a group's own free-form text, it is the lines,
 * each with its end, for a keyword at `indent`. */
cfgmux_status write_value(buffer *out, const cfgmux_node *node, const text_style *style,
                          cfgmux_report *report);

/* A member with its name and tag, a section with its header and keys, or a list's element; all with
 * their comments. Where headers can nest, CFGMUX_HEADER asks for the header alone. */
cfgmux_status write_member(buffer *out, const cfgmux_node *node, const text_style *style,
                           cfgmux_report *report);

/* A member's name. With text_style.within, it has the names that lead to it, and for CFGMUX_HEADER
 * it is a header. */
cfgmux_status write_name(buffer *out, const cfgmux_node *node, const text_style *style,
                         cfgmux_report *report);

/* A comment of one or more lines, each with its marker. */
cfgmux_status write_comment(buffer *out, cfgmux_text comment, const text_style *style,
                            cfgmux_report *report);

#endif
