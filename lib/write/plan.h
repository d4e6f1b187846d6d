/* The members of a group as they are to be written. A plan refers to the tree's nodes and lasts
 * only while its group is open, so reshaping copies no tree. */
#ifndef CFGMUX_WRITE_PLAN_H
#define CFGMUX_WRITE_PLAN_H

#include "schema/lookup.h"
#include "write/writer.h"

enum {
    MEMBER_REPEAT = 1 << 0,    /* an earlier member has its name */
    MEMBER_ELEMENT = 1 << 1,   /* it is one of the values of its name, so a list stays a list */
    MEMBER_LISTED = 1 << 2,    /* it stands for an element of a list that had no @order */
    MEMBER_INHERITED = 1 << 3, /* a copy, which gets no comments */
    MEMBER_DROPPED = 1 << 4,
    MEMBER_DEFERRED = 1 << 5 /* it goes under a header, after the other members */
};

typedef struct member {
    const cfgmux_node *node;
    const char *name;
    uint32_t name_length;
    uint32_t next;  /* the next of its name, or NO_INDEX */
    uint32_t place; /* among those of its name */
    uint32_t flags;
} member;

/* Members are known by their index in writer.members, which moves as it grows. */
typedef struct plan {
    const cfgmux_node *group, *tag, *text;
    const cfgmux_node *order; /* the @order member that took effect */
    const schema_key *key;
    uint32_t base, first, end;
    bool unique;    /* no name repeats */
    bool scattered; /* members of one name have others between them */
    bool has_lists, has_groups;
    bool has_markers; /* or other names that start as they do */
} plan;

static inline cfgmux_text member_name(const member *m)
{
    return (cfgmux_text){m->name, m->name_length};
}

static inline bool member_has_namesakes(const member *m)
{
    return m->flags & MEMBER_REPEAT || m->next != NO_INDEX;
}

/* Each call that returns false has reported why. */

/* Lists the group's members, and those that it is to inherit. */
bool plan_start(writer *w, plan *p, const cfgmux_node *group, const schema_key *key);

/* Its two ways with a document that inherits: to add the copies, or to note their absence. */
void plan_inherit(writer *w, plan *p);
void plan_check_inheritance(writer *w, const cfgmux_node *group);

static inline void plan_end(writer *w, const plan *p)
{
    w->member_count = p->base;
}

/* Adds a member after the plan's last. It may move writer.members. */
bool plan_add(writer *w, plan *p, const cfgmux_node *node, cfgmux_text name, uint32_t flags);

/* Empties the plan, so that its members can be added anew. They stay where they were till it ends.
 */
void plan_restart(plan *p);

/* Chains the members of each name, all or only those that are not groups. */
bool plan_link(writer *w, plan *p, bool parameters_only);

/* Undoes @tag, @text and @order, and turns lists into repeated names where the format needs it. */
bool plan_unfold(writer *w, plan *p);

/* The comments of what has no line of its own: markers, or the list that a member came out of. */
void put_marker_comments(writer *w, const plan *p);
void put_list_comments(writer *w, const member *m);

/* The values of one name: a chain of members, or the elements of a list. */
typedef struct values {
    const cfgmux_node *node; /* NULL after the last */
    uint32_t member;         /* NO_INDEX in a list */
} values;

static inline values values_of_list(const cfgmux_node *list)
{
    return (values){node_first(list), NO_INDEX};
}

static inline values values_from(const writer *w, uint32_t index)
{
    return (values){index == NO_INDEX ? NULL : w->members[index].node, index};
}

static inline values values_next(const writer *w, values at)
{
    return at.member == NO_INDEX ? (values){node_next(at.node), NO_INDEX}
                                 : values_from(w, w->members[at.member].next);
}

#endif
