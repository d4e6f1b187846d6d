/* Formats of rows. The root is a list of groups, and each of those a line. Their members' names are
 * not written, so the values must come in the order of the format's columns.
 *
 *     [{"port": "22", "name": "ssh"}]    ->    ssh 22
 */
#include "write/rows.h"

#include "layout/edited.h"
#include "layout/lines.h"
#include "tree/index.h"
#include "write/comments.h"
#include "write/entries.h"
#include "write/messages.h"
#include "write/shapes.h"
#include "write/trial.h"

/* Takes the first name off `columns`, which becomes empty with the last. */
static cfgmux_text take_column(const char **columns)
{
    const cfgmux_text name = {*columns, strcspn(*columns, ",")};
    *columns += name.length + (name.data[name.length] == ',');
    return name;
}

static size_t place_among(const char *columns, cfgmux_text name)
{
    for (size_t i = 0; *columns; i++) {
        if (text_equal(take_column(&columns), name))
            return i;
    }
    return SIZE_MAX;
}

static const char *columns_of(const writer *w, const cfgmux_node *row, size_t *required)
{
    *required = 1;
    const char *columns = w->spelling->columns(&w->out, row, required);
    return columns ? columns : "";
}

size_t column_place(const cfgmux_node *row, cfgmux_text name)
{
    const cfgmux_doc *doc = node_doc(row);
    const cfgmux_options options = trial_options(doc);
    writer w = {.format = doc->main.format, .options = &options};
    w.spelling = w.format->spelling;
    w.out.option = writer_option;
    size_t required;
    return place_among(columns_of(&w, row, &required), name);
}

static bool admit_column(writer *w, const char *columns, const cfgmux_node *node)
{
    if (place_among(columns, node_name(node)) == SIZE_MAX)
        return refuse_quoted(w, node, "the column", node_name(node));
    return !node_is_container(node) || refuse(w, node, "a list or group in a row");
}

/* Only columns at the end may be missing. An edit may fill a row step by step, so that is checked
 * only when it is saved. */
static bool admit_row(writer *w, const cfgmux_node *row)
{
    if (row->kind != CFGMUX_GROUP || node_own_tag(row) || node_own_text(row))
        return refuse(w, row, "a row that is no plain group");
    size_t required;
    const char *columns = columns_of(w, row, &required);
    FOR_EACH_CHILD (node, row) {
        if (!admit_column(w, columns, node))
            return false;
        if (index_member(row, node_name(node)) != node)
            return refuse(w, node, "two values of one name");
    }
    const bool is_only_tried = w->literal && !w->style->carry;
    for (size_t i = 0; !is_only_tried && *columns && (i < required || i < row->length); i++) {
        const cfgmux_text name = take_column(&columns);
        if (!index_member(row, name))
            return refuse_quoted(w, row, "a row without the column", name);
    }
    return true;
}

/* The first column of a row that a new one can line up with, or NULL. */
static const entry *model_for(const writer *w, const cfgmux_node *row)
{
    const entry *file = w->literal ? entry_of(row->parent) : NULL;
    const entry *last = file ? skip_comments_back(file->last) : NULL;
    return last && last->form == CFGMUX_ROW ? last->first : NULL;
}

/* Goes to the column that `model`, which may be NULL, starts in. */
static void put_gap(writer *w, const entry *model, size_t width)
{
    const cfgmux_text gap = model ? blanks_before(model->source, model->start) : w->assign;
    if (!model || memchr(gap.data, '\t', gap.length)) {
        put_text(w, gap);
        return;
    }
    const size_t column = gap.length > 1 ? model->start - model->parent->start : 0;
    do
        put_padded(w, w->blank);
    while (++width < column);
}

static bool put_row(writer *w, const cfgmux_node *row)
{
    if (!admit_row(w, row))
        return false;
    size_t required;
    const size_t start = writer_length(w);
    const entry *model = model_for(w, row);
    open_level(w, row, EVENT_GROUP);
    bool done = true;
    for (const char *columns = columns_of(w, row, &required); done && *columns;) {
        const cfgmux_node *node = index_member(row, take_column(&columns));
        if (!node)
            continue;
        if (writer_length(w) > start)
            put_gap(w, model, writer_length(w) - start);
        writer_record(w, EVENT_NAME, node_name(node));
        done = put_scalar(w, node, CFGMUX_AS_MEMBER, NULL);
        model = model ? skip_comments(model->next) : NULL;
    }
    close_level(w);
    put_trailing_comment(w, row);
    return done;
}

static void put_root(writer *w, const cfgmux_node *root, const schema_key *key)
{
    (void)key;
    if (root->kind != CFGMUX_LIST) {
        refuse_quoted(w, root, "a root that is no list of rows, such as", TEXT("[{...}]"));
        return;
    }
    if (put_heading(w, root) && root->length > 0)
        put_line_end(w);
    open_level(w, root, EVENT_LIST);
    for (const cfgmux_node *row = node_first(root); row && !w->status; row = node_next(row)) {
        const bookmark mark = writer_mark(w);
        FOR_EACH_CHILD (node, row)
            put_all_comments(w, node);
        put_comment_at(w, row, CFGMUX_AT_END);
        put_comments_above(w, row);
        put_line_start(w);
        if (!put_row(w, row))
            writer_rewind(w, &mark);
    }
    close_level(w);
    put_comment_at(w, root, CFGMUX_AT_END);
}

static bool put_member(writer *w, const cfgmux_node *node)
{
    if (!node->parent)
        return refuse(w, node, "another root than its list of rows");
    if (!node->parent->parent)
        return put_row(w, node);
    size_t required;
    return admit_column(w, columns_of(w, node->parent, &required), node) &&
           put_scalar(w, node, CFGMUX_AS_MEMBER, NULL);
}

/* The value of a row that is in the text already is only asked for to check it. */
static bool put_value(writer *w, const cfgmux_node *node, cfgmux_role role)
{
    (void)role;
    return put_member(w, node);
}

const shape rows_shape = {.put_root = put_root, .put_value = put_value, .put_member = put_member};
