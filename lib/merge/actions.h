/* The rules of merging: which members of a group's layers stay, which join, and in what order.
 * Layers count from 1, and are the `side` of each member. */
#ifndef CFGMUX_MERGE_ACTIONS_H
#define CFGMUX_MERGE_ACTIONS_H

#include "merge/named_nodes.h"

/* The members that compete for one place: those of one name and tag, or all of one name. */
typedef struct same_key {
    size_t since, latest; /* the first layer that still counts, and the last that has any */
    bool joinable;        /* so far it is a single group */
    struct merge_step *last;
    cfgmux_node *replaced; /* this and the next are for whoever carries the steps out */
    cfgmux_node *list;
} same_key;

typedef enum node_role {
    ROLE_MEMBER,
    ROLE_TAG,
    ROLE_TEXT,
    ROLE_ELEMENT /* of a list that was paired by a member, and stays a list */
} node_role;

/* One node of one layer. In the list of steps, a node that is replaced comes before the one that
 * replaces it, and groups that become one follow one another. */
typedef struct merge_step {
    struct merge_step *next;
    cfgmux_node *node;
    cfgmux_text name;
    same_key *same_key, *all; /* `all` is for the whole name, and `same_key` may be the same */
    size_t layer;
    node_role role;
    bool leads; /* the first of its key in its layer */
} merge_step;

typedef enum merge_action {
    MERGE_KEEP,
    MERGE_DROP,
    MERGE_RECEIVE, /* a group that stays, and takes in those that follow */
    MERGE_JOIN
} merge_action;

/* Gives a step for each member, or for each element of a list whose groups merge by tag, or by
 * their member `key` unless that is NULL. The steps live in `records`. False if memory ran out. */
bool merge_steps(named_nodes *members, member_map *records, const char *key, merge_step **steps);

merge_action merge_action_of(const merge_step *step);

#endif
